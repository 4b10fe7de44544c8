linkwork: 1
title: Belt with an idler
description: >-
  A small pulley beside a large one has little wrap, so the belt slips on it first. An idler on the
  back of the slack side wraps the belt further round, and changes no speed. Raise the idler until
  the creep arc on the motor fills its wrap.
params:
  height: { value: 70, min: 30, max: 170, step: 2, label: Height of idler }
  load: { value: 135 N m, min: 0, max: 200, step: 5, label: Load on mill }
pulleys:
  motor: { at: [0, 0], diameter: 180 }
  mill: { at: [800, 0], diameter: 600, load: load }
  idler: { at: [210, height + 15], diameter: 110 }
belts:
  flat:
    over: [motor, mill, idler]
    outside: [idler]
    width: 100
    thickness: 4
    density: 1000 kg/m3
    modulus: 150 MPa
    friction: 0.3
    initialTension: 650 N
drivers:
  - { body: motor, speed: 1440 rpm cw }
