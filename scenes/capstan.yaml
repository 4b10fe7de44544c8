linkwork: 1
title: Rope on a capstan
description: >-
  Each turn of rope on a drum multiplies the pull that a hand can hold, so a few turns haul a boat.
  The tension dies away exponentially over the creep arc, and the rest of the rope only sticks.
  Take off a turn, or ease the hand, and the drum spins inside the rope.
params:
  turns: { value: 2.5, min: 0.5, max: 4.5, step: 1, label: Turns }
  hold: { value: 150 N, min: 20, max: 400, step: 10, label: Pull of hand }
  haul: { value: 4000 N, min: 500, max: 8000, step: 100, label: Pull of boat }
pulleys:
  drum: { at: [0, 0], diameter: 400 }
belts:
  rope:
    over: [drum]
    turns: turns
    haul: haul
    hold: hold
    diameter: 20
    modulus: 600 MPa
    friction: 0.25
drivers:
  - { body: drum, speed: 20 rpm cw }
