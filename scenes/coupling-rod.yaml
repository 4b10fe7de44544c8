linkwork: 1
title: Locomotive coupling rod
description: >-
  Two equal cranks and a rod as long as the frame make a parallelogram, so both wheels turn alike.
  The rod moves without turning: its ω is zero, and b and c are one point of the polygon. It stays a
  parallelogram through the flat poses, where it could cross over.
params:
  crank: { value: 330, min: 200, max: 420, label: Cranks }
  wheelbase: { value: 1500, min: 1450, max: 2200, label: Wheelbase AD }
  speed: { value: 90 rpm, min: 10, max: 300, label: Speed }
ground:
  A: [0, 0]
  D: [wheelbase, 0]
points:
  B: [0.7 * crank, -0.7 * crank]
  C: [wheelbase + 0.7 * crank, -0.7 * crank]
links:
  AB: { points: [A, B], length: crank, label: Wheel, shape: wheel }
  BC: { points: [B, C], length: wheelbase, label: Coupling rod }
  CD: { points: [D, C], length: crank, label: Wheel, shape: wheel }
pins:
  A: { radius: 90 }
  B: { radius: 50 }
  C: { radius: 50 }
  D: { radius: 90 }
drivers:
  - { body: AB, angle: 315, speed: speed cw }
