linkwork: 1
title: Diameters from their sum
description: >-
  Two shafts 2 m apart turn at 360 and 900 rpm, and their pulleys' diameters add up to 840 mm.
  Find both, and the length of an open belt.
problem: belt
given:
  N1: 360 rpm
  N2: 900 rpm
  C: 2 m
equations: [d1 + d2 = 840 mm]
find: [d1, d2, L]
