linkwork: 1
title: Power of an open flat belt
description: The belt slips first on the smaller pulley, so that pulley's wrap limits the power.
params:
  large: { value: 750 mm, label: Driven diameter }
  speed: { value: 720 rpm, label: Speed }
  tension: { value: 1500 N, label: Tight-side tension }
problem: belt
given: { layout: open, d1: 300 mm, d2: large, C: 1.4 m, N1: speed, mu: 0.3, T1: tension }
exercise:
  ask: [theta, T2, P]
  vary:
    large: { min: 650, max: 900, step: 50 }
    speed: { min: 600, max: 960, step: 60 }
    tension: { min: 1200, max: 2000, step: 100 }
