linkwork: 1
title: Two coupled planet sets
description: >-
  A wheel-hub reduction in which neither set can be solved alone. The inner ring is keyed to the
  outer sun, and the two arms turn as one, so the power reaches them by two paths. Each set has its
  own table, and the tables share their y.
params:
  sun: { value: 24, min: 18, max: 24, step: 3, label: Sun 1 teeth }
  planet: { value: 21, min: 21, max: 30, step: 3, label: Planet 2 teeth }
gears:
  sun1: { teeth: sun, module: 3, label: Sun 1 }
  planet1: { teeth: 21, carrier: arm1, count: 3, label: Planet 1 }
  ring1: { internal: true, coaxial: sun1, label: Ring 1 }
  sun2: { teeth: sun + 57, keyed: ring1, label: Sun 2 }
  planet2: { teeth: planet, carrier: arm2, count: 3, label: Planet 2 }
  ring2: { internal: true, coaxial: sun1, keyed: ground, label: Ring 2 }
arms:
  arm1: { coaxial: sun1, label: Arm 1 }
  arm2: { keyed: arm1, load: 100 N m, label: Arm 2 }
meshes: [[sun1, planet1], [planet1, ring1], [sun2, planet2], [planet2, ring2]]
drivers:
  - { body: sun1, speed: 900 rpm ccw }
