linkwork: 1
title: Engine
params:
  crank: 100
  speed: 10 rad/s
ground:
  A: [0, 0]
points:
  B: [0, 100]
  C: [283, 0]
links:
  AB: { points: [A, B], length: crank }
  BC: { points: [B, C], length: 300 }
sliders:
  ram: { point: C }
drivers:
  - { body: AB, angle: 90, speed: speed ccw }
exercise:
  prompt: The crank is upright.
  draw: [velocity]
  ask: [v(C), omega(AB)]
  marks: { v(C): 2 }
  tolerance: 4%
  vary:
    crank: { min: 80, max: 120, step: 2.5 }
    speed: { min: 10, max: 90 }
