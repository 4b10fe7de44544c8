linkwork: 1
title: Speeds in an epicyclic train
aim: >-
  To find how the arm's speed depends on those of the sun and the ring, and to check the tabular
  method.
theory:
  - >-
    Seen from the arm, the train is a simple one in which the planet is an idler. So, with
    counter-clockwise speeds positive, (sun − arm) ÷ (ring − arm) = −ring's teeth ÷ sun's teeth.
  - >-
    Two speeds must be given to fix the third. Here the sun has 24 teeth, each planet 24 and the
    ring 72, and both the sun and the ring are driven.
scene: |
  linkwork: 1
  title: Epicyclic train with two inputs
  params:
    ring: { value: 100 rpm, min: -300, max: 600, step: 10, label: Ring speed }
    sun: { value: 300 rpm, min: 60, max: 600, step: 30, label: Sun speed }
  gears:
    sun: { teeth: 24, module: 3 }
    planet: { teeth: 24, carrier: arm, count: 3 }
    ring: { teeth: 72, internal: true, coaxial: sun }
  arms:
    arm: { coaxial: sun }
  meshes: [[sun, planet], [planet, ring]]
  drivers:
    - { body: sun, speed: sun ccw }
    - { body: ring, speed: ring ccw }
procedure:
  - Set each ring speed in the table. Watch which way the arm and the planets turn, and take a reading.
  - Change the sun's speed to 600 rpm, and take a second series.
columns:
  Nring: { label: Ring speed, set: ring, values: [-300, -200, -100, 0, 100, 200, 400] }
  Narm: { label: Arm speed, read: omega(arm), unit: rpm }
  Nplanet: { label: Planet speed, read: omega(planet), unit: rpm }
  sunOnArm: { label: Sun − arm, unit: rpm, formula: sun - Narm }
  ringOnArm: { label: Ring − arm, unit: rpm, formula: Nring - Narm }
  ratio: { label: Their ratio, formula: sunOnArm / ringOnArm }
graphs:
  - { x: Nring, y: [Narm, Nplanet] }
questions:
  - text: Use the tabular method to find the arm's speed with the ring held, and compare it with your reading.
    lines: 5
  - At what ring speed does the arm stand still? What kind of train is it then?
  - Where do the two lines of the first series cross? Set that speed, and describe what you see.
  - Why does the last column not change? Why do the planet's teeth not come into it?
