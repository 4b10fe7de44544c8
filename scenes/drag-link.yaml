linkwork: 1
title: Drag link
description: >-
  The frame is the shortest link, so both side links turn right round. The driver turns steadily,
  but the follower hurries through one part of each turn and lingers through the rest. Watch its ω
  in the table, then shorten the frame.
params:
  frame: { value: 35, min: 10, max: 55, label: Frame AD }
  crank: { value: 70, min: 60, max: 90, label: Crank AB }
  follower: { value: 80, min: 60, max: 100, label: Follower CD }
  speed: { value: 60 rpm, min: 10, max: 200, label: Speed }
ground:
  A: [0, 0]
  D: [frame, 0]
points:
  B: [-12, 69]
  C: [72, 72]
links:
  AB: { points: [A, B], length: crank, label: Crank }
  BC: { points: [B, C], length: 85, label: Coupler }
  CD: { points: [D, C], length: follower, label: Follower }
pins:
  A: { radius: 8 }
  B: { radius: 6 }
  C: { radius: 6 }
  D: { radius: 8 }
drivers:
  - { body: AB, angle: 100, speed: speed ccw }
traces: [C]
