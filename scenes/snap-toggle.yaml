linkwork: 1
title: A spring that snaps over centre
description: >-
  The spring pulls the slider in, so the toggle can rest folded up or folded down, but not straight.
  Push B past the line of A and C, and it snaps to the other side, as a light switch does.
free: true
gravity: 0 m/s²
damping: 0.8 per s
params:
  stiffness: { value: 30 N/m, min: 10, max: 90, label: Stiffness }
  slack: { value: 190, min: 150, max: 230, label: Free length }
ground:
  A: [0, 0]
points:
  B: [76, 25]
  C: [254, 0]
links:
  AB: { points: [A, B], length: 80, label: Lever }
  BC: { points: [B, C], length: 180 }
sliders:
  slider: { point: C }
springs:
  return: { between: [A, C], stiffness: stiffness, length: slack }
