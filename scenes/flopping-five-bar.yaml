linkwork: 1
title: A five-bar with one driver flops
description: >-
  Five links have two freedoms, and the motor on AB settles only one of them. The rest of the chain
  goes wherever weight and inertia throw it, so it is unconstrained. Push C while the crank turns.
free: true
damping: 0.3 per s
params:
  crank: { value: 60, min: 30, max: 80, label: Crank AB }
  centres: { value: 220, min: 160, max: 260, label: Centres AE }
ground:
  A: [0, 0]
  E: [centres, 0]
points:
  B: [30, 52]
  C: [130, -55]
  D: [265, -90]
links:
  AB:
    {
      points: [A, B],
      length: crank,
      label: Crank,
      motor: 3 N m ccw,
      damping: 0.5 N m s/rad,
      inertia: 0.02 kg m²,
    }
  BC: { points: [B, C], length: 150 }
  CD: { points: [C, D], length: 140 }
  ED: { points: [E, D], length: 100 }
drivers:
  - { body: AB, angle: 60, speed: 6 rad/s ccw }
traces: [C]
