linkwork: 1
title: Crank and slotted lever quick return
aim: To find how a shaper's stroke and time ratio depend on the length of its crank.
theory:
  - >-
    The ram is at the end of a stroke when the lever is a tangent to the crank's circle. The crank
    turns steadily, so the time ratio is the cutting angle α divided by the return angle β, and
    α + β = 360°.
  - >-
    With a crank CB = r and centres AC = c, the right-angled triangle ABC gives cos(β/2) = r/c. A
    lever of length L gives a stroke of 2Lr/c.
scene: slotted-lever
procedure:
  - Watch the ram, and note which of its strokes is the slower.
  - Set the crank to each length in the table. Watch the cutting and return angles, and take a reading.
  - Change the centres AC to 240 mm, and take a second series.
columns:
  r: { label: Crank r, set: crank, values: [50, 70, 90, 110, 130, 150] }
  stroke: { label: Stroke, read: stroke(ram) }
  ratio: { label: Time ratio, read: timeRatio(ram) }
  beta: { label: Return angle β, unit: deg, formula: 360 / (1 + ratio) }
  cosine: { label: cos(β/2), formula: cos(beta / 2) }
  sizes: { label: r/c, formula: r / centres }
graphs:
  - { x: r, y: stroke }
  - { x: r, y: ratio }
questions:
  - Why is the angle ABC a right angle at the end of a stroke? Use it to show that cos(β/2) = r/c.
  - Find the slope of the graph of stroke against crank length. What should it be?
  - What crank would give a time ratio of 1.5? Work it out, and then try it.
  - With a 120 mm crank at 60 rpm, find the ram's mean speed as it cuts and as it returns.
