import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Piece } from "../../../src/figure/gears/piece";
import { drawnPieces, fitOf, mechanismOf, pair, planetary, type Sections } from "./support";

/** In modules. The outlines are chords, which stray this far from the curves. */
const TOLERANCE = 0.008;
const RUNS = Number(process.env.TEETH_RUNS ?? 14);

const teeth = (min: number, max: number) => fc.integer({ min, max });
const pressureAngle = fc.constantFrom(14.5, 20, 20, 25, 30);
const start = fc.integer({ min: 0, max: 359 });

/** No tooth overlaps another, and unless a warning says otherwise some pair always touches. */
function expectInMesh(sections: Sections, { touching = true, poses = 8 } = {}): number {
  const mechanism = mechanismOf(sections);
  const { overlap, parting, pairs } = fitOf(mechanism, poses);
  expect(pairs).toBeGreaterThan(0);
  expect(overlap).toBeLessThan(TOLERANCE);
  const excused = mechanism.warnings.some((text) => /contact ratio|out of mesh/.test(text));
  if (touching && !excused) expect(parting).toBeLessThan(TOLERANCE);
  return pairs;
}

function forAll<Drawn>(arbitrary: fc.Arbitrary<Drawn>, check: (drawn: Drawn) => unknown): void {
  const property = fc.property(fc.noBias(arbitrary), (drawn) => void check(drawn));
  fc.assert(property, { seed: 3, numRuns: RUNS, endOnFailure: true });
}

const drivenFrom = (body: string, angle: number) => [{ body, angle, speed: "60 rpm ccw" }];

describe("drawn teeth never overlap, and stay in contact", { timeout: 600_000 }, () => {
  it("in external pairs", () => {
    forAll(fc.tuple(teeth(5, 24), teeth(5, 60), pressureAngle, start), ([a, b, phi, angle]) =>
      expectInMesh({
        ...pair({ teeth: a, pressureAngle: phi }, { teeth: b }),
        drivers: drivenFrom("A", angle),
      }),
    );
  });

  it("in internal pairs, down to a difference of one tooth", () => {
    const difference = fc.oneof(teeth(1, 8), teeth(9, 40));
    forAll(fc.tuple(teeth(6, 40), difference, pressureAngle), ([a, more, phi]) =>
      expectInMesh(pair({ teeth: a, pressureAngle: phi }, { teeth: a + more, internal: true })),
    );
  });

  it("in pairs whose centres are too close or too far apart", () => {
    const error = fc.integer({ min: -25, max: 35 });
    forAll(fc.tuple(teeth(8, 30), teeth(12, 40), error, start, fc.boolean()), (drawn) => {
      const [a, b, tenths, degrees, internal] = drawn;
      const apart = (internal ? b : a + b) + tenths / 5;
      const at = [Math.cos, Math.sin].map((part) => apart * part((degrees * Math.PI) / 180));
      expectInMesh(pair({ teeth: a, at: [0, 0] }, { teeth: internal ? a + b : b, internal, at }));
    });
  });

  it("between a pinion and a rack, from end to end", () => {
    forAll(fc.tuple(teeth(5, 30), teeth(6, 25), pressureAngle, start), ([a, b, phi, angle]) =>
      expectInMesh({
        ...pair({ teeth: a, pressureAngle: phi }, { teeth: b, kind: "rack" }),
        drivers: drivenFrom("A", angle),
      }),
    );
  });

  it("for a rack on a slider at any angle, on either side and off the pitch circle", () => {
    const offset = fc.integer({ min: -8, max: 12 });
    forAll(fc.tuple(teeth(14, 30), start, fc.constantFrom(1, -1), offset), (drawn) => {
      const [count, angle, side, tenths] = drawn;
      const [height, turn] = [side * (count + tenths / 10), (angle * Math.PI) / 180];
      const through = [height * Math.sin(turn), -height * Math.cos(turn)];
      expectInMesh({
        ...pair({ teeth: count, at: [0, 0] }, { teeth: 15, kind: "rack", keyed: "table" }),
        points: { R: through },
        sliders: { table: { point: "R", through, angle } },
      });
    });
  });

  it("in compound trains with an idler", () => {
    forAll(fc.array(teeth(6, 36), { minLength: 5, maxLength: 5 }), ([a, b, c, d, e]) =>
      expectInMesh({
        gears: {
          A: { teeth: a },
          B: { teeth: b },
          C: { teeth: c },
          D: { teeth: d, keyed: "C" },
          E: { teeth: e },
        },
        meshes: [
          ["A", "B"],
          ["C", "B"],
          ["D", "E"],
        ],
      }),
    );
  });

  it("for every planet, whether or not they can be evenly spaced or the ring is standard", () => {
    const spare = fc.constantFrom(0, 0, 1, -1, 2);
    forAll(fc.tuple(teeth(12, 30), teeth(9, 20), spare, teeth(1, 4), start), (drawn) => {
      const [sun, planet, more, count, angle] = drawn;
      const train = planetary(sun, planet, sun + 2 * planet + more, count);
      const pairs = expectInMesh({ ...train, drivers: drivenFrom("arm", angle) }, { poses: 4 });
      expect(pairs).toBe(2 * count);
    });
  });

  it("for every stepped planet", () => {
    forAll(fc.tuple(teeth(14, 30), teeth(16, 24), teeth(10, 15), teeth(2, 3)), (drawn) => {
      const [sun, large, small, count] = drawn;
      const { gears, arms } = planetary(sun, large, sun + large + small, count);
      const meshes = [
        ["sun", "planet"],
        ["step", "ring"],
      ];
      const step = { teeth: small, keyed: "planet" };
      expect(expectInMesh({ gears: { ...gears, step }, arms, meshes }, { poses: 4 })).toBe(
        2 * count,
      );
    });
  });

  it("for planets that mesh in pairs", () => {
    forAll(fc.tuple(teeth(20, 30), teeth(12, 15), teeth(12, 15)), ([sun, inner, outer]) => {
      const { gears, arms } = planetary(sun, inner, sun + 2 * inner + outer, 3);
      const meshes = [
        ["sun", "planet"],
        ["planet", "second"],
        ["second", "ring"],
      ];
      const second = { teeth: outer, carrier: "arm" };
      expect(expectInMesh({ gears: { ...gears, second }, arms, meshes }, { poses: 3 })).toBe(9);
    });
  });

  it("for a planet that is keyed to a connecting rod", () => {
    expectInMesh({
      ground: { O: [0, 0] },
      points: { B: [24, 32], P: [0, 150] },
      links: { crank: { points: ["O", "B"], length: 40 }, rod: { points: ["B", "P"] } },
      sliders: { piston: { point: "P", through: "O", angle: 90 } },
      ...pair({ teeth: 23, at: "O" }, { teeth: 17, at: "B", carrier: "crank", keyed: "rod" }),
    });
  });

  it("in a loop of four whose teeth do not come out whole, where they are thinned", () => {
    forAll(fc.integer({ min: 700, max: 1100 }), (tenths) => {
      const turn = (tenths * Math.PI) / 1800;
      const [x, y] = [44 * Math.cos(turn), 44 * Math.sin(turn)];
      const gears = {
        A: { teeth: 19, at: [0, 0] },
        B: { teeth: 25, at: [44, 0] },
        C: { teeth: 19, at: [44 + x, y] },
        D: { teeth: 25, at: [x, y] },
      };
      const meshes = ["AB", "BC", "CD", "DA"].map((names) => [...names]);
      expectInMesh({ gears, meshes }, { touching: false, poses: 4 });
    });
  });
});

describe("the check itself", () => {
  const mechanism = mechanismOf(planetary(18, 27, 72, 3));
  const disturbed = (change: (piece: Piece) => Piece["frameIn"]): Piece[] => {
    const pieces = drawnPieces(mechanism);
    const last = pieces.findLast(({ body }) => body === mechanism.bodyNamed("planet"))!;
    return pieces.map((piece) => (piece === last ? { ...piece, frameIn: change(piece) } : piece));
  };

  it("finds one planet that is a fiftieth of a pitch out of phase", () => {
    const pieces = disturbed((piece) => (pose) => {
      const { origin, angle } = piece.frameIn(pose);
      return { origin, angle: angle + (2 * Math.PI) / 27 / 50 };
    });
    // π m cos 20° ÷ 50 along the line of action.
    expect(fitOf(mechanism, 3, pieces).overlap).toBeCloseTo(0.059, 2);
  });

  it("finds one that has left its mates", () => {
    const pieces = disturbed(() => () => ({ origin: [1, 1], angle: 0 }));
    expect(fitOf(mechanism, 1, pieces).parting).toBeGreaterThan(0.2);
  });
});
