linkwork: 1
title: Elliptic trammel
description: >-
  Two blocks run in crossed grooves, and every other point of the bar draws an ellipse. Its half
  axes are the pen's distances from the two blocks. Bring the pen to the middle of AB, and the
  ellipse becomes a circle.
params:
  bar: { value: 100, min: 70, max: 130, label: Bar AB }
  pen: { value: 170, min: 20, max: 220, label: Pen AP }
  speed: { value: 30 rpm, min: 5, max: 90, label: Speed }
ground:
  O: [0, 0]
points:
  A: [0, -64]
  B: [77, 0]
  P: { link: bar, along: pen }
links:
  bar: { points: [A, B], length: bar }
sliders:
  upright: { point: A, through: O, angle: 90, label: Block }
  level: { point: B, through: O, label: Block }
pins:
  A: { radius: 5 }
  B: { radius: 5 }
drivers:
  - { body: bar, angle: 40, speed: speed ccw }
