linkwork: 1
title: Beam engine
description: >-
  Early mill engines pushed one end of a rocking beam, and the other end turned a flywheel. The
  crank, rod and beam are a crank-rocker. The beam's two ends always move opposite ways, so b and e
  lie on one line through the pole.
params:
  crank: { value: 150, min: 80, max: 170, label: Crank OA }
  rod: { value: 700, min: 620, max: 780, label: Rod AB }
  arm: { value: 450, min: 380, max: 520, label: Beam arm QE }
  speed: { value: 30 rpm, min: 5, max: 90, label: Speed }
ground:
  O: [0, 0]
  Q: [440, 700]
points:
  A: [115, 96]
  B: [0, 790]
  E: { link: beam, along: -arm }
  F: [430 + arm, 390]
  H: { link: piston, along: -(2 * crank + 170) }
links:
  flywheel: { points: [O, A], length: crank, label: Crank, shape: wheel }
  rod: { points: [A, B], length: rod }
  beam: { points: [Q, B], length: 450 }
  EF: { points: [E, F], length: 220 }
sliders:
  piston: { point: F, through: [430 + arm, 0], angle: 90, shape: piston }
pins:
  O: { radius: 50 }
  A: { radius: 35 }
  B: { radius: 30 }
  Q: { radius: 45 }
  E: { radius: 30 }
drivers:
  - { body: flywheel, angle: 40, speed: speed cw }
