linkwork: 1
title: Two belts and a countershaft
description: The ratios of the two stages multiply, and so do the shares of speed that slip leaves.
params:
  large: { value: 900, label: Large pulley }
  slip: { value: 3%, label: Slip of each belt }
  speed: { value: 150 rpm, label: Speed }
pulleys:
  engine: { at: [0, 0], diameter: 750 }
  small: { at: [1440, 420], diameter: 450, label: Small pulley }
  large: { keyed: small, diameter: large, label: Large pulley }
  dynamo: { at: [2880, 0], diameter: 250 }
belts:
  first: { over: [engine, small], slip: slip }
  second: { over: [large, dynamo], slip: slip, crossed: true }
drivers:
  - { body: engine, speed: speed cw }
exercise:
  ask: [omega(small), omega(dynamo)]
  vary:
    large: { min: 800, max: 1000, step: 50 }
    slip: { min: 2.5, max: 4, step: 0.5 }
    speed: { min: 100, max: 160, step: 5 }
