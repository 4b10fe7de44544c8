linkwork: 1
title: Speed lost to creep
description: >-
  A belt is stressed to 1.6 MPa on its tight side and 0.6 MPa on its slack side, so it shortens as
  it passes over the driver. Find the driven speed.
problem: belt
given:
  d1: 600 mm
  d2: 1500 mm
  N1: 300 rpm
  E: 120 MPa
  sigma1: 1.6 MPa
  sigma2: 0.6 MPa
find: [creep, N2]
