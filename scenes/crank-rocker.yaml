linkwork: 1
title: Crank-rocker
description: >-
  The shortest link is beside the frame, so it turns right round while the far link only rocks, as
  in a windscreen wiper. Watch c return to the pole at each end of the swing, and the image of the
  coupler keep its shape as it grows and turns.
params:
  crank: { value: 40, min: 20, max: 65, label: Crank AB }
  coupler: { value: 120, min: 85, max: 150, label: Coupler BC }
  rocker: { value: 85, min: 55, max: 120, label: Rocker CD }
  speed: { value: 120 rpm, min: 10, max: 300, label: Speed }
ground:
  A: [0, 0]
  D: [125, 0]
points:
  B: [7, 39]
  C: [130, 85]
  P: { link: BC, along: 0.45 * coupler, offset: 40 }
links:
  AB: { points: [A, B], length: crank, label: Crank }
  BC: { points: [B, C], length: coupler, label: Coupler }
  CD: { points: [D, C], length: rocker, label: Rocker }
pins:
  A: { radius: 12 }
  B: { radius: 10 }
  C: { radius: 10 }
  D: { radius: 12 }
drivers:
  - { body: AB, angle: 80, speed: speed ccw }
