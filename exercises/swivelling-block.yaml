linkwork: 1
title: A first Coriolis part
description: >-
  The block slides along a lever that is itself turning. That adds a part of 2ωv across the lever.
params:
  angle: { value: 10, label: Crank angle }
  speed: { value: 150 rpm, label: Speed }
ground:
  A: [0, 0]
  C: [0, 140]
points:
  B: [80 * cos(angle), 140 + 80 * sin(angle)]
  P: [115, 230]
links:
  crank: { points: [C, B], length: 80 }
  lever: { points: [A, P], length: 260 }
sliders:
  block: { point: B, guide: lever }
drivers:
  - { body: crank, angle: angle, speed: speed ccw }
exercise:
  ask: [omega(lever), sliding(block), coriolis(block), alpha(lever)]
  vary:
    angle: { min: 0, max: 25, step: 5 }
    speed: { min: 100, max: 200, step: 10 }
