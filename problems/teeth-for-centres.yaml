linkwork: 1
title: Whole teeth for given centres
description: >-
  Two shafts about 300 mm apart are to turn at 700 and 200 rpm, with gears of module 7 mm. Choose
  the teeth, and find the true centre distance.
problem: gears
given:
  N1: 700 rpm
  N2: 200 rpm
  m: 7 mm
  C: 300 mm
design: { train: pair }
