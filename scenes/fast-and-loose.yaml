linkwork: 1
title: Fast and loose pulleys
description: >-
  A line shaft never stops, so each machine has two pulleys: one keyed fast to its shaft, and one
  loose on it. The fork slides the running belt from one to the other along a wide driving pulley.
  Shift it past halfway and watch the fast pulley stop in the lower view.
params:
  shift: { value: 0, min: 0, max: 1, step: 0.1, label: Shift to loose }
  speed: { value: 200 rpm, min: 50, max: 400, step: 10, label: Line shaft speed }
pulleys:
  line: { at: [0, 0], diameter: 450, label: Line shaft }
  fast: { at: [1300, 0], diameter: 360, load: 60 N m, label: Fast pulley }
  loose: { at: [1300, 0], diameter: 360, label: Loose pulley }
belts:
  flat: { over: [line, fast], loose: loose, shift: shift, width: 70 }
drivers:
  - { body: line, speed: speed cw }
