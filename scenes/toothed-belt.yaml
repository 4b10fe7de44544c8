linkwork: 1
title: Toothed belt
description: >-
  An engine's camshaft must turn exactly once for two turns of the crankshaft, and creep would soon
  put it out of time. Teeth hold the ratio whatever the load. Raise the load: the tensions part, but
  the speeds do not change.
params:
  crank: { value: 18, min: 14, max: 24, step: 1, label: Crankshaft teeth }
  load: { value: 20 N m, min: 0, max: 40, step: 1, label: Load on camshaft }
pulleys:
  crankshaft: { at: [0, 0], teeth: crank }
  camshaft: { at: [240, 0], teeth: 2 * crank, load: load }
belts:
  timing:
    over: [crankshaft, camshaft]
    kind: toothed
    pitch: 9.525
    massPerLength: 0.1 kg/m
    initialTension: 400 N
drivers:
  - { body: crankshaft, speed: 3000 rpm cw }
