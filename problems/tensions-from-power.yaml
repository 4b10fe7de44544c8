linkwork: 1
title: Tensions for a given power
description: >-
  An open belt takes 7.5 kW from a 320 mm pulley at 720 rpm to a 560 mm pulley 1.5 m away. Find
  the tension on each side, and the tension to fit it with.
problem: belt
given:
  layout: open
  P: 7.5 kW
  d1: 320 mm
  N1: 720 rpm
  d2: 560 mm
  C: 1.5 m
  mu: 0.28
find: [T1, T2, T0]
