linkwork: 1
title: A pair of spur gears
description: >-
  A pinion of 24 teeth and module 4 mm turns at 900 rpm, and its wheel at 300 rpm. Find the
  wheel's teeth, the centre distance and the circular pitch.
problem: gears
given:
  T1: 24
  m: 4 mm
  N1: 900 rpm cw
  N2: 300 rpm
find: [T2, C, pc]
