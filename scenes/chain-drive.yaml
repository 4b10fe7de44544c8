linkwork: 1
title: Roller chain
description: >-
  A chain drives by its rollers, so it cannot slip, and the speeds go exactly as the numbers of
  teeth. It needs no initial tension: the top run carries the whole pull while the bottom one hangs.
  Change the rear sprocket as a cyclist changes gear, and see what it does to the pull.
params:
  front: { value: 40, min: 26, max: 52, step: 1, label: Chainring teeth }
  rear: { value: 18, min: 11, max: 32, step: 1, label: Sprocket teeth }
  load: { value: 20 N m, min: 1, max: 60, step: 1, label: Load on wheel }
pulleys:
  chainring: { at: [340, 0], teeth: front }
  sprocket: { at: [0, 0], teeth: rear, load: load }
belts:
  chain: { over: [sprocket, chainring], pitch: 12.7 }
drivers:
  - { body: chainring, speed: 80 rpm cw }
