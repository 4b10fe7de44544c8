linkwork: 1
title: Oscillating cylinder engine
description: >-
  With the engine's connecting rod fixed, the cylinder rocks on trunnions at Q and the piston rod
  drives the crank directly. Paddle steamers used it to save height, and toy engines still do. The
  cylinder swings back faster than it swings over.
params:
  crank: { value: 60, min: 30, max: 80, label: Crank OA }
  centres: { value: 230, min: 210, max: 320, label: Centres OQ }
  speed: { value: 120 rpm, min: 10, max: 400, label: Speed }
ground:
  O: [0, 0]
  Q: [centres, 0]
points:
  A: [30, 52]
  P: [centres + 25, -7]
links:
  crank: { points: [O, A], length: crank }
  rod: { points: [A, P], length: centres + 30, label: Piston rod, shape: piston }
sliders:
  cylinder: { point: Q, guide: rod, shape: cylinder }
pins:
  O: { radius: 15 }
  A: { radius: 12 }
  Q: { radius: 14 }
drivers:
  - { body: crank, angle: 60, speed: speed cw }
