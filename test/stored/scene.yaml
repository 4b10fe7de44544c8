# A motor, a belt and a pair of gears turn the crank of a slider-crank.
linkwork: 1
title: Pump – 90° & ω
description: Upright, the crank and the rod make a 5-12-13 triangle with the guide.
units: cm
params:
  crank: { value: 5, min: 2, max: 6, label: Crank }
  rod: 13
ground:
  O: [0, 0]
  Q: [-9, 0]
points:
  A: [0, 5]
  B: [12, 0]
  M: { link: rod, along: rod / 2 }
links:
  crank: { points: [O, A], length: crank, keyed: wheel }
  rod: { points: [A, B], length: rod }
sliders:
  piston: { point: B, load: 100 N }
pins:
  A: { diameter: 2 }
pulleys:
  motor: { at: [-59, 0], diameter: 10 }
  driven: { at: Q, diameter: 20 }
belts:
  flat: { over: [motor, driven] }
gears:
  pinion: { teeth: 20, module: 3, keyed: driven }
  wheel: { teeth: 40, at: O }
meshes:
  - [pinion, wheel]
drivers:
  - { body: motor, speed: 40 rad/s cw }
traces: [M]
