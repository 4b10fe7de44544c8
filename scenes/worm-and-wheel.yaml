linkwork: 1
title: Worm and wheel
description: >-
  A large reduction in one step, between shafts at right angles, as in a lift or a guitar's tuning
  peg. Each turn of the worm moves the wheel on by one tooth for each start. Watch the thread: it
  seems to slide along like an endless rack.
params:
  starts: { value: 2, min: 1, max: 4, step: 1, label: Starts }
  wheel: { value: 30, min: 24, max: 60, step: 1, label: Wheel teeth }
  speed: { value: 1440 rpm, min: 100, max: 3000, label: Speed }
gears:
  worm: { teeth: starts, kind: worm, module: 4 }
  wheel: { teeth: wheel }
meshes: [[worm, wheel]]
drivers:
  - { body: worm, speed: speed cw }
