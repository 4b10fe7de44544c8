linkwork: 1
title: Steps of a cone pulley
description: >-
  A countershaft at 200 rpm is to turn a lathe at 100, 160 or 250 rpm with one open belt. Its
  smallest step is 160 mm. Find all the others.
problem: belt
given:
  layout: open
  N1: 200 rpm
  d1: 160 mm
  C: 900 mm
design: { speeds: [100 rpm, 160 rpm, 250 rpm] }
