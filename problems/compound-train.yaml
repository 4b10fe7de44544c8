linkwork: 1
title: A compound train
description: >-
  A motor at 1440 rpm drives a winch through two pairs of gears, with wheels 2 and 3 on one shaft.
  Find the winch's speed and sense.
problem: gears
given:
  T1: 20
  T2: 60
  T3: 18
  T4: 72
  N1: 1440 rpm cw
keyed: [[2, 3]]
find: [VR, N4]
