linkwork: 1
title: Open flat belt under load
description: >-
  A belt stretches as it tightens and shrinks as it slackens, so it must creep over each rim before
  it leaves. Follow a dot on the belt and its twin on the rim: they travel together while the belt
  sticks, then part. Raise the load until a creep arc fills its wrap and the belt slips.
params:
  load: { value: 220 N m, min: 0, max: 320, step: 5, label: Load on pump }
  tension: { value: 2000 N, min: 1000, max: 3000, step: 50, label: Initial tension }
  speed: { value: 1440 rpm, min: 200, max: 2400, step: 20, label: Motor speed }
pulleys:
  motor: { at: [0, 0], diameter: 300, friction: 0.25 }
  pump: { at: [1000, 0], diameter: 600, friction: 0.2, load: load }
belts:
  flat:
    over: [motor, pump]
    width: 240
    thickness: 5
    density: 1000 kg/m3
    modulus: 100 MPa
    initialTension: tension
drivers:
  - { body: motor, speed: speed cw }
