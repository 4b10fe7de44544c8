linkwork: 1
title: Simple train with idlers
description: >-
  Idlers carry a drive across a gap, and each one reverses it. Change the teeth of B or C: their own
  speeds change, but that of D does not, because only the first and last gears set the ratio.
params:
  first: { value: 20, min: 18, max: 40, step: 1, label: Teeth of A }
  second: { value: 30, min: 18, max: 50, step: 1, label: Teeth of B }
  third: { value: 24, min: 18, max: 50, step: 1, label: Teeth of C }
  last: { value: 50, min: 20, max: 70, step: 1, label: Teeth of D }
gears:
  A: { teeth: first, module: 3 }
  B: { teeth: second }
  C: { teeth: third }
  D: { teeth: last }
meshes: [[A, B], [B, C], [C, D]]
drivers:
  - { body: A, speed: 500 rpm cw }
