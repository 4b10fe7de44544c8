linkwork: 1
title: Rope drive
description: >-
  Mills took hundreds of kilowatts from one engine by cotton ropes in grooved wheels. A rope is
  heavy, so at speed much of its tension is centrifugal and grips nothing. Speed the engine up, and
  watch the power that the ropes can carry pass its peak.
units: m
params:
  ropes: { value: 6, min: 2, max: 10, step: 1, label: Ropes }
  speed: { value: 110 rpm, min: 40, max: 220, step: 5, label: Engine speed }
  load: { value: 6000 N m, min: 0, max: 14000, step: 250, label: Load on mill }
pulleys:
  flywheel: { at: [0, 0], diameter: 3.6 m }
  mill: { at: [8 m, 0], diameter: 1.8 m, load: load, label: Mill shaft }
belts:
  ropes:
    over: [flywheel, mill]
    diameter: 45 mm
    count: ropes
    groove: 45
    friction: 0.25
    massPerLength: 1.3 kg/m
    modulus: 120 MPa
    initialTension: 1600 N
drivers:
  - { body: flywheel, speed: speed cw }
