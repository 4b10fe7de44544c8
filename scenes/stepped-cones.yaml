linkwork: 1
title: Stepped cone pulleys
description: >-
  Moving the belt from step to step gives a lathe four speeds from one shaft. The spindle's steps
  are worked out so that one belt fits them all. Change the step and see that the length holds,
  though on an open belt the two diameters do not quite keep the same sum.
params:
  step: { value: 2, min: 1, max: 4, step: 1, label: Step }
  centres: { value: 900, min: 600, max: 1400, step: 10, label: Centre distance }
pulleys:
  countershaft: { at: [0, 0], steps: [160, 240, 320, 400] }
  spindle: { at: [centres, 0], diameter: 400, steps: matched }
belts:
  flat: { over: [countershaft, spindle], step: step, width: 30 }
drivers:
  - { body: countershaft, speed: 240 rpm cw }
