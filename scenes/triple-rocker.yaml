linkwork: 1
title: Four-bar chain with offset points
description: >-
  A classic examination question. The shortest and longest links together exceed the other two, so
  no link turns right round and the crank rocks between two dead centres. E, F and G are found from
  the images of their links, with no further construction.
params:
  crank: { value: 50, min: 20, max: 60, label: Crank AB }
  coupler: { value: 66, min: 50, max: 74, label: Coupler BC }
  rocker: { value: 56, min: 40, max: 66, label: Rocker CD }
  speed: { value: 10.5 rad/s, min: 1, max: 20, label: Speed }
ground:
  A: [0, 0]
  D: [100, 0]
points:
  B: [25, 45]
  C: [90, 55]
  E: { link: BC, along: 40 }
  F: { link: BC, distances: [45, 30], side: right }
  G: { link: CD, distances: [44, 24], side: right }
links:
  AB: { points: [A, B], length: crank, label: Crank }
  BC: { points: [B, C], length: coupler, label: Coupler }
  CD: { points: [D, C], length: rocker, label: Rocker }
pins:
  A: { radius: 30 }
  B: { radius: 40 }
  C: { radius: 25 }
  D: { radius: 35 }
drivers:
  - { body: AB, angle: 60, speed: speed ccw }
traces: [F]
