linkwork: 1
title: Rack and pinion
description: >-
  Turns rotation into travel, as in a car's steering or a lathe's saddle. A rack is a gear of
  infinite radius, so its involute flanks are straight, and it moves at the speed of the pinion's
  pitch circle. A larger pinion moves it faster, and needs more torque for the same load.
params:
  pinion: { value: 28, min: 18, max: 40, step: 1, label: Pinion teeth }
  length: { value: 12, min: 8, max: 30, step: 1, label: Rack teeth }
  load: { value: 500 N, min: 0, max: 2000, label: Load on rack }
gears:
  pinion: { teeth: pinion, module: 4 }
  rack: { teeth: length, kind: rack, load: load }
meshes: [[pinion, rack]]
drivers:
  - { body: pinion, speed: 30 rpm ccw }
