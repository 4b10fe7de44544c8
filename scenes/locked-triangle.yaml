linkwork: 1
title: A triangle is locked
description: >-
  Three links, the ground among them, have no freedom at all. Push as you like, and nothing moves:
  this is a structure, like a roof truss, and not a mechanism.
free: true
params:
  left: { value: 160, min: 120, max: 220, label: Link AC }
  right: { value: 180, min: 120, max: 220, label: Link BC }
ground:
  A: [0, 0]
  B: [220, 0]
points:
  C: [95, 130]
links:
  AC: { points: [A, C], length: left }
  BC: { points: [B, C], length: right }
