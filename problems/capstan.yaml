linkwork: 1
title: Rope on a capstan
description: >-
  A rope takes three turns round a 250 mm drum at 30 rpm and hauls a wagon with 6 kN. Find the
  pull on the free end, and the power.
problem: belt
given:
  T1: 6 kN
  theta: 3 turns
  d1: 250 mm
  N1: 30 rpm
  mu: 0.2
find: [T2, P]
