linkwork: 1
title: Slider-crank
description: >-
  The piston can only move along its cylinder, which gives the second line. G is the rod's centre
  of mass.
params:
  rod: { value: 240, label: Rod AB }
  angle: { value: 45, label: Crank angle }
  speed: { value: 300 rpm, label: Speed }
ground:
  O: [0, 0]
points:
  A: [70 * cos(angle), 70 * sin(angle)]
  B: [280, 0]
  G: { link: rod, along: 90 }
links:
  crank: { points: [O, A], length: 70 }
  rod: { points: [A, B], length: rod }
sliders:
  piston: { point: B, through: O, shape: piston }
drivers:
  - { body: crank, angle: angle, speed: speed cw }
exercise:
  draw: [velocity]
  ask: [v(B), omega(rod)]
  vary:
    rod: { min: 220, max: 280, step: 10 }
    angle: { min: 30, max: 65, step: 5 }
    speed: { min: 240, max: 420, step: 20 }
