linkwork: 1
title: Length and wrap of a crossed belt
description: A crossed belt turns the second shaft the other way, and wraps both pulleys equally.
params:
  large: { value: 500 mm, label: Driver's diameter }
  small: { value: 250 mm, label: Driven diameter }
  centres: { value: 1.5 m, label: Centre distance }
problem: belt
given: { layout: crossed, d1: large, d2: small, C: centres }
exercise:
  ask: [L, theta]
  vary:
    large: { min: 450, max: 650, step: 25 }
    small: { min: 250, max: 350, step: 25 }
    centres: { min: 1.2, max: 1.6, step: 0.1 }
