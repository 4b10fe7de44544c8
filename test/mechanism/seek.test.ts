import { describe, expect, it } from "vitest";
import { DEGREE } from "../../src/math/angle";
import {
  angleOpposite,
  apex,
  bar,
  expectNear,
  fourBar,
  open,
  pushing,
  sliderCrank,
  turning,
} from "./support/examples";

describe("at", () => {
  it("goes on past a turn, as written", () => {
    // This chain changes sides at 180°, and so repeats only after two turns.
    const mechanism = open(fourBar([1, 0.4, 0.9, 0.5], 0));
    const above = apex([0.4, 0], 0.9, [1, 0], 0.5);
    for (const [at, side] of [
      [360, -1],
      [720, 1],
      [-360, -1],
      [360_000, 1],
    ]) {
      const state = mechanism.solve({ at });
      expectNear(state.at, at * DEGREE);
      expectNear(state.points.C.position, [above[0], side * above[1]]);
    }
  });

  it("tries a turn either way when a limit is in the way", () => {
    const mechanism = open(fourBar([4, 2, 2.5, 3], 45));
    expectNear(mechanism.solve({ at: 300 }).at, -60 * DEGREE);
    expectNear(mechanism.solve({ at: "-300 deg" }).at, 60 * DEGREE);
    expect(() => mechanism.solve({ at: 180 })).toThrow(
      "AB cannot reach 180°: it moves only between −129.8° and 129.8°.",
    );
  });

  it("takes a length for a slider", () => {
    const mechanism = open(sliderCrank(3, 5, 60), pushing("piston"));
    expectNear(mechanism.solve({ at: "400 cm" }).points.A.position, [0, 3]);
    expect(() => mechanism.solve({ at: 9 })).toThrow("between 2 m and 8 m");
    expect(() => mechanism.solve({ at: "9 deg" })).toThrow(/length/);
  });
});

describe("where", () => {
  const engine = (speed: number) => open(sliderCrank(3, 5, 10), turning("crank", 10, speed));

  it.each<[string, number, number]>([
    ["x(B) = 4", 1, 90],
    ["x(B) = 4", -1, -90],
    ["angle(crank) = 5 deg", 1, 365],
    ["angle(crank) = 0", 1, 360],
    ["angle(crank) = 10", 1, 10],
    ["angle(rod) = 0", 1, 180],
    ["omega(rod) = 0 rad/s", 1, 90],
    ["v(B) = 0 m/s", 1, 180],
    ["v(A) = 3 m/s", 1, 10],
  ])("finds %s, at %d rad/s, at %d°", (where, speed, degrees) => {
    expectNear(engine(speed).solve({ where }).at, degrees * DEGREE);
  });

  it.each<[string, number]>([
    ["x(B) = 2", 180],
    ["x(B) = 8", 360],
    ["y(A) = 3", 90],
  ])("finds %s, which is only touched, as exactly as a crossing", (where, degrees) =>
    expectNear(open(sliderCrank(3, 5, 10.3)).solve({ where }).at, degrees * DEGREE),
  );

  it("finds the first of two crossings that lie close together", () => {
    const where = `y(A) = ${3 * Math.sin(89.99 * DEGREE)}`;
    const mechanism = open(sliderCrank(3, 5, 10.3));
    expectNear(mechanism.solve({ where }).at, 89.99 * DEGREE);
  });

  it("turns back at a limit, and finds the limit itself", () => {
    const mechanism = open(fourBar([4, 2, 2.5, 3], 45));
    expectNear(mechanism.solve({ where: "angle(AB) = 350" }).at, -10 * DEGREE);
    const stretched = mechanism.solve({ where: "transmission(C) = 180" });
    expectNear(stretched.at, angleOpposite(5.5, 4, 2));
    expect(stretched.status).toBe("dead-centre");
  });

  it("refuses what is never met, or is no condition", () => {
    expect(() => engine(1).solve({ where: "x(B) = 8.001" })).toThrow("x(B) never equals 8.001");
    expect(() => engine(1).solve({ where: "x(B)" })).toThrow("not a condition");
    expect(() => engine(1).solve({ where: "x(B) = 4", at: 3 })).toThrow("only one");
  });
});

describe("the assembly", () => {
  it.each([1, -1])("is the one nearest a rough sketch (side %d)", (side) => {
    const { points } = open(fourBar([4, 1, 3.5, 3], 0), { points: { C: [9, 0.1 * side] } }).solve();
    expectNear(points.C.position, apex([1, 0], 3.5, [4, 0], 3, side));
  });

  it("is refused, and not swapped for another, when the one that is drawn cannot move", () => {
    // The rocker is at the end of its swing, where CE and EF are just long enough, and any
    // movement takes C further from F. With C below the frame they have length to spare.
    const drawn = {
      ground: { A: [0, 0], D: [4, 0], F: [12, -3] },
      points: { B: [0.8, 0.6], C: [4, 3], E: [8, 0] },
      links: {
        AB: bar("A", "B"),
        BC: bar("B", "C"),
        CD: bar("D", "C"),
        CE: bar("C", "E"),
        EF: bar("E", "F"),
      },
    };
    expect(() => open(drawn, turning("AB"))).toThrow("jammed");
  });

  it("is the nearest as a whole, and not dyad by dyad", () => {
    // C leans a little to the upper assembly, but E can only be near its sketch in the lower.
    const { points } = open(fourBar([4, 1, 3.5, 3], 0), {
      points: { C: [3, 0.1], E: [3, -7] },
      links: { CE: bar("C", "E", 4) },
      sliders: { ram: { point: "E", through: [3, 0], angle: 90 } },
    }).solve();
    expectNear(points.C.position, apex([1, 0], 3.5, [4, 0], 3, -1));
  });
});
