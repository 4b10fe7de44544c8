linkwork: 1
title: Shaping machine, from motor to ram
description: >-
  A belt and a pair of gears slow the motor twenty times, and the bull wheel is the crank of a
  slotted lever. The load resists the ram both ways. Watch the motor's torque fall to nothing at each
  end of the stroke, and peak in the middle of the quick return.
params:
  crank: { value: 120, min: 50, max: 160, label: Crank CB }
  force: { value: 1.5 kN, min: 0, max: 4, label: Load on ram }
  pulley: { value: 100, min: 80, max: 200, label: Motor ⌀ }
  speed: { value: 960 rpm, min: 200, max: 1440, label: Speed }
ground:
  A: [0, -60]
  C: [0, 300]
pulleys:
  motor: { at: [-780, -10], diameter: pulley }
  wheel: { at: [-300, 300], diameter: 400, label: Pulley }
belts:
  flat: { over: [motor, wheel], slip: 2% }
gears:
  pinion: { teeth: 20, module: 5, keyed: wheel }
  bull: { teeth: 100, at: C, label: Bull wheel }
meshes: [[pinion, bull]]
points:
  B: [104, 360]
  P: [168, 620]
  R: [346, 640]
links:
  crank: { points: [C, B], length: crank, keyed: bull }
  lever: { points: [A, P], length: 700 }
  PR: { points: [P, R], length: 180 }
sliders:
  block: { point: B, guide: lever }
  ram: { point: R, through: [0, 640], load: force }
pins:
  A: { radius: 15 }
  B: { radius: 10 }
  P: { radius: 10 }
drivers:
  - { body: motor, speed: speed ccw }
