linkwork: 1
title: Compound train of a winch
description: Each mesh reverses the sense, and two gears on one shaft turn as one.
params:
  first: { value: 20, label: Teeth of A }
  last: { value: 60, label: Teeth of D }
  speed: { value: 960 rpm, label: Speed }
gears:
  A: { teeth: first, module: 3 }
  B: { teeth: 50 }
  C: { teeth: 22, keyed: B }
  D: { teeth: last }
meshes: [[A, B], [C, D]]
drivers:
  - { body: A, speed: speed cw }
exercise:
  ask: [omega(B), omega(D)]
  vary:
    first: { min: 18, max: 28, step: 1 }
    last: { min: 54, max: 70, step: 2 }
    speed: { min: 720, max: 1440, step: 120 }
