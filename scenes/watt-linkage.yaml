linkwork: 1
title: Watt's straight-line linkage
description: >-
  Two equal arms bend the coupler's ends opposite ways, so its middle runs very nearly straight.
  Watt guided piston rods with it, and cars still use it to locate a rear axle. Near the middle of
  the stroke, op stays upright while the arms swing.
params:
  arm: { value: 120, min: 80, max: 160, label: Arms }
  coupler: { value: 80, min: 50, max: 110, label: Coupler BC }
  share: { value: 0.5, min: 0.2, max: 0.8, label: BP ÷ BC }
  speed: { value: 1 rad/s, min: 0.2, max: 5, label: Speed }
ground:
  A: [0, 0]
  D: [2 * arm, -coupler]
points:
  B: [arm, 25]
  C: [arm, 25 - coupler]
  P: { link: BC, along: share * coupler }
links:
  AB: { points: [A, B], length: arm, label: Arm }
  BC: { points: [B, C], length: coupler, label: Coupler }
  CD: { points: [D, C], length: arm, label: Arm }
pins:
  A: { radius: 8 }
  B: { radius: 6 }
  C: { radius: 6 }
  D: { radius: 8 }
drivers:
  - { body: AB, angle: 15, speed: speed ccw }
