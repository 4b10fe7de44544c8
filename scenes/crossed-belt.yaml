linkwork: 1
title: Crossed belt
description: >-
  Crossing a belt turns the driven pulley the other way, and gives both pulleys the same wrap of
  more than half a turn. Bring the shafts closer and the wrap grows, so the belt grips more. It rubs
  on itself where it crosses, so it should run under 15 m/s.
params:
  centres: { value: 1100, min: 600, max: 1950, step: 10, label: Centre distance }
  load: { value: 45 N m, min: 0, max: 80, step: 1, label: Load on drill }
  speed: { value: 200 rpm, min: 50, max: 600, step: 10, label: Shaft speed }
pulleys:
  shaft: { at: [0, 0], diameter: 450 }
  drill: { at: [centres, 0], diameter: 200, load: load }
belts:
  flat:
    over: [shaft, drill]
    crossed: true
    width: 80
    thickness: 5
    density: 1000 kg/m3
    modulus: 150 MPa
    friction: 0.25
    initialTension: 750 N
drivers:
  - { body: shaft, speed: speed cw }
