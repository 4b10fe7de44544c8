linkwork: 1
title: Creep and slip of a flat belt
aim: >-
  To measure a belt's tensions and its loss of speed as the load rises, and to find the load at
  which it slips.
theory:
  - >-
    The load sets the difference of the tensions, T₁ − T₂ = torque ÷ pitch radius, while their sum
    stays at twice the initial tension. The tight side is stretched more and so runs faster. The
    driven pulley keeps pace with the slack side, and loses a little speed: this is creep.
  - >-
    Friction can hold no more than (T₁ − Tc)/(T₂ − Tc) = e^(μθ), where Tc = mv². Past that the
    belt slips and the driven pulley stalls. The pulleys are 200 mm and 400 mm across and 900 mm
    apart, and μ = 0.3. The belt is 100 mm by 5 mm, with m = 0.5 kg/m and E = 100 MPa.
scene: |
  linkwork: 1
  title: Belt rig with a brake
  params:
    load: { value: 100 N m, min: 0, max: 250, step: 1, label: Brake torque }
    tension: { value: 1000 N, min: 600, max: 1400, step: 50, label: Initial tension }
    speed: { value: 960 rpm, min: 300, max: 1800, step: 20, label: Motor speed }
  pulleys:
    motor: { at: [900, 0], diameter: 200 }
    brake: { at: [0, 0], diameter: 400, load: load }
  belts:
    flat:
      over: [motor, brake]
      width: 100
      thickness: 5
      density: 1000 kg/m3
      modulus: 100 MPa
      friction: 0.3
      initialTension: tension
  drivers:
    - { body: motor, speed: speed ccw }
procedure:
  - Set each brake torque in the table. Watch the creep arcs grow, and take a reading.
  - Find the greatest torque that the belt carries without slipping, and take a reading there.
  - Raise the initial tension to 1200 N, and take a second series.
columns:
  torque: { label: Brake torque, set: load, values: [0, 25, 50, 75, 100, 125, 150, 175] }
  T1: { label: Tight side T₁, read: tight(flat) }
  T2: { label: Slack side T₂, read: slack(flat) }
  ratio: { label: T₁/T₂, formula: T1 / T2 }
  N2: { label: Driven speed, read: omega(brake), unit: rpm }
  creep: { label: Creep, read: creep(flat) }
graphs:
  - { x: torque, y: [T1, T2] }
  - { x: torque, y: creep }
questions:
  - Why is the driven speed with no load not exactly half the motor's?
  - Show from your readings that the creep is close to (T₁ − T₂) ÷ EA, where A is the belt's section.
  - text: Work out the torque at which the belt should slip, and compare it with yours. On which pulley does it slip, and why?
    lines: 5
  - What does a greater initial tension do to the creep, and to the torque at which the belt slips?
