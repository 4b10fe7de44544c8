linkwork: 1
title: Slotted lever quick return
description: >-
  Two points meet at the block: the crank pin, and the point of the lever beneath it. Their
  velocities differ by the sliding.
params:
  crank: { value: 120, label: Crank CB }
  angle: { value: 40, label: Crank angle }
  speed: { value: 60 rpm, label: Speed }
ground:
  A: [0, 0]
  C: [0, 250]
points:
  B: [crank * cos(angle), 250 + crank * sin(angle)]
  P: [120, 460]
  R: [300, 500]
links:
  crank: { points: [C, B], length: crank }
  lever: { points: [A, P], length: 480 }
  PR: { points: [P, R], length: 180 }
sliders:
  block: { point: B, guide: lever }
  ram: { point: R, through: [0, 500] }
drivers:
  - { body: crank, angle: angle, speed: speed cw }
exercise:
  draw: [velocity]
  ask: [v(R), sliding(block), omega(lever)]
  vary:
    crank: { min: 100, max: 130, step: 5 }
    angle: { min: 15, max: 60, step: 5 }
    speed: { min: 40, max: 90, step: 5 }
