linkwork: 1
title: Compound train
description: >-
  A large reduction in little room, as in a lathe or a hoist. B and C share a shaft, and so do D and
  E, so the three ratios multiply. Unlike an idler, every gear here changes the speed of F.
params:
  first: { value: 20, min: 18, max: 30, step: 1, label: Teeth of A }
  second: { value: 50, min: 36, max: 60, step: 1, label: Teeth of B }
  third: { value: 25, min: 18, max: 30, step: 1, label: Teeth of C }
  last: { value: 50, min: 45, max: 70, step: 1, label: Teeth of F }
gears:
  A: { teeth: first, module: 3 }
  B: { teeth: second }
  C: { teeth: third, keyed: B }
  D: { teeth: 55 }
  E: { teeth: 22, keyed: D }
  F: { teeth: last }
meshes: [[A, B], [C, D], [E, F]]
drivers:
  - { body: A, speed: 950 rpm cw }
