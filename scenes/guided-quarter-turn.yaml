linkwork: 1
title: Quarter turn with a guide pulley
description: >-
  A tilted guide pulley bends one span so that the belt both meets and leaves each pulley in its
  plane. The other span runs along the line where the two planes cross. Give the speed the other
  sign: unlike the plain quarter turn, this drive can reverse.
params:
  speed: { value: 170 rpm, min: -190, max: 190, step: 20, label: Line shaft speed }
  guide: { value: 750, min: 550, max: 950, step: 10, label: Place of guide }
pulleys:
  line: { at: [0, 0], diameter: 400, label: Line shaft }
  spindle: { at: [1500, 0], diameter: 340 }
  guide: { at: [guide, 0], diameter: 180 }
belts:
  flat: { over: [line, spindle, guide], quarterTurn: true, width: 45 }
drivers:
  - { body: line, speed: speed }
