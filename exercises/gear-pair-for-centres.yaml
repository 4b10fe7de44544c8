linkwork: 1
title: A pair of spur gears
description: The teeth set the ratio, and with the module they set the distance between the shafts.
params:
  pinion: { value: 24, label: Teeth of the pinion }
  wheel: { value: 60, label: Teeth of the wheel }
  speed: { value: 960 rpm, label: Speed }
problem: gears
given: { T1: pinion, T2: wheel, m: 4 mm, N1: speed cw }
exercise:
  ask: [N2, C]
  vary:
    pinion: { min: 20, max: 30, step: 1 }
    wheel: { min: 50, max: 80, step: 2 }
    speed: { min: 720, max: 1440, step: 120 }
