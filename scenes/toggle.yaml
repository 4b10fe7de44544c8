linkwork: 1
title: Toggle press
description: >-
  The pitman pushes the knee B down until the two toggle links are almost in line. The ram then
  hardly moves, so a small torque on the crank gives a very large force, as in a stone crusher or a
  riveter. Watch od shrink beside oa as the knee straightens.
params:
  crank: { value: 40, min: 20, max: 44, label: Crank OA }
  pitman: { value: 135, min: 131, max: 140, label: Pitman AB }
  link: { value: 120, min: 110, max: 160, label: Link BD }
  speed: { value: 120 rpm, min: 10, max: 300, label: Speed }
ground:
  O: [110, 180]
  Q: [0, 0]
points:
  A: [145, 200]
  B: [97, 72]
  D: [194, 0]
links:
  OA: { points: [O, A], length: crank, label: Crank }
  AB: { points: [A, B], length: pitman, label: Pitman }
  QB: { points: [Q, B], length: 120 }
  BD: { points: [B, D], length: link }
sliders:
  ram: { point: D, through: Q }
pins:
  O: { radius: 12 }
  A: { radius: 10 }
  B: { radius: 10 }
  Q: { radius: 12 }
  D: { radius: 10 }
drivers:
  - { body: OA, angle: 30, speed: speed cw }
