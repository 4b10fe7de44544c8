linkwork: 1
title: Differential
description: >-
  Lets a car's two driven wheels turn at different speeds in a bend. Their speeds always add up to
  twice that of the cage, here 100 rpm. At 100 rpm on the left the spiders do not spin on their pin;
  stop the left wheel, and the right one runs at 200.
params:
  left: { value: 60 rpm, min: 0, max: 200, step: 5, label: Left wheel }
  spider: { value: 14, min: 12, max: 18, step: 1, label: Spider teeth }
gears:
  pinion: { teeth: 12, kind: bevel, module: 4 }
  crown: { teeth: 48, kind: bevel, keyed: cage }
  left: { teeth: 20, kind: bevel, module: 4, coaxial: cage }
  right: { teeth: 20, kind: bevel, coaxial: cage, side: far }
  spider: { teeth: spider, kind: bevel, carrier: cage, count: 2 }
arms:
  cage: {}
meshes: [[pinion, crown], [left, spider], [right, spider]]
drivers:
  - { body: pinion, speed: 400 rpm cw }
  - { body: left, speed: left ccw }
