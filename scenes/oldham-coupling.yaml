linkwork: 1
title: Oldham coupling
description: >-
  Two parallel shafts that are not in line, seen from one end, with a disc that slides in a groove
  in each flange. All three always turn at the same speed. The disc's centre M runs round a small
  circle twice in every turn.
params:
  offset: { value: 28, min: 5, max: 34, label: Offset OQ }
  speed: { value: 100 rpm, min: 10, max: 300, label: Speed }
ground:
  O: [0, 0]
  Q: [offset, 0]
points:
  T: [17, 98]
  M: [14, 10]
links:
  input: { points: [O, T], length: 100, shape: wheel }
sliders:
  disc: { point: M, guide: input, angle: -45, shape: disc }
  output: { point: Q, guide: disc, angle: 90, shape: disc }
pins:
  O: { radius: 15 }
  Q: { radius: 15 }
drivers:
  - { body: input, angle: 80, speed: speed ccw }
traces: [M]
