linkwork: 1
title: Quarter-turn belt
description: >-
  A belt can join shafts at right angles, seen here along each shaft in turn. It stays on only if it
  comes to each pulley in that pulley's plane, though it may leave at a slant. So the drive runs one
  way only: reversed, it would throw the belt.
params:
  centres: { value: 1500, min: 1100, max: 2200, step: 10, label: Centre distance }
  spindle: { value: 300, min: 200, max: 450, step: 10, label: Spindle pulley }
pulleys:
  line: { at: [0, 0], diameter: 400, face: 84, label: Line shaft }
  spindle: { at: [centres, 0], diameter: spindle, face: 84 }
belts:
  flat: { over: [line, spindle], quarterTurn: true, width: 60 }
drivers:
  - { body: line, speed: 180 rpm ccw }
