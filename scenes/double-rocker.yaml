linkwork: 1
title: Double rocker
description: >-
  The shortest link is opposite the frame, so only the coupler can turn right round. Driving it
  swings both side links, which is how a desk fan sweeps to and fro. Neither end of the driven link
  is fixed, so the polygon starts from bc and not from the pole.
params:
  coupler: { value: 35, min: 20, max: 55, label: Coupler BC }
  left: { value: 80, min: 65, max: 100, label: Rocker AB }
  right: { value: 90, min: 70, max: 110, label: Rocker CD }
  speed: { value: 45 rpm, min: 5, max: 120, label: Speed }
ground:
  A: [0, 0]
  D: [100, 0]
points:
  B: [30, 74]
  C: [63, 84]
links:
  AB: { points: [A, B], length: left, label: Rocker }
  BC: { points: [B, C], length: coupler, label: Coupler }
  CD: { points: [D, C], length: right, label: Rocker }
pins:
  A: { radius: 6 }
  B: { radius: 5 }
  C: { radius: 5 }
  D: { radius: 6 }
drivers:
  - { body: BC, angle: 20, speed: speed ccw }
