linkwork: 1
title: Pair of spur gears
description: >-
  The plainest way to change a shaft's speed without slip. The two pitch circles roll on each other,
  so the gears turn opposite ways, at speeds in the inverse ratio of their teeth. Raise the pressure
  angle to see the teeth grow stouter, and the contact ratio fall.
params:
  pinion: { value: 20, min: 18, max: 40, step: 1, label: Pinion teeth }
  wheel: { value: 40, min: 20, max: 80, step: 1, label: Wheel teeth }
  pressure: { value: 20, min: 20, max: 30, step: 0.5, label: Pressure angle }
  speed: { value: 300 rpm, min: 30, max: 1500, label: Speed }
gears:
  pinion: { teeth: pinion, module: 4, pressureAngle: pressure }
  wheel: { teeth: wheel }
meshes: [[pinion, wheel]]
drivers:
  - { body: pinion, speed: speed cw }
