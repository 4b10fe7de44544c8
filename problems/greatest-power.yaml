linkwork: 1
title: Speed for the greatest power
description: >-
  A faster belt carries more power until centrifugal tension takes a third of its strength. Find
  that speed and that power for a belt of 120 by 8 mm.
problem: belt
given:
  b: 120 mm
  t: 8 mm
  rho: 1100 kg/m3
  sigma: 2.4 MPa
  mu: 0.3
  theta: 160 deg
find: [vopt, Pmax]
