linkwork: 1
title: Quick return with Coriolis
description: >-
  The whole method in one question: both diagrams, from the crank through the slotted lever to the
  ram.
params:
  crank: { value: 150, label: Crank CB }
  angle: { value: 10, label: Crank angle }
  speed: { value: 90 rpm, label: Speed }
ground:
  A: [0, 0]
  C: [0, 260]
points:
  B: [crank * cos(angle), 260 + crank * sin(angle)]
  P: [230, 440]
  R: [420, 480]
links:
  crank: { points: [C, B], length: crank }
  lever: { points: [A, P], length: 500 }
  PR: { points: [P, R], length: 200 }
sliders:
  block: { point: B, guide: lever }
  ram: { point: R, through: [0, 480] }
drivers:
  - { body: crank, angle: angle, speed: speed cw }
exercise:
  draw: [velocity, acceleration]
  ask: [coriolis(block), alpha(lever), a(R)]
  vary:
    crank: { min: 140, max: 160, step: 5 }
    angle: { min: 0, max: 20, step: 5 }
    speed: { min: 60, max: 120, step: 10 }
