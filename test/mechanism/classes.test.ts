import { describe, expect, it } from "vitest";
import { DEGREE, TURN } from "../../src/math/angle";
import {
  angleOpposite,
  bar,
  expectNear,
  fourBar,
  open,
  pushing,
  read,
  sliderCrank,
  slottedLever,
  turning,
  type Lengths,
} from "./support/examples";

describe("Grashof's class", () => {
  it.each<[Lengths, string, string, boolean]>([
    [[4, 1, 3.5, 3], "grashof", "crank-rocker", true],
    [[4, 3, 3.5, 1], "grashof", "crank-rocker", false],
    [[1, 3, 3.5, 4], "grashof", "double-crank", true],
    [[4, 3, 1, 3.5], "grashof", "double-rocker", false],
    [[4, 2, 2.5, 3], "non-grashof", "triple-rocker", false],
    [[4, 1, 4, 1], "change-point", "double-crank", true],
    [[1, 0.4, 0.9, 0.5], "change-point", "crank-rocker", true],
    [[4, 3, 1, 2], "change-point", "double-rocker", false],
  ])("of %j is %s, %s", (lengths, grashof, type, fullRotation) => {
    const mechanism = open(fourBar(lengths, 45));
    expect(mechanism.solve().fourBar).toEqual({ grashof, type });
    expect(mechanism.sweep().summary.fullRotation).toBe(fullRotation);
  });

  it("is not given for other chains", () => {
    expect(open(sliderCrank(1, 3, 30)).solve().fourBar).toBeUndefined();
  });
});

describe("mobility", () => {
  it("counts a pin of three bodies as two pairs", () => {
    const toggle = open(fourBar([4, 1, 3.5, 3], 60), {
      points: { E: [9, 0] },
      links: { CE: bar("C", "E") },
      sliders: { ram: { point: "E" } },
    });
    expect(toggle.mobility).toEqual({ kutzbach: 1, actual: 1 });
  });

  it("finds the freedom that Kutzbach misses in three parallel cranks", () => {
    const { mobility } = open(fourBar([4, 1, 4, 1], 90), {
      ground: { F: [2, 0] },
      points: { E: { link: "BC", along: 2 } },
      links: { FE: bar("F", "E", 1) },
    });
    expect(mobility).toMatchObject({ kutzbach: 0, actual: 1 });
    expect(mobility.reason).toContain("one constraint repeats");
  });

  it("takes a link between two fixed points as part of the frame", () => {
    const state = open(fourBar([4, 1, 3.5, 3], 60), { links: { AD: bar("A", "D", 4) } }).solve();
    expect(state.mobility.actual).toBe(1);
    expect(state.fourBar?.type).toBe("crank-rocker");
    expect(state.bodies.AD).toEqual({ angle: 0, omega: 0, alpha: 0 });
  });

  it.each([
    ["A", "B"],
    ["B", "C"],
    ["D", "C"],
  ])("moves a second link on %s and %s with the first", (p, q) => {
    const scene = fourBar([4, 1, 3.5, 3], 60);
    const doubled = open(scene, { links: { twin: bar(p, q) } });
    const { bodies, mobility } = doubled.solve({ at: 200 });
    const single = open(scene).solve({ at: 200 }).bodies[[p, q].sort().join("")];
    expect(mobility).toMatchObject({ kutzbach: 0, actual: 1 });
    expectNear(Object.values(bodies.twin), Object.values(single));
  });
});

describe("limits", () => {
  it("of a triple rocker lie where coupler and rocker stretch out", () => {
    const limit = angleOpposite(5.5, 4, 2);
    const { summary } = open(fourBar([4, 2, 2.5, 3], 45)).sweep();
    expectNear(summary.limits, [-limit, limit], 1e-13);
    expectNear(summary.travel, 2 * limit, 1e-13);
  });

  it("hold the starting value as it is written", () => {
    const limits = [angleOpposite(2.5, 4, 3), angleOpposite(4.5, 4, 3)];
    const { summary } = open(fourBar([4, 3, 3.5, 1], 45 - 720)).sweep();
    expectNear(
      summary.limits,
      limits.map((each) => each - 2 * TURN),
      1e-13,
    );
  });

  it("of a piston are its dead centres", () => {
    const { summary } = open(sliderCrank(1, 3, 60), pushing("piston")).sweep();
    expectNear(summary.limits, [2, 4], 1e-13);
    expectNear(Object.values(summary.sliders.piston), [2, null], 1e-12);
  });

  it.each([1e-3, 1e-5, 1e-7, 1e-9])("stop a crank that misses by %d of its size", (gap) => {
    // 1 + cos θ = 2 sin²(half the gap in the crank's circle), free of cancellation.
    const half = Math.asin(Math.sqrt((gap * (2.8 - gap)) / 1.6));
    for (const start of [0, 61.37, 179]) {
      if (Math.PI - start * DEGREE < 2 * half) continue;
      const { summary } = open(fourBar([1, 0.4, 0.9, 0.5 - gap], start)).sweep();
      expectNear(summary.limits, [2 * half - Math.PI, Math.PI - 2 * half], 1e-10);
    }
  });

  it.each([1e-3, 1e-5, 1e-7, 1e-9])("let a crank by that clears by %d of its size", (gap) => {
    const mechanism = open(fourBar([1, 0.4, 0.9, 0.5 + gap], 60));
    expectNear(mechanism.sweep().summary.travel, TURN);
    expect(Math.min(...mechanism.sweep().column("y(C)"))).toBeGreaterThan(0);
  });

  it.each([1e-3, 1e-6, 1e-9])("stop a slider-crank whose rod is %d short", (gap) => {
    const limit = Math.asin(1 - gap);
    expectNear(open(sliderCrank(1, 1 - gap, 20)).sweep().summary.limits, [-limit, limit], 1e-10);
  });
});

describe("stroke and time ratio", () => {
  const ratioOf = (excess: number) => (Math.PI + excess) / (Math.PI - excess);

  it("of an offset slider-crank, whatever the steps", () => {
    const { piston } = open(sliderCrank(1, 3, 10, 0.8)).sweep({ steps: 1 }).summary.sliders;
    expectNear(piston.stroke, Math.sqrt(16 - 0.64) - Math.sqrt(4 - 0.64), 1e-13);
    expectNear(piston.timeRatio, ratioOf(Math.asin(0.8 / 2) - Math.asin(0.8 / 4)), 1e-12);
  });

  it.each([0, 1e-6, 0.01, 90, 180, 359.99])(
    "of an engine that starts at %d°, either way",
    (start) => {
      for (const speed of [1, -1]) {
        const { sliders } = open(sliderCrank(1, 3, start), turning("crank", start, speed)).sweep()
          .summary;
        expectNear(Object.values(sliders.piston), [2, 1], 1e-12);
      }
    },
  );

  it("of a slotted lever", () => {
    const { rockers, sliders } = open(slottedLever(1, 2, 40)).sweep().summary;
    expectNear(Object.values(rockers.lever), [60 * DEGREE, 2]);
    expectNear(Object.values(sliders.block), [2, 1]);
    expect(Object.keys(rockers)).toEqual(["lever"]);
  });

  it("of a slider that stands still", () => {
    const { sliders } = open(sliderCrank(1, 3, 30), {
      ground: { F: [0, 5] },
      points: { G: [3, 9] },
      links: { FG: bar("F", "G") },
      sliders: { idle: { point: "G", through: [0, 9] } },
    }).sweep().summary;
    expectNear(Object.values(sliders.idle), [0, null]);
  });

  // A rod from the piston to a ram on x = 3 lifts the ram to one height twice in each turn.
  const doubler = (start: number, offset: number) => [
    sliderCrank(1, 3, start, 0),
    {
      points: { E: [3 + offset, 2] },
      links: { BE: bar("B", "E", 2) },
      sliders: { ram: { point: "E", through: [3 + offset, 0], angle: 90 } },
    },
  ];

  it.each([10, 100, 200, 300])("of a ram that tops out twice, from %d° either way", (start) => {
    // It is lowest at 180°, and highest where the piston passes under it.
    const top = angleOpposite(3, 1, 3.2);
    for (const speed of [1, -1]) {
      const mechanism = open(...doubler(start, 0.2), turning("crank", start, speed));
      expectNear(read(mechanism, "stroke(ram)"), 2 - Math.sqrt(4 - 1.2 ** 2));
      expectNear(read(mechanism, "timeRatio(ram)"), (Math.PI + top) / (Math.PI - top));
    }
  });
});

describe("the transmission angle", () => {
  it("of a four-bar is the angle BCD", () => {
    const mechanism = open(fourBar([4, 1, 3.5, 3], 60));
    for (const at of [0, 60, 180]) {
      const diagonal = Math.sqrt(17 - 8 * Math.cos(at * DEGREE));
      expectNear(mechanism.solve({ at }).transmission.C, angleOpposite(diagonal, 3.5, 3));
    }
    expect(Object.keys(mechanism.solve().transmission)).toEqual(["C"]);
  });

  it("of a slider-crank is a right angle less the rod's obliquity", () => {
    expectNear(read(open(sliderCrank(1, 3, 30)), "transmission(B)"), Math.acos(0.5 / 3));
  });

  it("is measured to the joints that hold the dyad, whatever else the links carry", () => {
    const loaded = open(fourBar([4, 1, 3.5, 3], 0), {
      ground: { G: [0, 6] },
      points: { E: { link: "BC", along: 1, offset: 2 }, F: [3, 6] },
      links: { EF: bar("E", "F", 4), GF: bar("G", "F", 3) },
    });
    expectNear(read(loaded, "transmission(C)"), angleOpposite(3, 3.5, 3));
  });
});
