linkwork: 1
title: A V-belt at speed
description: >-
  The groove wedges the belt and raises its grip, while the belt's own mass takes up some of the
  tension that it may carry.
params:
  groove: { value: 38 deg, label: Groove angle }
  speed: { value: 1440 rpm, label: Speed }
  tension: { value: 800 N, label: Greatest tension }
problem: belt
given:
  layout: open
  d1: 280 mm
  d2: 630 mm
  C: 1 m
  N1: speed
  groove: groove
  mu: 0.2
  m: 0.4 kg/m
  Tmax: tension
exercise:
  ask: [Tc, T2, P]
  vary:
    groove: { min: 34, max: 40, step: 2 }
    speed: { min: 1200, max: 1600, step: 40 }
    tension: { min: 700, max: 1000, step: 50 }
