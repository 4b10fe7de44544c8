linkwork: 1
title: Crank and slotted lever quick return
description: >-
  The drive of a shaping machine: the crank turns steadily, yet the ram cuts slowly and comes back
  fast. The block slides in a lever that is itself turning, so the acceleration polygon has a
  Coriolis part.
params:
  crank: { value: 120, min: 50, max: 160, label: Crank CB }
  centres: { value: 300, min: 240, max: 360, label: Centres AC }
  lever: { value: 600, min: 540, max: 700, label: Lever AP }
  speed: { value: 60 rpm, min: 10, max: 150, label: Speed }
ground:
  A: [0, 0]
  C: [0, centres]
points:
  B: [105, centres + 60]
  P: [170, lever - 25]
  R: [320, lever]
links:
  crank: { points: [C, B], length: crank }
  lever: { points: [A, P], length: lever }
  PR: { points: [P, R], length: 180 }
sliders:
  block: { point: B, guide: lever }
  ram: { point: R, through: [0, lever] }
pins:
  A: { radius: 15 }
  C: { radius: 12 }
  B: { radius: 10 }
  P: { radius: 10 }
  R: { radius: 10 }
drivers:
  - { body: crank, angle: 30, speed: speed cw }
