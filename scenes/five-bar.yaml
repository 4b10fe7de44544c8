linkwork: 1
title: Five-bar chain
description: >-
  Five links have two degrees of freedom, so the chain needs two drivers. Plotters and pick-and-place
  robots steer C this way. Change the ratio of the cranks' speeds, and C draws a new curve.
params:
  left: { value: 35, min: 15, max: 45, label: Crank AB }
  right: { value: 25, min: 10, max: 40, label: Crank ED }
  ratio: { value: -2, min: -3, max: 3, step: 0.5, label: Speed ratio }
  speed: { value: 30 rpm, min: 5, max: 90, label: Speed of AB }
ground:
  A: [0, 0]
  E: [110, 0]
points:
  B: [-18, 30]
  C: [50, 112]
  D: [128, 18]
links:
  AB: { points: [A, B], length: left, label: Crank }
  BC: { points: [B, C], length: 110 }
  DC: { points: [D, C], length: 120 }
  ED: { points: [E, D], length: right, label: Crank }
pins:
  A: { radius: 6 }
  B: { radius: 5 }
  C: { radius: 5 }
  D: { radius: 5 }
  E: { radius: 6 }
drivers:
  - { body: AB, angle: 120, speed: speed ccw }
  - { body: ED, angle: 45, speed: ratio * speed ccw }
traces: [C]
