linkwork: 1
title: Motion of a four-bar chain
aim: >-
  To find how the rocker's angle, its speed and the transmission angle change as the crank turns,
  and to locate the toggle poses.
theory:
  - >-
    By Grashof's rule the shortest link can turn right round if it and the longest come to no more
    than the other two. Here it is next to the frame, AD = 125 mm, so AB is a crank and CD rocks.
  - >-
    The transmission angle μ lies between the coupler and the rocker. The nearer it is to 90°, the
    more of the coupler's force turns the rocker. Without friction the power in equals the power
    out, so the mechanical advantage is the crank's speed divided by the rocker's.
scene: crank-rocker
procedure:
  - Watch a few turns, and see where the rocker stops and turns back.
  - Set the crank to each angle in the table, and take a reading.
  - Drag the crank until it is in line with the coupler, and take a reading. There are two such poses.
  - Plot a second series with a longer crank, if you have time.
columns:
  theta:
    label: Crank angle θ
    set: at
    values: [0, 30, 60, 90, 120, 150, 180, 210, 240, 270, 300, 330, 360]
  phi: { label: Rocker angle φ, read: angle(CD) }
  mu: { label: Transmission angle μ, read: transmission(C) }
  omega: { label: Rocker speed ω, read: omega(CD) }
  advantage: { label: Mechanical advantage, read: advantage(CD) }
graphs:
  - { x: theta, y: [phi, mu] }
  - { x: theta, y: omega }
questions:
  - Write out Grashof's inequality for this chain. How long could the crank be and still turn right round?
  - At which crank angles is μ least and greatest? Check both values by the cosine rule.
  - Through what angle does the rocker swing? Do its two strokes take the same time?
  - What happens to the mechanical advantage near a toggle pose, and why? Name a tool that uses this.
