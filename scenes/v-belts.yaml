linkwork: 1
title: V-belts side by side
description: >-
  A V-belt wedges into its groove, which multiplies its friction by 1/sin of half the groove's
  angle. Belts side by side share the load, and each tension shown is that of one. Open the groove
  towards flat, or take belts away, until the drive slips.
params:
  belts: { value: 3, min: 1, max: 6, step: 1, label: Belts }
  groove: { value: 38, min: 30, max: 180, step: 2, label: Groove angle }
  load: { value: 180 N m, min: 0, max: 400, step: 10, label: Load on fan }
pulleys:
  motor: { at: [0, 0], diameter: 200 }
  fan: { at: [800, 0], diameter: 400, load: load }
belts:
  vee:
    over: [motor, fan]
    count: belts
    groove: groove
    friction: 0.25
    width: 17
    thickness: 11
    area: 140 mm2
    density: 1200 kg/m3
    modulus: 250 MPa
    initialTension: 300 N
drivers:
  - { body: motor, speed: 1450 rpm cw }
