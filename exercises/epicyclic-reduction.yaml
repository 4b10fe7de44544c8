linkwork: 1
title: Epicyclic train with the ring held
description: >-
  Fix the arm and give the sun one turn, then turn the whole train until the ring is back at rest.
params:
  sun: { value: 24, label: Sun teeth }
  planet: { value: 30, label: Planet teeth }
  speed: { value: 600 rpm, label: Speed }
gears:
  sun: { teeth: sun, module: 3 }
  planet: { teeth: planet, carrier: arm, count: 3 }
  ring: { teeth: sun + 2 * planet, internal: true, coaxial: sun, keyed: ground }
arms:
  arm: { coaxial: sun }
meshes: [[sun, planet], [planet, ring]]
drivers:
  - { body: sun, speed: speed ccw }
exercise:
  ask: [omega(arm), omega(planet)]
  vary:
    sun: { min: 21, max: 33, step: 3 }
    planet: { min: 27, max: 36, step: 3 }
    speed: { min: 400, max: 900, step: 50 }
