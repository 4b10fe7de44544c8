linkwork: 1
title: Acceleration of a piston
description: >-
  The crank turns steadily, yet its pin accelerates towards the centre. The rod's radial part comes
  from the velocity diagram.
params:
  angle: { value: 45, label: Crank angle }
  speed: { value: 300 rpm, label: Speed }
ground:
  O: [0, 0]
points:
  A: [100 * cos(angle), 100 * sin(angle)]
  B: [360, 0]
links:
  crank: { points: [O, A], length: 100 }
  rod: { points: [A, B], length: 300 }
sliders:
  piston: { point: B, through: O, shape: piston }
drivers:
  - { body: crank, angle: angle, speed: speed cw }
exercise:
  draw: [velocity, acceleration]
  ask: [a(B), alpha(rod)]
  vary:
    angle: { min: 25, max: 55, step: 5 }
    speed: { min: 200, max: 400, step: 20 }
