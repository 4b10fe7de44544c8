import { describe, expect, it } from "vitest";
import { DEGREE, TURN } from "../../src/math/angle";
import type { Mechanism } from "../../src/mechanism/mechanism";
import {
  bar,
  expectNear,
  fourBar,
  open,
  sliderCrank,
  slottedLever,
  turning,
} from "./support/examples";

/** On and around every quarter turn, out to where the closed forms take over again. */
const ANGLES = [-360, -180, -90, 0, 90, 180, 270, 360, 540, 720].flatMap((centre) =>
  [0, 1e-9, -1e-6, 1e-3, -0.1, 0.2, -0.3, 0.5, -0.7, 1, -2, 30].map((offset) => centre + offset),
);

/** Checks a body's angle, ω and α against a closed form in the crank's angle. */
function expectTurning(mechanism: Mechanism, body: string, exact: (theta: number) => number[]) {
  for (const at of ANGLES) {
    const { status, bodies } = mechanism.solve({ at });
    const [angle, omega, alpha] = exact(at * DEGREE);
    expect(status).toBe("ok");
    expectNear(Math.sin((bodies[body].angle - angle) / 2), 0);
    expectNear(bodies[body].omega, omega, 1e-8);
    expectNear(bodies[body].alpha, alpha, 1e-7 * Math.max(1, omega * omega));
  }
}

/** The heading of (cos θ, sin θ) + (k, 0), with its two derivatives. */
function headingFrom(k: number, theta: number): number[] {
  const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
  const square = 1 + k * k + 2 * k * cos;
  return [Math.atan2(sin, cos + k), (1 + k * cos) / square, (k * (1 - k * k) * sin) / square ** 2];
}

describe("through its change points", () => {
  it.each([4, 1, 1.01, 1.0001, 0.25, 100])("a parallelogram of frame %d stays one", (frame) => {
    const mechanism = open(fourBar([frame, 1, frame, 1], 60));
    expectTurning(mechanism, "CD", (theta) => [theta, 1, 0]);
    expectTurning(mechanism, "BC", () => [0, 0, 0]);
    expectNear(mechanism.cycle.size, TURN);
  });

  it.each([4, 1.5, 1.1, 1.01])("a crossed parallelogram of frame %d stays crossed", (frame) => {
    // It is the parallelogram with C reflected in the diagonal BD.
    expectTurning(open(fourBar([frame, 1, frame, 1], 60, -1)), "CD", (theta) => {
      const [angle, omega, alpha] = headingFrom(-frame, theta);
      return [2 * angle - theta, 2 * omega - 1, 2 * alpha];
    });
  });

  it.each([3, 1.2, 1.01])("a kite with long sides of %d carries on as B passes over D", (side) => {
    // C lies on the bisector of the crank's angle, so sin(φ − θ/2) = sin(θ/2) ÷ side.
    const mechanism = open(fourBar([1, 1, side, side], 60));
    expectTurning(mechanism, "CD", (theta) => {
      const [cos, sin] = [Math.cos(theta / 2), Math.sin(theta / 2)];
      const root = Math.sqrt(side * side - sin * sin);
      return [
        theta / 2 + Math.asin(sin / side),
        0.5 + cos / (2 * root),
        (sin * (1 - side * side)) / (4 * root ** 3),
      ];
    });
    expectNear(mechanism.cycle.size, 2 * TURN);
  });

  it("an isosceles slider-crank keeps its stroke of four cranks", () => {
    const mechanism = open(sliderCrank(1, 1, 30));
    expectTurning(mechanism, "rod", (theta) => [-theta, -1, 0]);
    expectNear(Object.values(mechanism.sweep().summary.sliders.piston), [4, 1]);
  });

  it("a slotted lever whose crank equals its centres turns at half speed", () => {
    const mechanism = open(slottedLever(1, 1, 30));
    expectTurning(mechanism, "lever", (theta) => [theta / 2, 0.5, 0]);
    expectNear(mechanism.cycle.size, 2 * TURN);
    expectNear(Object.values(mechanism.sweep().summary.sliders.block), [4, 1]);
  });

  it("two parallelograms that lie flat together both stay so", () => {
    const mechanism = open(fourBar([4, 1, 4, 1], 90), {
      ground: { F: [7, 0] },
      points: { E: [7, 1] },
      links: { CE: bar("C", "E"), FE: bar("F", "E") },
    });
    expectTurning(mechanism, "FE", (theta) => [theta, 1, 0]);
  });

  it.each([1e-4, 0.003, 0.01, 0.03, 0.06, 0.1, 0.2, 0.5, 2, 6])(
    "so do two that lie flat %d° apart",
    (degrees) => {
      const [x, y] = [4 + 3 * Math.cos(degrees * DEGREE), 3 * Math.sin(degrees * DEGREE)];
      const mechanism = open(fourBar([4, 1, 4, 1], 90), {
        ground: { F: [x, y] },
        points: { E: [x, y + 1] },
        links: { CE: bar("C", "E"), FE: bar("F", "E") },
      });
      expectTurning(mechanism, "FE", (theta) => [theta, 1, 0]);
    },
  );
});

describe("where a pin just misses a pivot", () => {
  it.each([1e-6, 1e-8, 1e-9])("a slotted lever whips round at a miss of %d", (miss) => {
    const mechanism = open(slottedLever(1, 1 + miss, 30));
    expectNear(mechanism.cycle.size, TURN);
    expectNear(mechanism.solve({ at: 180 }).bodies.lever.omega, -1 / miss, 1e-5);
  });

  it.each([1e-6, 1e-8, 1e-10])("a kite stops short if its long sides differ by %d", (miss) => {
    const { limits } = open(fourBar([1, 1, 3, 3 + miss], 60)).sweep().summary;
    expectNear(limits, [miss, TURN - miss], 1e-13);
  });
});

describe("starting exactly at a change point", () => {
  it.each([0, 180, 1e-7, 0.001])(
    "a parallelogram at %d° follows a sketch that is a little open",
    (start) => {
      const mechanism = open(fourBar([4, 1, 4, 1], start === 180 ? 170 : 10), turning("AB", start));
      expectTurning(mechanism, "CD", (theta) => [theta, 1, 0]);
    },
  );

  it.each([0, 180])("so does a crossed one at %d°", (start) => {
    const mechanism = open(
      fourBar([4, 1, 4, 1], start === 180 ? 170 : 10, -1),
      turning("AB", start),
    );
    expectNear(mechanism.solve().bodies.CD.omega, start === 0 ? -5 / 3 : -3 / 5);
  });

  it.each([0, 180])(
    "one that is sketched flat at %d° is warned that the sketch is unclear",
    (start) => {
      expect(open(fourBar([4, 1, 4, 1], start)).warnings).toEqual([
        expect.stringContaining("AB starts at a change point"),
      ]);
      expect(open(fourBar([4, 1, 4, 1], start + 10), turning("AB", start)).warnings).toEqual([]);
    },
  );

  it.each([4, 1, 0.25].flatMap((frame) => [0, 180].map((start) => [frame, start])))(
    "a parallelogram of frame %d that is sketched flat at %d° is not crossed",
    (frame, start) => {
      const C = [frame + Math.cos(start * DEGREE), 0];
      const mechanism = open(fourBar([frame, 1, frame, 1], start), { points: { C } });
      expectTurning(mechanism, "CD", (theta) => [theta, 1, 0]);
    },
  );

  it("a kite starts with B on D", () => {
    const { points, bodies } = open(fourBar([1, 1, 3, 3], 10), turning("AB", 0)).solve();
    expectNear([...points.C.position, bodies.CD.omega], [4, 0, 2 / 3]);
  });

  it("a slotted lever starts with its block on its pivot", () => {
    const mechanism = open(slottedLever(1, 1, 170), turning("crank", 180));
    expectTurning(mechanism, "lever", (theta) => [theta / 2, 0.5, 0]);
  });

  it("an isosceles slider-crank starts with its piston on the shaft", () => {
    const mechanism = open(sliderCrank(1, 1, 80), turning("crank", 90));
    expectTurning(mechanism, "rod", (theta) => [-theta, -1, 0]);
  });

  it("three parallel cranks start flat", () => {
    const mechanism = open(fourBar([4, 1, 4, 1], 0), {
      ground: { F: [2, 0] },
      points: { E: { link: "BC", along: 2 } },
      links: { FE: bar("F", "E", 1) },
    });
    expectTurning(mechanism, "FE", (theta) => [theta, 1, 0]);
  });
});

describe("what is driven through a change point", () => {
  it.each([30, 180])("is not stopped by the assembly that is left behind (from %d°)", (start) => {
    // At 180° the lever points up. Were it to point down, the rod could not reach the ram's line.
    const mechanism = open(slottedLever(1, 1, start - 10), turning("crank", start), {
      points: { R: [9, 4] },
      links: { rod: bar("T", "R", 6) },
      sliders: { ram: { point: "R", through: [0, 4] } },
    });
    const limit = 2 * Math.asin(0.4);
    expectNear(mechanism.sweep().summary.limits, [-limit, TURN + limit]);
    expectNear(mechanism.solve({ at: 180 }).sliders.ram.position, Math.sqrt(35) - 1);
  });

  it("may have its limit there", () => {
    // Flat, C is at (5, 0), and a rod of 2 just reaches y = 2.
    const sweep = open(fourBar([4, 1, 4, 1], 60), {
      points: { R: [7, 2] },
      links: { rod: bar("C", "R", 2) },
      sliders: { ram: { point: "R", through: [0, 2] } },
    }).sweep({ steps: 2 });
    expectNear(sweep.summary.limits, [0, Math.PI]);
    expectNear([...sweep.column("x(R)"), ...sweep.column("omega(CD)")], [5, 3, 1, 1], 1e-6);
  });

  it("a trammel with a crank that it does not need turns right round", () => {
    const mechanism = open({
      ground: { O: [0, 0] },
      points: { A: [1.2, 0], B: [0, 1.6], M: { link: "AB", along: 1 } },
      links: { AB: bar("A", "B", 2), OM: bar("O", "M", 1) },
      sliders: { across: { point: "A" }, upright: { point: "B", angle: 90 } },
      ...turning("OM"),
    });
    expectTurning(mechanism, "AB", (theta) => [Math.PI - theta, -1, 0]);
  });

  it.each([10, 1000])("a parallelogram %d times its size from the origin stays one", (far) => {
    const [x, y] = [4.1 * far, 2.3 * far];
    const mechanism = open(fourBar([4, 1, 4, 1], 90), {
      ground: { A: [x, y], D: [x + 4, y] },
      points: { B: [x, y + 1], C: [x + 4, y + 1] },
    });
    expectNear(mechanism.cycle.size, TURN);
    expectNear([...mechanism.sweep({ steps: 720 }).column("omega(CD)")], Array(720).fill(1), 1e-7);
  });
});
