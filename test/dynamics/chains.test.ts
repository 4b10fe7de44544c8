import { describe, expect, it } from "vitest";
import { drawFreeSheet } from "../../src/figure/free/sheet";
import { load } from "../../src/index";
import { distance } from "../../src/math/vector";
import { restingAt } from "../../src/mechanism/free/start";
import { LinkworkError } from "../../src/text/error";
import { FREE_NAMES, textOf } from "../scenes/bundled";
import { free, modelOf, record, runOf, stateOf } from "./support";

const { PI, sin, cos, sqrt, abs } = Math;

it.each(FREE_NAMES)("%s draws without error", (name) => {
  const run = runOf(textOf(name));
  run.advance(0.05);
  const svg = drawFreeSheet(run.model.free, run.pose, run.time, { applied: run.applied });
  expect(svg).toContain("Simulated");
  expect(svg).not.toMatch(/NaN|Infinity/);
});

it("is left to the elements: the library refuses a free scene", () => {
  expect(() => load(textOf("free-four-bar"))).toThrow(/exact solving needs a driven chain/);
});

describe("the course's chains", () => {
  it("a triangle does not give", () => {
    const run = runOf(textOf("locked-triangle"));
    const before = stateOf(run).points.C.position;
    run.grab({ body: 1, local: [0.16, 0], target: [0.5, 0.5] }, 0.02);
    record(run, 0.5, 25, () => undefined);
    const { mobility, points } = stateOf(run);
    expect(mobility.actual).toBe(0);
    expect(distance(points.C.position, before)).toBeLessThan(1e-12);
    expect(Math.hypot(...(points.C.velocity as number[]))).toBeLessThan(1e-9);
  });

  it("a four-bar follows a hand along its one path", () => {
    const run = runOf(textOf("free-four-bar"));
    run.grab({ body: 1, local: [0.07, 0], target: [-0.2, 0.2] }, 0.02);
    record(run, 1, 50, () => undefined);
    expect(abs(run.pose.at - 0.75 * PI)).toBeLessThan(0.05);
  });

  it("a five-bar is somewhere else each time that its crank comes round", () => {
    const run = runOf(textOf("flopping-five-bar"));
    const states = record(run, 3.5, 700, () => stateOf(run));
    const [first, second] = [1, 2].map(
      (turns) => states.find(({ at }) => at > PI / 3 + 2 * PI * turns)!.points.D.position,
    );
    expect(states[0].mobility.actual).toBe(2);
    expect(distance(first, second)).toBeGreaterThan(0.01);
  });
});

describe("an engine", () => {
  /** T = F r sin θ (1 + r cos θ / √(l² − r² sin² θ)), for 40 N on a 60 mm crank and 200 mm rod. */
  const torqueAt = (angle: number): number =>
    40 * 0.06 * sin(angle) * (1 + (60 * cos(angle)) / sqrt(200 ** 2 - (60 * sin(angle)) ** 2));
  const weightless = (name: string): string => `${textOf(name)}gravity: 0 m/s²\n`;

  it("with no flywheel stalls where its torque falls to the load, and again once pushed over", () => {
    const run = runOf(weightless("stalling-engine"));
    for (const deadCentre of [PI, 2 * PI]) {
      record(run, 1.5, 100, () => undefined);
      expect(run.resting).toBe(true);
      expect(deadCentre - run.pose.at).toBeGreaterThan(0);
      expect(deadCentre - run.pose.at).toBeLessThan(0.35);
      expect(abs(torqueAt(run.pose.at))).toBeCloseTo(0.5, 2);
      run.push(run.model.motorised, 40, 0.02);
    }
  });

  it("with a flywheel runs at the speed at which the load takes the steam's work", () => {
    const run = runOf(weightless("flywheel-engine"), { flywheel: 6 });
    record(run, 4, 100, () => undefined);
    const from = run.pose.at;
    record(run, 2, 50, () => undefined);
    // Each turn has two strokes of 120 mm.
    const meanTorque = (2 * 40 * 0.12) / (2 * PI);
    expect((run.pose.at - from) / 2 / ((meanTorque - 0.5) / 0.08)).toBeCloseTo(1, 1);
  });

  it("stalls when its flywheel is lightened", () => {
    const run = runOf(textOf("flywheel-engine"), { flywheel: 0.1 });
    record(run, 3, 100, () => undefined);
    expect(run.resting).toBe(true);
    expect(run.pose.at).toBeLessThan(PI);
  });
});

it("stops in its last sound pose when the engine cannot hold a joint together", () => {
  const run = runOf(
    free(`ground: { O: [0, 0] }
points: { A: [100, 0], B: [200, 0], C: [300, 0] }
links:
  OA: { points: [O, A], mass: 1 g }
  AB: { points: [A, B], mass: 1 g }
  BC: { points: [B, C], mass: 1e6 kg }`),
  );
  for (let frame = 0; frame < 100; frame++) run.advance(0.01, 250);
  expect(run.torn).toBe(true);
  const { A, B } = stateOf(run).points;
  expect(distance(A.position, B.position)).toBeCloseTo(0.1, 6);
});

describe("what cannot run is refused by name", () => {
  const crank = (keys: string, more = "") =>
    free(`ground: { O: [0, 0], G: [0, 90] }
points: { A: [50, 0] }
links: { OA: { points: [O, A], ${keys} } }
${more}`);
  const triangle = textOf("locked-triangle").replace("length: left", "length: 900");

  it.each([
    [crank("mass: 0 kg"), /mass.*greater than zero/],
    [crank("mass: 3 mm"), /mass/],
    [crank("centre: G"), /centre of "OA" is G, which it does not carry/],
    [crank("thrust: 3 N"), /suits only a slider/],
    [crank("", "gravity: -9 m/s²"), /gravity.*zero or more/],
    [crank("", "springs: { s: { between: [A, A], stiffness: 3 N/m } }"), /names "A" twice/],
    [free(""), /nothing here can move/],
    [triangle, /cannot be joined up/],
    [textOf("worm-and-wheel"), /worm/],
    [textOf("differential"), /one plane/],
    [textOf("capstan"), /slips or hauls/],
  ])("%#", (text, message) => {
    expect(() => modelOf(text)).toThrow(message);
    expect(() => modelOf(text)).toThrow(LinkworkError);
  });

  it("as is a pose that the chain cannot reach", () => {
    const chain = modelOf(textOf("locked-triangle")).free;
    expect(() => restingAt(chain, 10)).toThrow(/does not let AC move/);
    expect(restingAt(modelOf(textOf("free-four-bar")).free, 200).at).toBeCloseTo(
      (200 * PI) / 180,
      9,
    );
  });
});
