linkwork: 1
title: An engine with no flywheel stalls
description: >-
  Steam pushes the piston each way in turn, but near dead centre the rod points at the shaft and
  gives almost no torque. With nothing to store energy, the load stops the crank there. Push it over,
  and it stalls again half a turn later.
free: true
params:
  steam: { value: 40 N, min: 20, max: 60, label: Thrust on piston }
  load: { value: 0.5 N m, min: 0, max: 1.2, step: 0.1, label: Load on shaft }
ground:
  O: [0, 0]
points:
  A: [30, 52]
  B: [223, 0]
links:
  crank:
    points: [O, A]
    length: 60
    load: load
    damping: 0.08 N m s/rad
  rod: { points: [A, B], length: 200, mass: 0.1 kg }
sliders:
  piston: { point: B, shape: piston, mass: 0.1 kg, thrust: -steam }
