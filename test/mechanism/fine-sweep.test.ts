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

test("a crank in a fine sweep is on its circle at the exact angle in every frame", () => {
  const sweep = load(ENGINE).sweep({ steps: STEPS });
  const [xs, ys] = [sweep.column("x(A)"), sweep.column("y(A)")];
  const gapAt = (x, i) => {
    const angle = (2 * Math.PI * i) / STEPS;
    return Math.hypot(x - 0.05 * Math.cos(angle), ys[i] - 0.05 * Math.sin(angle));
  };
  expect(worstOf(xs, gapAt)).toBeLessThan(2e-16);
});

test("columns are right when there is room to keep only a few of them at once", () => {
  const steps = 1_000_000;
  const sweep = load(ENGINE).sweep({ steps });
  // At a quarter turn the crank stands upright, and the rod does not turn.
  const slope = 1 / Math.sqrt(15);
  const exact = {
    "alpha(rod)": 100 * slope,
    "x(A)": 0,
    "vx(B)": -0.5,
    "omega(rod)": 0,
    "ay(A)": -5,
    "x(B)": 0.05 / slope,
    "position(piston)": 0.05 / slope,
    "ax(B)": 5 * slope,
  };
  for (const [name, value] of Object.entries(exact)) {
    expect(sweep.column(name)[steps / 4], name).toBeCloseTo(value, 11);
  }
});
