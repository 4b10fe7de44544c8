import { describe, expect, it } from "vitest";
import { DEGREE, TURN } from "../../src/math/angle";
import { add, polar } from "../../src/math/vector";
import { apex, bar, expectNear, open, pushing, sliderCrank, turning } from "./support/examples";

const fiveBar = (first: number, second: number, length = 5) =>
  open({
    ground: { A: [0, 0], E: [4, 0] },
    points: { B: [1, 0], C: [3, 4], D: [5, 0] },
    links: {
      AB: bar("A", "B"),
      BC: bar("B", "C", length),
      DC: bar("D", "C", length),
      ED: bar("E", "D"),
    },
    drivers: [
      { body: "AB", speed: `${first} rad/s` },
      { body: "ED", speed: `${second} rad/s` },
    ],
  });

describe("a five-bar", () => {
  it.each([
    [1, 1, 1],
    [2, -1, 2],
    [2, 3, 2],
    [-7, 5, 7],
    [1, 0, 1],
    [1, 20, 1],
    [13, 12, 13],
    [30, 1, 30],
  ])("at %d and %d rad/s repeats after %d turns", (first, second, turns) => {
    const { summary } = fiveBar(first, second).sweep();
    expect(summary.periodic).toBe(true);
    expectNear(summary.travel, turns * TURN);
  });

  it.each([
    [Math.SQRT2, 1],
    [Math.SQRT1_2, Math.SQRT2],
    [14 / 13, 1],
  ])(
    "with speeds in the ratio %d is not periodic, and shows one turn of its slower crank",
    (ratio, turns) => {
      const mechanism = fiveBar(1, ratio);
      const { summary } = mechanism.sweep();
      expect(summary).toMatchObject({ periodic: false, fullRotation: true, limits: null });
      expectNear(summary.travel, turns * TURN);
      for (const at of [100, 9000, -9000]) {
        const [B, D] = [polar(1, at * DEGREE), add([4, 0], polar(1, ratio * at * DEGREE))];
        expectNear(mechanism.solve({ at }).points.C.position, apex(B, 5, D, 5));
      }
    },
  );

  it("stops where its cranks pull it straight", () => {
    // Turning opposite ways from 0, the crank pins stay 4 apart in x and part by 2 sin θ in y.
    const limit = Math.asin(Math.sqrt(4.2 ** 2 - 16) / 2);
    expectNear(fiveBar(1, -1, 2.1).sweep().summary.limits, [-limit, limit]);
  });

  it("warns when a still first driver holds the other", () => {
    expect(fiveBar(0, 1).warnings[0]).toContain("AB has no speed");
  });
});

describe("a lone body", () => {
  it("that turns has a cycle of one turn", () => {
    const crank = open(
      { ground: { O: [0, 0] }, points: { A: [2, 0] }, links: { OA: bar("O", "A") } },
      turning("OA"),
    );
    expectNear(crank.sweep().summary.travel, TURN);
    expectNear(crank.solve({ at: 90 }).points.A.velocity, [-2, 0]);
  });

  it("that slides is cut off, with a warning", () => {
    const block = open(
      { points: { A: [0, 0] }, sliders: { block: { point: "A" } } },
      pushing("block"),
    );
    expectNear(block.solve({ at: 0.5 }).points.A.position, [0.5, 0]);
    expect(block.warnings[0]).toContain("block can slide away without end");
  });
});

describe("a sweep", () => {
  const engine = open(sliderCrank(1, 3, 30), turning("crank", 30, -1));

  it("sets out from the file's pose, the driver's way", () => {
    const frames = [...engine.sweep({ steps: 4 }).frames()];
    expectNear(
      frames.map(({ at }) => at / DEGREE),
      [30, -60, -150, -240],
    );
  });

  it("is right in every block of a long one, each time that it is read", () => {
    const steps = 300_001;
    const sweep = engine.sweep({ steps });
    const [xs, speeds] = [sweep.column("x(B)"), sweep.column("v(A)")];
    let worst = 0;
    for (let k = 0; k < steps; k++) {
      const [x, y] = polar(1, 30 * DEGREE - (TURN * k) / steps);
      worst = Math.max(worst, Math.abs(xs[k] - x - Math.sqrt(9 - y * y)), Math.abs(speeds[k] - 1));
    }
    expect(worst).toBeLessThan(1e-13);
  });

  it.each([0, 2.5, NaN, 1_000_001])("refuses %d steps", (steps) => {
    expect(() => engine.sweep({ steps })).toThrow("from 1 to the limit of 1,000,000");
  });
});

describe("a chain of 400 bodies", () => {
  /** A row of cranks, each coupled to the one before. */
  function row(count: number, rod: number, crank: (k: number) => number) {
    const [ground, points, links]: Record<string, unknown>[] = [{}, {}, {}];
    for (let k = 0; k < count; k++) {
      ground[`G${k}`] = [rod * k, 0];
      points[`P${k}`] = [rod * k, crank(k)];
      links[`crank${k}`] = bar(`G${k}`, `P${k}`);
      if (k > 0) links[`rod${k}`] = bar(`P${k - 1}`, `P${k}`);
    }
    return { ground, points, links, ...turning("crank0") };
  }

  it.each([
    ["rockers", (k: number) => (k === 0 ? 1 : 3), 1 / 3],
    ["coupled cranks", () => 1, 1],
  ])("of %s loads in a few seconds", (_, crank, omega) => {
    const mechanism = open(row(200, 8, crank));
    expectNear(mechanism.solve({ at: 450 }).bodies.crank199.omega, omega);
    expectNear(mechanism.sweep().summary.travel, TURN);
  });

  it("that lacks a driver is refused as quickly", () => {
    const loose = { points: { X: [0, 9] }, links: { tail: bar("P199", "X") } };
    expect(() =>
      open(
        row(200, 8, (k) => (k === 0 ? 1 : 3)),
        loose,
      ),
    ).toThrow("tail can move freely");
  });
});
