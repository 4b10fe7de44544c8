linkwork: 1
title: Two inputs and a stepped planet
description: >-
  With nothing held, an epicyclic train adds two motions, as in a hybrid car's transmission. The sun
  and the arm are both driven, and the two steps of the planet pass the result to the ring. Slow the
  arm until the ring stands still, and then runs backwards.
params:
  sun: { value: 300 rpm, min: 60, max: 600, step: 10, label: Sun speed }
  arm: { value: 100 rpm, min: -150, max: 300, step: 5, label: Arm speed }
  inner: { value: 20, min: 20, max: 30, step: 1, label: Small step teeth }
gears:
  sun: { teeth: 30, module: 2 }
  large: { teeth: 36, carrier: arm, label: Large step }
  small: { teeth: inner, keyed: large, label: Small step }
  ring: { internal: true, coaxial: sun }
arms:
  arm: { coaxial: sun }
meshes: [[sun, large], [small, ring]]
drivers:
  - { body: sun, speed: sun ccw }
  - { body: arm, speed: arm ccw }
