linkwork: 1
title: Slider-crank engine
description: >-
  The chain of every piston engine and compressor. The piston is fastest a little before the crank
  is upright, and its acceleration is greatest at inner dead centre. Shorten the rod to make the
  motion less even, or offset the cylinder to give one stroke more time than the other.
params:
  crank: { value: 60, min: 30, max: 80, label: Crank OA }
  rod: { value: 200, min: 140, max: 300, label: Rod AB }
  offset: { value: 0, min: -50, max: 50, label: Offset }
  speed: { value: 300 rpm, min: 30, max: 900, label: Speed }
ground:
  O: [0, 0]
points:
  A: [42, 42]
  B: [240, offset]
  G: { link: rod, along: 0.4 * rod }
links:
  crank: { points: [O, A], length: crank }
  rod: { points: [A, B], length: rod }
sliders:
  piston: { point: B, through: [0, offset], shape: piston }
pins:
  O: { radius: 25 }
  A: { radius: 30 }
  B: { radius: 15 }
drivers:
  - { body: crank, angle: 45, speed: speed ccw }
