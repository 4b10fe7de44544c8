linkwork: 1
title: Piston motion in a slider-crank
aim: >-
  To measure the piston's position, velocity and acceleration through one turn, and to compare them
  with the approximate formulas.
theory:
  - >-
    The crank of radius r turns steadily at ω, and θ is measured from inner dead centre. With
    n = rod ÷ crank and no offset, the piston's motion away from the crankshaft is nearly
  - v = −ωr (sin θ + sin 2θ / 2n)  and  a = −ω²r (cos θ + cos 2θ / n).
  - The terms in 2θ come from the slant of the rod. Without them the motion would be simple harmonic.
scene: engine
procedure:
  - Set the crank to each angle in the table, and take a reading.
  - Find where the acceleration changes sign, and take further readings close to it.
  - Shorten the rod to 140 mm, and repeat the readings from 0° to 180°.
columns:
  theta:
    label: Crank angle θ
    set: at
    values: [0, 30, 60, 90, 120, 150, 180, 210, 240, 270, 300, 330, 360]
  x: { label: Position OB, read: position(piston) }
  v: { label: Velocity, read: vx(B) }
  vFormula:
    label: v by formula
    unit: m/s
    formula: -(2 * pi * speed / 60) * (crank / 1000) * (sin(theta) + sin(2 * theta) * crank / (2 * rod))
  a: { label: Acceleration, read: ax(B) }
  aFormula:
    label: a by formula
    unit: m/s²
    formula: -((2 * pi * speed / 60) ^ 2) * (crank / 1000) * (cos(theta) + cos(2 * theta) * crank / rod)
graphs:
  - { x: theta, y: [v, vFormula] }
  - { x: theta, y: [a, aFormula] }
questions:
  - What is the stroke? Has the piston made half of it at θ = 90°? Explain.
  - At what crank angle is the piston fastest, and what is its acceleration there?
  - Why is the acceleration greater at inner dead centre than at outer dead centre?
  - Where is the formula for a furthest from your readings? Does a shorter rod make it better or worse?
