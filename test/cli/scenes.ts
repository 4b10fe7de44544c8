/** Crank r = 50 mm and rod l = 130 mm. Upright, they make a 5-12-13 triangle with the guide. */
export const ENGINE = `linkwork: 1
title: Engine
params:
  r: 50
  l: 130
ground:
  O: [0, 0]
points:
  A: [0, 50]
  B: [120, 0]
links:
  crank: { points: [O, A], length: r }
  rod: { points: [A, B], length: l }
sliders:
  piston: { point: B }
pins:
  A: { radius: 10 }
drivers:
  - { body: crank, angle: 90, speed: 10 rad/s ccw }
`;

/** The piston's distance from the crankshaft, in metres. */
export const pistonAt = (angle: number, r = 0.05, l = 0.13): number =>
  r * Math.cos(angle) + Math.sqrt(l ** 2 - (r * Math.sin(angle)) ** 2);

/** Its velocity at 10 rad/s. */
export const pistonVelocityAt = (angle: number, r = 0.05, l = 0.13): number =>
  (-10 * r * Math.sin(angle) * pistonAt(angle, r, l)) /
  Math.sqrt(l ** 2 - (r * Math.sin(angle)) ** 2);

/** Pushed by its piston, which has dead centres at l − r = 80 mm and l + r = 180 mm. */
export const PUSHED_ENGINE = ENGINE.replace(
  "body: crank, angle: 90, speed: 10 rad/s ccw",
  "body: piston, position: 120, speed: 0.5 m/s",
);

/** The crank is half the distance between the pivots: the lever swings 60°, in a ratio of 2 to 1. */
export const SLOTTED_LEVER = `linkwork: 1
ground:
  A: [0, 0]
  C: [0, 200]
points:
  B: [100, 200]
  P: [200, 400]
links:
  crank: { points: [C, B], length: 100 }
  lever: { points: [A, P] }
sliders:
  block: { point: B, guide: lever }
drivers:
  - { body: crank, angle: 0, speed: 10 rad/s ccw }
`;

/** s + l = 140 mm is less than p + q = 170 mm, and the shortest link is beside the frame. */
export const CRANK_ROCKER = `linkwork: 1
ground:
  A: [0, 0]
  D: [100, 0]
points:
  B: [0, 40]
  C: [80, 78]
links:
  AB: { points: [A, B], length: 40 }
  BC: { points: [B, C], length: 90 }
  CD: { points: [D, C], length: 80 }
drivers:
  - { body: AB, angle: 90, speed: 120 rpm cw }
`;

/** The engine with a sketch so far from its stated pose that it earns a warning. */
export const BADLY_SKETCHED = ENGINE.replace("angle: 90", "angle: 10");

/** The engine with its rod under another name, which may be any text. */
export const withRodNamed = (name: string): string =>
  ENGINE.replace("rod:", () => `${JSON.stringify(name)}:`);

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
