linkwork: 1
title: Toggle press
description: >-
  Two loops, solved one after the other. The crank's power all reaches the ram, so the velocities
  give the torque that the load demands.
params:
  angle: { value: 170, label: Crank angle }
  speed: { value: 120 rpm, label: Speed }
  force: { value: 3000 N, label: Load on the ram }
ground:
  Q: [0, 0]
  O: [90, 220]
points:
  A: [90 + 40 * cos(angle), 220 + 40 * sin(angle)]
  B: [90, 80]
  D: [200, 0]
links:
  OA: { points: [O, A], length: 40, label: Crank }
  AB: { points: [A, B], length: 150, label: Pitman }
  QB: { points: [Q, B], length: 120 }
  BD: { points: [B, D], length: 140 }
sliders:
  ram: { point: D, through: Q, load: force }
drivers:
  - { body: OA, angle: angle, speed: speed ccw }
exercise:
  draw: [velocity]
  ask: [v(D), omega(BD), effort(OA)]
  vary:
    angle: { min: 160, max: 215, step: 5 }
    speed: { min: 90, max: 150, step: 10 }
    force: { min: 2000, max: 5000, step: 500 }
