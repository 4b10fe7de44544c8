linkwork: 1
title: Through a line shaft
description: >-
  An engine at 180 rpm drives a line shaft, and the line shaft drives a grinder. Each belt loses
  2.5% to slip. Find the grinder's speed.
problem: belt
given:
  N1: 180 rpm cw
  d1: 800 mm
  d2: 400 mm
  d3: 720 mm
  d4: 200 mm
  s1: 2.5%
  s2: 2.5%
keyed: [[2, 3]]
find: [N4, eta]
