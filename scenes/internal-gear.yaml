linkwork: 1
title: Pinion and internal gear
description: >-
  With the pinion inside its mate the drive is compact, and both turn the same way. The centre
  distance is the difference of the pitch radii, and the teeth stay in contact for longer than those
  of an external pair.
params:
  pinion: { value: 24, min: 20, max: 36, step: 1, label: Pinion teeth }
  ring: { value: 60, min: 50, max: 90, step: 1, label: Ring teeth }
gears:
  pinion: { teeth: pinion, module: 4 }
  ring: { teeth: ring, internal: true }
meshes: [[pinion, ring]]
drivers:
  - { body: pinion, speed: 300 rpm ccw }
