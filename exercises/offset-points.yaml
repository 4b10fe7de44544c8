linkwork: 1
title: Four-bar chain with offset points
description: >-
  Each link has an image in the velocity diagram: the same shape, turned through a right angle.
  Use it to place the points that lie off the line of the pins.
params:
  crank: { value: 50, label: Crank AB }
  angle: { value: 45, label: Crank angle }
  speed: { value: 10.5 rad/s, label: Speed }
ground:
  A: [0, 0]
  D: [100, 0]
points:
  B: [50 * cos(angle), 50 * sin(angle)]
  C: [90, 55]
  E: { link: BC, along: 40 }
  F: { link: BC, distances: [45, 30], side: right }
  G: { link: CD, distances: [44, 24], side: right }
links:
  AB: { points: [A, B], length: crank, label: Crank }
  BC: { points: [B, C], length: 66, label: Coupler }
  CD: { points: [D, C], length: 56, label: Rocker }
drivers:
  - { body: AB, angle: angle, speed: speed ccw }
exercise:
  draw: [velocity]
  vary:
    crank: { min: 46, max: 52, step: 1 }
    angle: { min: 45, max: 75, step: 5 }
    speed: { min: 9, max: 14, step: 0.5 }
