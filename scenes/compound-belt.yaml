linkwork: 1
title: Compound belt drive
description: >-
  Two pulleys keyed to one countershaft let two belts share a ratio that would be too much for one.
  The ratios of the stages multiply, and so do the shares of speed that slip leaves them. The
  dynamo's load carries back through both belts to the engine.
params:
  large: { value: 900, min: 500, max: 1100, step: 10, label: Large pulley }
  small: { value: 450, min: 300, max: 480, step: 10, label: Small pulley }
  slip: { value: 2%, min: 0, max: 6, step: 0.5, label: Slip of each belt }
pulleys:
  engine: { at: [0, 0], diameter: 750 }
  small: { at: [1600, 600], diameter: small, label: Small pulley }
  large: { keyed: small, diameter: large, label: Large pulley }
  dynamo: { at: [3200, 0], diameter: 200, load: 30 N m }
belts:
  first: { over: [engine, small], slip: slip }
  second: { over: [large, dynamo], slip: slip }
drivers:
  - { body: engine, speed: 150 rpm cw }
