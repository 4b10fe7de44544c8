linkwork: 1
title: Pendulum pump
description: >-
  The engine's chain with the sliding link fixed, also called the bull engine. The crank turns about
  a pin on the piston rod, while its other end hangs from A and swings like a pendulum. The stroke
  is still twice the crank.
params:
  crank: { value: 55, min: 30, max: 70, label: Crank CB }
  pendulum: { value: 170, min: 130, max: 220, label: Pendulum AB }
  speed: { value: 40 rpm, min: 10, max: 120, label: Speed }
ground:
  A: [0, 0]
points:
  B: [48, -163]
  C: [0, -190]
  H: { link: piston, along: 3 * crank + 40 }
links:
  pendulum: { points: [A, B], length: pendulum }
  crank: { points: [C, B], length: crank }
sliders:
  piston: { point: C, through: A, angle: 270, shape: piston }
pins:
  A: { radius: 10 }
  B: { radius: 8 }
  C: { radius: 10 }
drivers:
  - { body: crank, angle: 30, speed: speed ccw }
