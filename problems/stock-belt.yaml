linkwork: 1
title: Centres for a stock belt
description: >-
  The stores hold an endless belt 2500 mm long. How far apart must pulleys of 180 and 450 mm stand
  to take it?
problem: belt
given:
  layout: open
  d1: 180 mm
  d2: 450 mm
  L: 2500 mm
find: [C, theta]
