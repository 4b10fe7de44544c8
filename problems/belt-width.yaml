linkwork: 1
title: Width of a leather belt
description: >-
  A leather belt 8 mm thick is to carry 18 kW without its stress passing 2.2 MPa. Its own mass
  adds to the tension, and that mass depends on the width. Find the width.
problem: belt
given:
  layout: open
  P: 18 kW
  d1: 360 mm
  N1: 960 rpm
  N2: 400 rpm
  C: 2.5 m
  t: 8 mm
  rho: 980 kg/m3
  sigma: 2.2 MPa
  mu: 0.32
neglect: [thickness]
find: [b]
