linkwork: 1
title: Watt's sun and planet
description: >-
  The crank had been patented, so Watt bolted a gear to the connecting rod and let it walk round a
  gear on the flywheel's shaft. The planet rocks with the rod but never turns. With equal gears the
  shaft makes two turns for each double stroke.
params:
  teeth: { value: 30, min: 20, max: 40, step: 2, label: Planet's teeth }
  rod: { value: 200, min: 170, max: 260, label: Rod BP }
  speed: { value: 80 rpm, min: 10, max: 150, label: Shaft speed }
ground:
  O: [0, 0]
points:
  B: [42, 42]
  P: [240, 0]
links:
  OB: { points: [O, B], length: 60, label: Strap }
  rod: { points: [B, P], length: rod }
sliders:
  piston: { point: P, through: O, shape: piston }
gears:
  sun: { teeth: 60 - teeth, module: 2, at: O }
  planet: { teeth: teeth, at: B, carrier: OB, keyed: rod }
meshes: [[sun, planet]]
pins:
  O: { radius: 10 }
  B: { radius: 8 }
  P: { radius: 6 }
drivers:
  - { body: sun, speed: speed ccw }
