linkwork: 1
title: Pump under load
description: >-
  A steady force resists the piston both ways, and by virtual work the crank must supply the same
  power. Its torque is therefore the force times the piston's speed over the crank's. It drops to
  nothing at each dead centre, which is why a pump needs a flywheel.
params:
  crank: { value: 50, min: 25, max: 75, label: Crank OB }
  rod: { value: 180, min: 120, max: 260, label: Rod BP }
  force: { value: 2 kN, min: 0, max: 5, label: Load }
  speed: { value: 120 rpm, min: 10, max: 300, label: Speed }
ground:
  O: [0, 0]
points:
  B: [35, 35]
  P: [215, 0]
links:
  crank: { points: [O, B], length: crank, shape: wheel }
  rod: { points: [B, P], length: rod }
sliders:
  piston: { point: P, through: O, shape: piston, load: force }
pins:
  O: { radius: 20 }
  B: { radius: 15 }
  P: { radius: 10 }
drivers:
  - { body: crank, angle: 45, speed: speed cw }
