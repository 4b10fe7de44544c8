linkwork: 1
title: Helical gears
description: >-
  Slanted teeth come into mesh gradually, so they run more quietly than spur teeth, at the cost of a
  thrust along each shaft. The two gears have opposite hands. The helix angle does nothing to the
  ratio, which is still that of the teeth.
params:
  pinion: { value: 20, min: 18, max: 36, step: 1, label: Pinion teeth }
  wheel: { value: 36, min: 24, max: 60, step: 1, label: Wheel teeth }
  helix: { value: 25, min: 10, max: 40, step: 1, label: Helix angle }
gears:
  pinion: { teeth: pinion, kind: helical, module: 4, helixAngle: helix }
  wheel: { teeth: wheel, kind: helical }
meshes: [[pinion, wheel]]
drivers:
  - { body: pinion, speed: 900 rpm cw }
