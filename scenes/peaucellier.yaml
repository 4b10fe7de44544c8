linkwork: 1
title: Peaucellier's straight-line linkage
description: >-
  The first linkage of pins alone to draw an exact straight line. The rhombus keeps OA × OP
  constant, which turns A's circle through O into a line. Make the crank differ from OQ and the
  line bends into an arc.
params:
  crank: { value: 60, min: 50, max: 75, label: Crank QA }
  arm: { value: 165, min: 150, max: 175, label: Long arms }
  side: { value: 75, min: 65, max: 90, label: Rhombus sides }
  speed: { value: 1 rad/s, min: 0.2, max: 5, label: Speed }
ground:
  O: [0, 0]
  Q: [60, 0]
points:
  A: [114, 25]
  B: [132, 98]
  C: [162, -33]
  P: [180, 40]
links:
  QA: { points: [Q, A], length: crank, label: Crank }
  OB: { points: [O, B], length: arm, label: Arm }
  OC: { points: [O, C], length: arm, label: Arm }
  AB: { points: [A, B], length: side }
  AC: { points: [A, C], length: side }
  BP: { points: [B, P], length: side }
  CP: { points: [C, P], length: side }
pins:
  O: { radius: 5 }
  Q: { radius: 5 }
  A: { radius: 4 }
  P: { radius: 4 }
drivers:
  - { body: QA, angle: 25, speed: speed ccw }
traces: [P]
