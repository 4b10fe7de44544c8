linkwork: 1
title: Two speeds for one power
description: >-
  A belt of 0.9 kg/m may carry 1600 N. At what speed does it just transmit 12 kW? One answer lies
  on each side of its best speed.
problem: belt
given:
  P: 12 kW
  Tmax: 1600 N
  m: 0.9 kg/m
  mu: 0.3
  theta: 170 deg
find: [v]
