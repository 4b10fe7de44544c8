linkwork: 1
title: Epicyclic train with the ring held
description: >-
  A compact reduction with its input and output in line, as in a cordless drill. The planets roll
  round inside the ring and carry the arm with them, the same way as the sun but more slowly. The
  ring's teeth follow from the others: the sun's and twice a planet's.
params:
  sun: { value: 18, min: 18, max: 42, step: 3, label: Sun teeth }
  planet: { value: 27, min: 21, max: 36, step: 3, label: Planet teeth }
  speed: { value: 500 rpm, min: 50, max: 1500, label: Speed }
gears:
  sun: { teeth: sun, module: 3 }
  planet: { teeth: planet, carrier: arm, count: 3 }
  ring: { internal: true, coaxial: sun, keyed: ground }
arms:
  arm: { coaxial: sun }
meshes: [[sun, planet], [planet, ring]]
drivers:
  - { body: sun, speed: speed ccw }
