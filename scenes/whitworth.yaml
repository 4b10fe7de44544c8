linkwork: 1
title: Whitworth quick return
description: >-
  The crank is longer than the distance between the pivots, so the slotted bar turns right round,
  but unevenly. The ram makes one stroke while the crank is above the line of stroke, and the other
  in the short time that it is below. Move the pivots apart to raise the time ratio.
params:
  crank: { value: 120, min: 100, max: 150, label: Crank CA }
  centres: { value: 55, min: 30, max: 75, label: Centres CD }
  arm: { value: 85, min: 50, max: 110, label: Arm DP }
  speed: { value: 45 rpm, min: 10, max: 120, label: Speed }
ground:
  D: [0, 0]
  C: [0, centres]
points:
  A: [104, centres + 60]
  P: [-57, -63]
  R: [230, 0]
links:
  crank: { points: [C, A], length: crank }
  bar: { points: [D, P], length: arm, label: Slotted bar }
  PR: { points: [P, R], length: 320, label: Rod }
sliders:
  block: { point: A, guide: bar, angle: 180 }
  ram: { point: R, through: D }
pins:
  C: { radius: 12 }
  D: { radius: 12 }
  A: { radius: 8 }
  P: { radius: 8 }
  R: { radius: 8 }
drivers:
  - { body: crank, angle: 30, speed: speed cw }
