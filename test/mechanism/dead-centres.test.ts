import { describe, expect, it } from "vitest";
import { DEGREE } from "../../src/math/angle";
import { polar } from "../../src/math/vector";
import {
  angleOpposite,
  apex,
  bar,
  expectNear,
  fourBar,
  open,
  pushing,
  read,
  sliderCrank,
  turning,
} from "./support/examples";

describe("a piston pushed to its dead centre", () => {
  const engine = [sliderCrank(1, 3, 60), pushing("piston", undefined, 2)];

  it.each([
    [4, 1, 0.75],
    [2, -1, 1.5],
  ])("at %d has null only where there is no finite value", (at, x, share) => {
    // Near the line of centres the crank pin makes a fixed share of the piston's movement.
    const { status, points, bodies, sliders } = open(...engine).solve({ at });
    expect(status).toBe("dead-centre");
    expectNear(points.A.position, [x, 0]);
    expectNear(points.A.velocity, [2 * share, null], 1e-8);
    // x(A) = (s² − 8) ÷ 2s, so its acceleration is −8 ṡ² ÷ s³.
    expectNear(points.A.acceleration, [-32 / at ** 3, null], 1e-6);
    expectNear([bodies.crank.omega, bodies.rod.alpha], [null, null]);
    expect(sliders.piston).toEqual({
      position: expect.closeTo(at, 14),
      velocity: 2,
      acceleration: 0,
      coriolis: [0, 0],
    });
  });

  it.each([1, 0.01, 0.001])("has no finite part when its guide is tilted by %d°", (angle) => {
    const tilted = open(...engine, { sliders: { piston: { point: "B", angle } } });
    const { velocity, acceleration } = tilted.solve({ at: 4 }).points.A;
    expect([...velocity, ...acceleration]).toEqual([null, null, null, null]);
  });

  it("is regular a hair away", () => {
    const { status, bodies } = open(...engine).solve({ at: 4 - 1e-7 });
    const angle = angleOpposite(3, 1, 4 - 1e-7);
    expect(status).toBe("ok");
    expectNear(bodies.crank.omega, -(1 + 8 / 16) / Math.sin(angle), 1e-6);
  });

  it.each([1, -1])("may start there, and leaves on the sketched side (%d)", (side) => {
    const mechanism = open(sliderCrank(1, 3, 5 * side), pushing("piston", 4));
    expect(mechanism.solve().status).toBe("dead-centre");
    expectNear(mechanism.sweep().summary.limits, [2, 4], 1e-12);
    expect(Math.sign(mechanism.solve({ at: 3 }).points.A.position[1])).toBe(side);
  });
});

describe("a four-bar at its limit", () => {
  // At 90° the diagonal is 5, and the coupler and rocker lie along it.
  const scene = [fourBar([4, 3, 2, 3], 30), turning("AB", 30, 2, 1)];

  it("gives what lies before the stalled dyad exactly", () => {
    const { status, points, bodies } = open(...scene).solve({ at: 90 });
    expect(status).toBe("dead-centre");
    expectNear(Object.values(points.B).flat(), [0, 3, -6, 0, -3, -12], 2e-15);
    expectNear(Object.values(bodies.AB), [Math.PI / 2, 2, 1], 2e-16);
    expectNear(Object.values(points.C).flat(), [1.6, 1.8, null, null, null, null]);
  });

  it("has finite differences between unbounded rates", () => {
    // BE and CE make a rigid triangle with the coupler, so the three never rub.
    const braced = open(...scene, {
      points: { E: [3, 4] },
      links: { BE: bar("B", "E", 2), CE: bar("C", "E", 2) },
      pins: { E: { radius: 0.1 }, C: { radius: 0.1 } },
    });
    const { pins } = braced.solve({ at: 90 });
    expectNear(
      [pins.E.rubbing, pins.C.pairs["BC/CE"], pins.C.pairs["BC/CD"], pins.C.rubbing],
      [0, 0, null, null],
      1e-7,
    );
    expect(read(braced, "v(E/C)", 90)).toBeNaN();
  });

  it("finds no relative motion within a bar that only translates", () => {
    const mechanism = open(...scene, {
      ground: { F: [5, -3] },
      points: { G: [5.6, -0.1] },
      links: { CG: bar("C", "G", Math.hypot(1, 3)), FG: bar("F", "G", 3) },
    });
    for (const name of ["v(G/C)", "omega(CG)", "radial(G/C)"]) {
      expectNear(read(mechanism, name, 90), 0, 1e-6);
    }
    expect(read(mechanism, "v(G)", 90)).toBeNaN();
  });

  it("puts a dead centre at each end of a sweep, and nowhere else", () => {
    const column = open(...scene)
      .sweep({ steps: 1001 })
      .column("omega(CD)");
    expect([...column.keys()].filter((k) => Number.isNaN(column[k]))).toEqual([0, 1000]);
  });

  it.each([1e-3, 1e-6, 1e-9])("is placed rightly beside a gap of %d", (gap) => {
    const sweep = open(fourBar([1, 0.4, 0.9, 0.5 - gap], 60)).sweep({ steps: 2 });
    for (const { points, bodies, status } of sweep.frames()) {
      const [x, y] = points.B.position;
      const share = 0.9 / (1.4 - gap);
      expectNear(points.C.position, [x + share * (1 - x), y - share * y], 1e-8);
      expect([status, bodies.CD.omega, bodies.CD.alpha]).toEqual(["dead-centre", null, null]);
    }
  });
});

describe("two dyads that stall together", () => {
  it("are placed exactly", () => {
    // At the piston's dead centre A is at (1, 0), and a rod of 2 from it just reaches y = 2.
    const { points, status } = open(sliderCrank(1, 3, 60), pushing("piston"), {
      points: { R: [3, 2] },
      links: { AR: bar("A", "R", 2) },
      sliders: { ram: { point: "R", through: [0, 2] } },
    }).solve({ at: 4 });
    expect(status).toBe("dead-centre");
    expectNear([...points.A.position, ...points.R.position], [1, 0, 1, 2], 1e-6);
  });
});

describe("Watt's linkage", () => {
  it("rocks between the poses in which the coupler lines up with the other arm", () => {
    const mechanism = open({
      ground: { A: [0, 0], D: [8, -2] },
      points: { B: [4, 0], C: [4, -2], P: { link: "BC", along: 1 } },
      links: { AB: bar("A", "B"), BC: bar("B", "C"), CD: bar("D", "C") },
      ...turning("AB"),
    });
    const [frame, swing] = [Math.atan2(-2, 8), angleOpposite(6, 4, Math.sqrt(68))];
    expectNear(mechanism.solve().points.P.velocity, [0, 4]);
    expectNear(mechanism.sweep().summary.limits, [frame - swing, frame + swing], 1e-13);
  });
});

describe("Peaucellier's cell", () => {
  // OB × OP = 5² − 2², and B runs on a circle of diameter 4 through O, so P keeps to x = 21/4.
  const cell = (degrees: number) => {
    const half = (degrees / 2) * DEGREE;
    const B = polar(4 * Math.cos(half), half);
    return open({
      ground: { O: [0, 0], Q: [2, 0] },
      points: {
        B,
        L: apex([0, 0], 5, B, 2),
        R: apex([0, 0], 5, B, 2, -1),
        P: [5.25, 5.25 * Math.tan(half)],
      },
      links: {
        QB: bar("Q", "B", 2),
        OL: bar("O", "L", 5),
        OR: bar("O", "R", 5),
        BL: bar("B", "L", 2),
        BR: bar("B", "R", 2),
        LP: bar("L", "P", 2),
        RP: bar("R", "P", 2),
      },
      ...turning("QB", degrees),
    });
  };

  it.each([0, 40])("draws its line up to and at both limits, from %d°", (degrees) => {
    const sweep = cell(degrees).sweep({ steps: 2001 });
    const limit = 2 * Math.acos(0.75);
    expectNear(sweep.summary.limits, [-limit, limit], 1e-12);
    for (const { at, points } of sweep.frames()) {
      const [tan, secant2] = [Math.tan(at / 2), Math.cos(at / 2) ** -2];
      expectNear(points.P.position, [5.25, 5.25 * tan]);
      expectNear(points.P.velocity, [0, 2.625 * secant2], 1e-6);
      expectNear(points.P.acceleration, [0, 2.625 * secant2 * tan], 1e-4);
    }
  });

  it.each([1e-4, 1e-6, 1e-8])("keeps its line %d rad from a limit", (gap) => {
    const at = 2 * Math.acos(0.75) - gap;
    const { P } = cell(0).solve({ at: `${at} rad` }).points;
    const speed = 2.625 / Math.cos(at / 2) ** 2;
    expectNear(P.velocity, [0, speed], 1e-6);
    expectNear(P.acceleration, [0, speed * Math.tan(at / 2)], 1e-4);
  });
});

describe("the tangent mechanism", () => {
  const mechanism = open({
    ground: { O: [0, 0] },
    points: { T: [3, 0], P: [1, 0] },
    links: { arm: bar("O", "T") },
    sliders: {
      block: { point: "P", guide: "arm" },
      ram: { point: "P", through: [1, 0], angle: 90 },
    },
    ...turning("arm"),
  });

  it.each([-80, 0, 45, 89])("has y = tan θ at %d°", (at) => {
    const tan = Math.tan(at * DEGREE);
    const { position, velocity, acceleration } = mechanism.solve({ at }).sliders.ram;
    expectNear([position, velocity, acceleration], [tan, 1 + tan * tan, 2 * tan * (1 + tan * tan)]);
  });

  it("stops short of the pose in which its guides are parallel, and says so", () => {
    expectNear(mechanism.sweep().summary.limits, [-Math.PI / 2, Math.PI / 2], 3e-3);
    expect(mechanism.warnings.join()).toContain("can slide away without end");
    expect(() => mechanism.solve({ at: 90 })).toThrow("cannot reach");
  });
});
