import { describe, expect, it } from "vitest";
import { DEGREE } from "../../src/math/angle";
import { distance } from "../../src/math/vector";
import type { Mechanism } from "../../src/mechanism/mechanism";
import { mechanismOf } from "./bundled";

// Each test checks what a scene's description tells the student to look for.

/** Reads quantities over a scene's cycle: for a crank that turns round, at every degree. */
function cycleOf(mechanism: Mechanism): (quantity: string) => number[] {
  const sweep = mechanism.sweep({ steps: 360 });
  return (quantity) => [...sweep.column(quantity)];
}

const cycle = (name: string, set?: Record<string, number>): ((quantity: string) => number[]) =>
  cycleOf(mechanismOf(name, set));

const summary = (name: string, set?: Record<string, number>) =>
  mechanismOf(name, set).sweep({ steps: 1 }).summary;

const spread = (values: number[]): number => Math.max(...values) - Math.min(...values);

const unevenness = (values: number[]): number => Math.max(...values) / Math.min(...values);

const indexOfGreatest = (values: number[]): number => values.indexOf(Math.max(...values));

const closeTo = (values: number[]): unknown[] => values.map((value) => expect.closeTo(value, 8));

describe("four-bar chains", () => {
  it.each([
    ["crank-rocker", "crank-rocker"],
    ["beam-engine", undefined],
    ["drag-link", "double-crank"],
    ["double-rocker", "double-rocker"],
  ])("%s has a driver that turns right round", (name, type) => {
    expect(summary(name).fullRotation).toBe(true);
    expect(mechanismOf(name).fourBar?.type).toBe(type);
  });

  it("the beam's ends move opposite ways, in the ratio of its arms", () => {
    const read = cycle("beam-engine", { arm: 400 });
    for (const axis of ["vx", "vy"]) {
      expect(read(`${axis}(E)`)).toEqual(closeTo(read(`${axis}(B)`).map((v) => (-v * 400) / 450)));
    }
    expect(summary("beam-engine").rockers).toHaveProperty("beam");
  });

  it("the coupling rod never turns, and its wheels turn alike", () => {
    const read = cycle("coupling-rod");
    expect(read("omega(BC)")).toEqual(closeTo(Array(360).fill(0)));
    expect(read("omega(CD)")).toEqual(closeTo(read("omega(AB)")));
  });

  it("the drag link's follower hurries and lingers, less so on a shorter frame", () => {
    const [written, shorter] = [35, 10].map((frame) =>
      unevenness(cycle("drag-link", { frame })("omega(CD)")),
    );
    expect(written).toBeGreaterThan(2);
    expect(shorter).toBeLessThan(written);
  });

  it("the triple rocker's crank stops at two dead centres", () => {
    const mechanism = mechanismOf("triple-rocker");
    expect(mechanism.fourBar).toMatchObject({ grashof: "non-grashof", type: "triple-rocker" });
    const ends = [...mechanism.sweep({ steps: 2 }).frames()];
    expect(ends.map(({ status }) => status)).toEqual(["dead-centre", "dead-centre"]);
  });
});

describe("slider-crank chains", () => {
  it("the piston is fastest before the crank is upright, and quickens most at 0°", () => {
    const read = cycle("engine");
    const crankAt = (index: number): number => read("angle(crank)")[index];
    const fastest = crankAt(indexOfGreatest(read("vx(B)").map((v) => -v)));
    expect(fastest).toBeGreaterThan(70 * DEGREE);
    expect(fastest).toBeLessThan(90 * DEGREE);
    expect(Math.cos(crankAt(indexOfGreatest(read("a(B)"))))).toBeCloseTo(1, 9);
    expect(summary("engine").sliders.piston.timeRatio).toBeCloseTo(1, 6);
    expect(summary("engine", { offset: 50 }).sliders.piston.timeRatio).toBeGreaterThan(1.05);
  });

  it.each([
    ["slotted-lever", {}, 120 / 300],
    ["whitworth", {}, 55 / 120],
    ["whitworth", { centres: 75 }, 75 / 120],
  ])("%s %o returns quickly", (name, set, cosine) => {
    const half = Math.acos(cosine);
    expect(summary(name, set).sliders.ram.timeRatio).toBeCloseTo((Math.PI - half) / half, 6);
  });

  it("Whitworth's ram goes one way while the crank pin is above the line of stroke", () => {
    const read = cycle("whitworth");
    const heights = read("y(A)");
    expect(new Set(read("vx(R)").map((v, k) => Math.sign(v * heights[k]))).size).toBe(1);
    expect(Math.max(...read("omega(bar)"))).toBeLessThan(0);
  });

  it("the oscillating cylinder swings back faster than it swings over", () => {
    expect(summary("oscillating-cylinder").fullRotation).toBe(true);
    const omegas = cycle("oscillating-cylinder")("omega(cylinder)");
    const fastest = [Math.max(...omegas), -Math.min(...omegas)];
    expect(unevenness(fastest)).toBeCloseTo((230 + 60) / (230 - 60), 6);
  });

  it("the pendulum pump's stroke is twice its crank", () => {
    expect(summary("pendulum-pump").sliders.piston.stroke).toBeCloseTo(0.11, 9);
  });

  it("each piston of the rotary engine has a Coriolis acceleration", () => {
    const read = cycle("rotary-engine");
    for (const piston of ["first", "second", "third"]) {
      expect(Math.max(...read(`coriolis(${piston})`))).toBeGreaterThan(1000);
    }
  });
});

describe("double-slider chains", () => {
  it.each([170, 50])("the trammel's pen at %d mm draws the ellipse of its two distances", (pen) => {
    const read = cycle("elliptic-trammel", { pen });
    const ys = read("y(P)");
    const radii = read("x(P)").map((x, k) => 1000 * Math.hypot(x / pen, ys[k] / (pen - 100)));
    expect(radii).toEqual(closeTo(Array(360).fill(1)));
  });

  it("the Scotch yoke's motion is simple harmonic", () => {
    const read = cycle("scotch-yoke");
    const omega = (100 * Math.PI) / 30;
    expect(read("ax(Y)")).toEqual(closeTo(read("x(B)").map((x) => -omega * omega * x)));
    expect(read("x(Y)")).toEqual(closeTo(read("x(B)")));
  });

  it("Oldham's parts turn alike, and M goes round a small circle at twice their speed", () => {
    const read = cycle("oldham-coupling");
    for (const part of ["disc", "output"]) {
      expect(read(`omega(${part})`)).toEqual(closeTo(read("omega(input)")));
    }
    const ys = read("y(M)");
    expect(read("x(M)").map((x, k) => Math.hypot(x - 0.014, ys[k]))).toEqual(
      closeTo(Array(360).fill(0.014)),
    );
    expect(read("v(M)")).toEqual(closeTo(read("omega(input)").map((omega) => 2 * omega * 0.014)));
  });
});

describe("straight lines", () => {
  it("Peaucellier's line is exact, and bends when the crank differs from OQ", () => {
    const inverted = (0.165 ** 2 - 0.075 ** 2) / (2 * 0.06);
    expect(cycle("peaucellier")("x(P)")).toEqual(closeTo(Array(360).fill(inverted)));
    expect(spread(cycle("peaucellier", { crank: 70 })("x(P)"))).toBeGreaterThan(0.005);
  });

  it("Watt's point moves within a degree of upright near the middle of its stroke", () => {
    const mechanism = mechanismOf("watt-linkage");
    for (const at of [-15, -5, 5, 15]) {
      const [vx, vy] = mechanism.solve({ at }).points.P.velocity;
      expect(Math.abs(vx! / vy!)).toBeLessThan(DEGREE);
    }
  });
});

describe("more links", () => {
  it("the toggle's links come almost into line, where the ram hardly moves", () => {
    const read = cycle("toggle");
    const slopes = read("angle(QB)").map((angle) => Math.abs(Math.sin(angle)));
    const flattest = Math.min(...slopes);
    expect(flattest).toBeLessThan(10 * DEGREE);
    expect(Math.min(...read("y(B)"))).toBeGreaterThan(0);
    const speeds = read("v(D)");
    const near = speeds.filter((_, k) => slopes[k] < flattest + DEGREE);
    expect(Math.max(...near)).toBeLessThan(0.1 * read("v(A)")[0]);
  });

  it("the five-bar has two degrees of freedom, and a new curve for a new ratio", () => {
    expect(mechanismOf("five-bar").mobility.actual).toBe(2);
    const [one, other] = [-2, 1].map((ratio) => {
      const frames = [...mechanismOf("five-bar", { ratio }).sweep().frames()];
      return frames.map(({ points }) => points.C.position);
    });
    const gaps = one.map((place) => Math.min(...other.map((each) => distance(place, each))));
    expect(Math.max(...gaps)).toBeGreaterThan(0.01);
  });

  it("Stephenson's plate cannot be solved two links at a time", () => {
    const { steps } = mechanismOf("stephenson-six-bar").motion.plan;
    expect(steps).toContainEqual(expect.objectContaining({ kind: "Newton" }));
  });

  it("Jansen's foot is slow and level on the ground, and quick over the top", () => {
    const read = cycle("jansen-leg");
    const heights = read("y(F)");
    const ground = Math.min(...heights) + 0.03 * spread(read("x(F)"));
    const down = read("v(F)").filter((_, k) => heights[k] < ground);
    const up = read("v(F)").filter((_, k) => heights[k] >= ground);
    expect(down.length).toBeGreaterThan(180);
    expect(Math.max(...up)).toBeGreaterThan(2 * Math.max(...down));
  });
});
