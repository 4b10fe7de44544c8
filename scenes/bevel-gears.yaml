linkwork: 1
title: Bevel gears
description: >-
  Carries a drive round a corner, as in a hand drill. The teeth lie on two cones that share an apex
  and roll on each other, so the ratio of the teeth sets the angles of the cones as well as the
  speeds. Make the teeth equal for mitre gears, with both cones at 45°.
params:
  pinion: { value: 18, min: 14, max: 36, step: 1, label: Pinion teeth }
  wheel: { value: 32, min: 18, max: 54, step: 1, label: Wheel teeth }
  speed: { value: 300 rpm, min: 30, max: 1500, label: Speed }
gears:
  pinion: { teeth: pinion, kind: bevel, module: 4 }
  wheel: { teeth: wheel, kind: bevel }
meshes: [[pinion, wheel]]
drivers:
  - { body: pinion, speed: speed cw }
