linkwork: 1
title: Which pulley slips first?
description: >-
  The larger pulley has more wrap, but its face is smoother. Find where the belt slips, and the
  power that an initial tension of 900 N allows.
problem: belt
given:
  layout: open
  d1: 250 mm
  d2: 500 mm
  C: 1.4 m
  N1: 1000 rpm
  mu1: 0.35
  mu2: 0.22
  T0: 900 N
find: [theta, P]
