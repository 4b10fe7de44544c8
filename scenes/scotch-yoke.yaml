linkwork: 1
title: Scotch yoke
description: >-
  The slot takes up the crank pin's rise and fall, so the yoke follows only its sideways travel.
  That is exact simple harmonic motion, which vibration testers and valve actuators use. Both
  polygons are right-angled triangles on the crank's own vector.
params:
  crank: { value: 50, min: 25, max: 80, label: Crank OB }
  slot: { value: 90, min: 60, max: 120, label: Slot angle }
  speed: { value: 100 rpm, min: 10, max: 300, label: Speed }
ground:
  O: [0, 0]
points:
  B: [35, 35]
  Y: [35, 0]
links:
  crank: { points: [O, B], length: crank }
sliders:
  yoke: { point: Y, through: O }
  block: { point: B, guide: yoke, angle: slot }
pins:
  O: { radius: 10 }
  B: { radius: 8 }
drivers:
  - { body: crank, angle: 45, speed: speed ccw }
