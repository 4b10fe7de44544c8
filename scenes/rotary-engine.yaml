linkwork: 1
title: Rotary engine
description: >-
  In early aircraft the crank OA was bolted to the airframe, and the cylinders spun round it with
  the propeller. It is the engine's chain with the crank fixed, as Whitworth's is. Each piston
  slides in a turning cylinder, and so has a Coriolis acceleration.
params:
  throw: { value: 40, min: 20, max: 50, label: Fixed crank OA }
  rod: { value: 150, min: 130, max: 190, label: Rods }
  speed: { value: 1200 rpm, min: 100, max: 1500, label: Speed }
ground:
  O: [0, 0]
  A: [0, throw]
points:
  T: [0, 100]
  B: [165, 60]
  C: [-135, 113]
  D: [-20, -110]
links:
  casing: { points: [O, T], length: 0.7 * (rod - throw), label: Cylinders, shape: cylinder }
  AB: { points: [A, B], length: rod, label: Rod }
  AC: { points: [A, C], length: rod, label: Rod }
  AD: { points: [A, D], length: rod, label: Rod }
sliders:
  first: { point: B, guide: casing, angle: -60, label: Piston, shape: piston }
  second: { point: C, guide: casing, angle: 60, label: Piston, shape: piston }
  third: { point: D, guide: casing, angle: 180, label: Piston, shape: piston }
pins:
  O: { radius: 25 }
  A: { radius: 20 }
  B: { radius: 10 }
drivers:
  - { body: casing, angle: 80, speed: speed ccw }
