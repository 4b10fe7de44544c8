linkwork: 1
title: Serpentine belt
description: >-
  One ribbed belt drives all of an engine's accessories, and those on its back turn the other way.
  The tension steps up at each loaded pulley, and falls all at once round the crankshaft. The water
  pump has only the flat back to grip: load it until it slips, and see that the others carry on.
params:
  pump: { value: 4 N m, min: 0, max: 16, step: 0.5, label: Load on water pump }
  compressor: { value: 16 N m, min: 0, max: 40, step: 1, label: Load on compressor }
  speed: { value: 2000 rpm, min: 700, max: 5000, step: 100, label: Engine speed }
pulleys:
  crankshaft: { at: [0, 0], diameter: 190 }
  idler: { at: [210, 40], diameter: 80 }
  compressor: { at: [480, 20], diameter: 150, load: compressor }
  alternator: { at: [450, 280], diameter: 90, load: 8 N m }
  pump: { at: [130, 270], diameter: 130, load: pump, label: Water pump }
  steering: { at: [-220, 250], diameter: 150, load: 6 N m }
belts:
  ribbed:
    over: [crankshaft, idler, compressor, alternator, pump, steering]
    outside: [idler, pump]
    groove: 40
    width: 21
    thickness: 4.5
    density: 1100 kg/m3
    modulus: 600 MPa
    friction: 0.35
    initialTension: 480 N
drivers:
  - { body: crankshaft, speed: speed cw }
