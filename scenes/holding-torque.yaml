linkwork: 1
title: Holding torque
description: >-
  The casing of a reduction gear must be bolted down, because the torques on its three coaxial shafts
  add up to zero. The sun supplies the power, so its torque is the load divided by the reduction. The
  held ring supplies all the rest, and does no work.
params:
  load: { value: 200 N m, min: 0, max: 500, label: Load on arm }
  sun: { value: 24, min: 24, max: 40, step: 2, label: Sun teeth }
  planet: { value: 24, min: 20, max: 30, step: 2, label: Planet teeth }
gears:
  sun: { teeth: sun, module: 3 }
  planet: { teeth: planet, carrier: arm, count: 4 }
  ring: { internal: true, coaxial: sun, keyed: ground }
arms:
  arm: { coaxial: sun, load: load }
meshes: [[sun, planet], [planet, ring]]
drivers:
  - { body: sun, speed: 600 rpm ccw }
