linkwork: 1
title: Whitworth quick return
description: >-
  The slotted bar turns right round, and carries P on the far side of its pivot. So p lies on the
  far side of the pole.
params:
  angle: { value: 20, label: Crank angle }
  speed: { value: 45 rpm, label: Speed }
ground:
  D: [0, 0]
  C: [0, 60]
points:
  A: [120 * cos(angle), 60 + 120 * sin(angle)]
  P: [-70, -65]
  R: [220, 0]
links:
  crank: { points: [C, A], length: 120 }
  bar: { points: [D, P], length: 100, label: Slotted bar }
  PR: { points: [P, R], length: 300, label: Rod }
sliders:
  block: { point: A, guide: bar, angle: 180 }
  ram: { point: R, through: D }
drivers:
  - { body: crank, angle: angle, speed: speed cw }
exercise:
  draw: [velocity]
  ask: [v(R), omega(bar)]
  vary:
    angle: { min: 10, max: 50, step: 5 }
    speed: { min: 30, max: 70, step: 5 }
