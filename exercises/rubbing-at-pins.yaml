linkwork: 1
title: Rubbing at the pins
description: >-
  A pin rubs at its radius times the difference of two angular velocities, so the sense of each
  link matters.
params:
  angle: { value: 50, label: Crank angle }
  speed: { value: 180 rpm, label: Speed }
ground:
  O: [0, 0]
points:
  A: [150 * cos(angle), 150 * sin(angle)]
  B: [480, 0]
links:
  crank: { points: [O, A], length: 150 }
  rod: { points: [A, B], length: 400 }
sliders:
  crosshead: { point: B, through: O }
pins:
  O: { diameter: 50 }
  A: { diameter: 60 }
  B: { diameter: 30 }
drivers:
  - { body: crank, angle: angle, speed: speed cw }
exercise:
  ask: [omega(rod), rubbing(O), rubbing(A), rubbing(B)]
  vary:
    angle: { min: 25, max: 55, step: 5 }
    speed: { min: 150, max: 240, step: 10 }
