linkwork: 1
title: Four-bar chain gathering speed
description: >-
  The crank is speeding up, so every link has both a radial and a tangential part.
params:
  angle: { value: 60, label: Crank angle }
  speed: { value: 10 rad/s, label: Speed }
  gain: { value: 30 rad/s2, label: Angular acceleration }
ground:
  A: [0, 0]
  D: [120, 0]
points:
  B: [50 * cos(angle), 50 * sin(angle)]
  C: [115, 80]
links:
  AB: { points: [A, B], length: 50, label: Crank }
  BC: { points: [B, C], length: 100, label: Coupler }
  CD: { points: [D, C], length: 80, label: Rocker }
drivers:
  - { body: AB, angle: angle, speed: speed ccw, acceleration: gain ccw }
exercise:
  draw: [velocity, acceleration]
  ask: [omega(CD), alpha(BC), alpha(CD)]
  vary:
    angle: { min: 50, max: 75, step: 5 }
    speed: { min: 9, max: 12, step: 0.5 }
    gain: { min: 20, max: 40, step: 5 }
