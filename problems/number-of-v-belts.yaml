linkwork: 1
title: How many V-belts?
description: >-
  A compressor takes 45 kW through V-belts in 38° grooves. Each has a mass of 0.35 kg/m and may
  carry 750 N. How many are needed?
problem: belt
given:
  layout: open
  P: 45 kW
  d1: 280 mm
  N1: 1440 rpm
  d2: 800 mm
  C: 1.2 m
  groove: 38 deg
  mu: 0.2
  m: 0.35 kg/m
  Tmax: 750 N
find: [n]
