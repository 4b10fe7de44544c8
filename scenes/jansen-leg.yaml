linkwork: 1
title: Jansen's walking leg
description: >-
  One crank makes the foot F step: slowly and almost level along the ground, then quickly up and
  over. Theo Jansen found these lengths by evolving them on a computer. Change one by a few
  millimetres and see how easily the step is spoiled.
params:
  crank: { value: 150, min: 100, max: 155, label: Crank OA }
  upper: { value: 500, min: 480, max: 520, label: Rod AB }
  lower: { value: 619, min: 600, max: 625, label: Rod AC }
  speed: { value: 30 rpm, min: 5, max: 90, label: Speed }
ground:
  O: [0, 0]
  Q: [-380, -78]
points:
  A: [150, 0]
  B: [-240, 310]
  C: [-270, -460]
  D: { link: hip, distances: [401, 558], side: left }
  E: [-590, -280]
  F: { link: foot, distances: [490, 657], side: left }
links:
  crank: { points: [O, A], length: crank }
  AB: { points: [A, B], length: upper, label: Rod }
  AC: { points: [A, C], length: lower, label: Rod }
  hip: { points: [Q, B], length: 415 }
  QC: { points: [Q, C], length: 393 }
  DE: { points: [D, E], length: 394 }
  foot: { points: [C, E], length: 367 }
pins:
  O: { radius: 10 }
  A: { radius: 8 }
  Q: { radius: 10 }
  C: { radius: 8 }
drivers:
  - { body: crank, angle: 0, speed: speed ccw }
