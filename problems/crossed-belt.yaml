linkwork: 1
title: Length and power of a crossed belt
description: >-
  A crossed belt joins a 500 mm driver at 240 rpm to a 250 mm pulley 1.8 m away. It may carry 1.2
  kN. Find its length, its wrap and the power, then compare the open drive.
problem: belt
given:
  layout: crossed
  d1: 500 mm
  d2: 250 mm
  C: 1.8 m
  N1: 240 rpm
  Tmax: 1.2 kN
  mu: 0.3
find: [L, theta, P]
