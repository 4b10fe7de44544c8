linkwork: 1
title: Geared five-bar
description: >-
  A pair of gears ties the two cranks of a five-bar chain together, which leaves it one degree of
  freedom. C draws a closed curve whenever the teeth are in a simple ratio. Change the teeth, and
  count the turns that it takes to close.
params:
  teeth: { value: 20, min: 20, max: 40, step: 4, label: Driver's teeth }
  left: { value: 22, min: 10, max: 26, label: Crank AB }
  right: { value: 24, min: 10, max: 26, label: Crank ED }
  speed: { value: 60 rpm, min: 10, max: 150, label: Speed }
ground:
  A: [0, 0]
  E: [90, 0]
points:
  B: [-11, 19]
  C: [38, 110]
  D: [114, 0]
links:
  AB: { points: [A, B], length: left, label: Crank }
  BC: { points: [B, C], length: 105 }
  DC: { points: [D, C], length: 125 }
  ED: { points: [E, D], length: right, label: Crank }
gears:
  pinion: { teeth: teeth, module: 3, keyed: AB }
  wheel: { teeth: 60 - teeth, keyed: ED }
meshes: [[pinion, wheel]]
pins:
  B: { radius: 4 }
  C: { radius: 4 }
  D: { radius: 4 }
drivers:
  - { body: AB, angle: 120, speed: speed ccw }
traces: [C]
