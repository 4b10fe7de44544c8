import { describe, expect, it } from "vitest";
import { DEGREE, TURN } from "../../src/math/angle";
import { add, polar, type Vector } from "../../src/math/vector";
import { angleOpposite, apex, bar, expectNear, open, turning } from "./support/examples";

/**
 * A plate on two equal, parallel links only translates, so its third corner C swings about
 * (1, 0) as a rocker would. The solver has to treat it as a triad; the answers are a four-bar's.
 */
function triad(rocker: number, degrees: number, hangers = 2) {
  const B = polar(0.4, degrees * DEGREE);
  const C = apex(B, 0.9, [1, 0], rocker);
  const offsets: Vector[] = [
    [0.5, 0.3],
    [-0.2, 0.7],
    [0.6, 0.9],
  ];
  const each = <Value>(letter: string, value: (offset: Vector, k: number) => Value) =>
    Object.fromEntries(
      offsets.slice(0, hangers).map((offset, k) => [letter + k, value(offset, k)]),
    );
  const corners = each("P", (offset) => add(C, offset));
  return open({
    ground: { A: [0, 0], ...each("G", (offset) => add([1, 0], offset)) },
    points: { B, C, ...corners },
    links: {
      AB: bar("A", "B", 0.4),
      BC: bar("B", "C", 0.9),
      plate: { points: ["C", ...Object.keys(corners)] },
      ...each("hanger", (_, k) => bar(`G${k}`, `P${k}`, rocker)),
    },
    ...turning("AB", degrees),
  });
}

describe.each([
  ["a triad", 2],
  ["a redundant triad", 3],
])("%s", (_, hangers) => {
  const expectPlace = (
    mechanism: ReturnType<typeof triad>,
    at: number,
    rocker: number,
    side = 1,
  ) => {
    const { points, bodies } = mechanism.solve({ at });
    expectNear(points.C.position, apex(polar(0.4, at * DEGREE), 0.9, [1, 0], rocker, side), 1e-7);
    expectNear([bodies.plate.omega, bodies.plate.alpha], [0, 0], 1e-6);
  };

  it("turns right round", () => {
    const mechanism = triad(0.8, 60, hangers);
    expect(mechanism.motion.plan.groups.map(({ kind }) => kind)).toContain("Newton");
    expect(mechanism.mobility).toMatchObject({ kutzbach: 3 - hangers, actual: 1 });
    expect(mechanism.solve().transmission).toEqual({});
    expectNear(mechanism.cycle.size, TURN);
    for (let at = -400; at < 400; at += 7) expectPlace(mechanism, at, 0.8);
  });

  it.each([0.1, 1e-4, 1e-7, 1e-9])("stops at a gap of %d", (gap) => {
    const limit = angleOpposite(1.4 - gap, 1, 0.4);
    const sweep = triad(0.5 - gap, 60, hangers).sweep({ steps: 3 });
    expectNear(sweep.summary.limits, [-limit, limit], 1e-10);
    for (const { status, points, bodies } of [...sweep.frames()].filter((_, k) => k !== 1)) {
      const [x, y] = points.B.position;
      const share = 0.9 / (1.4 - gap);
      expect([status, bodies.BC.omega]).toEqual(["dead-centre", null]);
      expectNear(points.C.position, [x + share * (1 - x), y - share * y], 1e-7);
    }
  });

  it.each([1e-4, 1e-7, 1e-9])("keeps its side when it clears a change point by %d", (gap) => {
    const mechanism = triad(0.5 + gap, 60, hangers);
    expectNear(mechanism.cycle.size, TURN);
    for (const at of [170, 190, 300]) expectPlace(mechanism, at, 0.5 + gap);
  });

  it("goes smoothly through a change point", () => {
    const mechanism = triad(0.5, 60, hangers);
    expectNear(mechanism.cycle.size, 2 * TURN);
    for (const at of [179, 179.9, 180]) expectPlace(mechanism, at, 0.5);
    for (const at of [180.1, 181, 300]) expectPlace(mechanism, at, 0.5, -1);
  });
});
