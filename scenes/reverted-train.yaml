linkwork: 1
title: Reverted train
description: >-
  The output D turns about the same axis as the input A, as the two hands of a clock do. Both pairs
  must span one centre distance, so their teeth add up to the same number. The teeth of D are left
  out of this file, and follow from that.
params:
  first: { value: 20, min: 18, max: 30, step: 1, label: Teeth of A }
  second: { value: 50, min: 44, max: 66, step: 1, label: Teeth of B }
  third: { value: 22, min: 18, max: 28, step: 1, label: Teeth of C }
gears:
  A: { teeth: first, module: 3 }
  B: { teeth: second }
  C: { teeth: third, keyed: B }
  D: { coaxial: A }
meshes: [[A, B], [C, D]]
drivers:
  - { body: A, speed: 1200 rpm ccw }
