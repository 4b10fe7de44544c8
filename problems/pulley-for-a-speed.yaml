linkwork: 1
title: A pulley for a wanted speed
description: >-
  A motor at 1440 rpm carries a 150 mm pulley and must turn a fan at 600 rpm. The belt is 6 mm
  thick and slips by 2%. Find the fan's pulley and the speed of the belt.
problem: belt
given:
  N1: 1440 rpm
  d1: 150 mm
  N2: 600 rpm
  t: 6 mm
  s: 2%
find: [d2, v]
