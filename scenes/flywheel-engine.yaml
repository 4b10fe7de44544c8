linkwork: 1
title: A flywheel carries an engine over
description: >-
  The same engine, with a heavy wheel for its crank. The wheel takes in energy at mid-stroke and
  gives it back at dead centre, where the steam can do nothing. Lighten it, and the speed grows
  more uneven until the engine stalls.
free: true
params:
  steam: { value: 40 N, min: 20, max: 60, label: Thrust on piston }
  load: { value: 0.5 N m, min: 0, max: 1.2, step: 0.1, label: Load on shaft }
  flywheel: { value: 3 kg, min: 0.1, max: 6, step: 0.1, label: Flywheel }
ground:
  O: [0, 0]
points:
  A: [30, 52]
  B: [223, 0]
links:
  crank:
    points: [O, A]
    length: 60
    label: Flywheel
    shape: wheel
    mass: flywheel
    load: load
    damping: 0.08 N m s/rad
  rod: { points: [A, B], length: 200, mass: 0.1 kg }
sliders:
  piston: { point: B, shape: piston, mass: 0.1 kg, thrust: -steam }
