linkwork: 1
title: A four-bar has one way to go
description: >-
  One more link than a triangle gives one freedom. Wherever you push, every point keeps to its own
  path, so the chain is constrained. Left alone, it swings until damping has taken its energy.
free: true
damping: 0.1 per s
params:
  crank: { value: 70, min: 40, max: 80, label: Crank AB }
  coupler: { value: 200, min: 180, max: 240, label: Coupler BC }
ground:
  A: [0, 0]
  D: [210, 0]
points:
  B: [35, 60]
  C: [218, 140]
  P: { link: BC, along: coupler / 2, offset: 45 }
links:
  AB: { points: [A, B], length: crank, label: Crank }
  BC: { points: [B, C], length: coupler, label: Coupler }
  DC: { points: [D, C], length: 140, label: Rocker }
