linkwork: 1
title: Stephenson six-bar
description: >-
  The plate hangs on three links at once, a group called a triad. No two of its links can be solved
  by themselves, so the polygon cannot be drawn one crossing at a time. It closes all the same, and
  the plate's image is still similar to the plate.
params:
  crank: { value: 25, min: 10, max: 30, label: Crank OA }
  rod: { value: 100, min: 92, max: 108, label: Rod AB }
  speed: { value: 10 rad/s, min: 1, max: 20, label: Speed }
ground:
  O: [0, 0]
  Q: [170, -120]
  S: [260, 60]
points:
  A: [0, 25]
  B: [100, 20]
  C: [170, -10]
  D: [150, 110]
links:
  OA: { points: [O, A], length: crank, label: Crank }
  AB: { points: [A, B], length: rod, label: Rod }
  plate: { points: [B, C, D] }
  QC: { points: [Q, C], label: Rocker }
  SD: { points: [S, D], label: Rocker }
pins:
  O: { radius: 8 }
  A: { radius: 6 }
  B: { radius: 6 }
  C: { radius: 6 }
  D: { radius: 6 }
drivers:
  - { body: OA, angle: 65, speed: speed ccw }
traces: [B]
