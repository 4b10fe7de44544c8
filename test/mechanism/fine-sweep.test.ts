import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { load } from "../../src/index";

const STEPS = 20_001;

const ENGINE = `
linkwork: 1
ground: { O: [0, 0] }
points: { A: [50, 0], B: [250, 0] }
links: { crank: { points: [O, A] }, rod: { points: [A, B] } }
sliders: { piston: { point: B } }
drivers: [{ body: crank, speed: 10 rad/s ccw }]`;

const worstOf = (values, gapAt) =>
  values.reduce((most, value, i) => Math.max(most, gapAt(value, i)), 0);

test("a sweep of many blocks has the closed form's angle in every frame", () => {
  const angles = load(ENGINE).sweep({ steps: STEPS }).column("angle(rod)");
  const exact = (i) => -Math.asin(Math.sin((2 * Math.PI * i) / STEPS) / 4);
  expect(worstOf(angles, (angle, i) => Math.abs(Math.sin((angle - exact(i)) / 2)))).toBeLessThan(
    1e-13,
  );
});

test("a column is the caller's own, however often and in whatever order it is asked for", () => {
  const sweep = load(ENGINE).sweep({ steps: STEPS });
  expect(sweep.column("x(O)")[STEPS - 1]).toBe(0);
  sweep.column("x(B)").fill(NaN);
  const speeds = sweep.column("v(A)");
  expect([sweep.column("x(B)")[0], speeds[STEPS - 1]]).toEqual(
    [0.25, 0.5].map((x) => expect.closeTo(x, 14)),
  );
});

test("a triad in a fine sweep is in the same poses as when each is solved alone", () => {
  const triad = load(
    readFileSync(new URL("../../scenes/stephenson-six-bar.yaml", import.meta.url), "utf8"),
  );
  const { at, bodies } = triad.solve();
  const sweep = triad.sweep({ steps: STEPS });
  const way = Math.sign(bodies.OA.omega);
  for (const name of Object.keys(bodies)) {
    const alphas = sweep.column(`alpha(${name})`);
    for (let i = 5; i < STEPS; i += 997) {
      const alone = triad.solve({ at: `${at + (way * 2 * Math.PI * i) / STEPS} rad` });
      expect(alphas[i]).toBeCloseTo(alone.bodies[name].alpha, 8);
    }
  }
});
