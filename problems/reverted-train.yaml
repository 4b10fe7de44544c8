linkwork: 1
title: A reverted train
description: >-
  The output must be in line with the input and turn ten times more slowly. The layshaft is 180 mm
  away, and the two pairs have modules of 3 and 4 mm. Choose the teeth.
problem: gears
given:
  N1: 1500 rpm
  VR: 1/10
  m: 3 mm
  m3: 4 mm
  C: 180 mm
design: { train: reverted }
