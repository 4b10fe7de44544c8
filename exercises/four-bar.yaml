linkwork: 1
title: Four-bar chain
description: >-
  The first diagram to learn. One velocity is known in full, and two lines of known direction cross
  at the next.
params:
  crank: { value: 40, label: Crank AB }
  angle: { value: 105, label: Crank angle }
  speed: { value: 120 rpm, label: Speed }
ground:
  A: [0, 0]
  D: [120, 0]
points:
  B: [40 * cos(angle), 40 * sin(angle)]
  C: [100, 75]
links:
  AB: { points: [A, B], length: crank, label: Crank }
  BC: { points: [B, C], length: 110, label: Coupler }
  CD: { points: [D, C], length: 80, label: Rocker }
drivers:
  - { body: AB, angle: angle, speed: speed cw }
exercise:
  draw: [velocity]
  ask: [v(C), omega(CD)]
  vary:
    crank: { min: 36, max: 46, step: 1 }
    angle: { min: 60, max: 130, step: 5 }
    speed: { min: 100, max: 180, step: 10 }
