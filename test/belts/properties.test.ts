import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { BeltRun } from "../../src/belts/belt";
import { Flow } from "../../src/figure/belts/flow";
import { routeOf } from "../../src/figure/belts/route";
import { lay, run, SEEDED } from "./support";

/** EA in newtons, T0 in newtons and m in kg/m, of the belt below. */
const [STIFFNESS, INITIAL, MASS] = [50_000, 1500, 0.5];
const BELT = {
  width: 100,
  thickness: 5,
  density: "1000 kg/m3",
  modulus: "100 MPa",
  initialTension: "1500 N",
  friction: 0.4,
};

interface Drive {
  readonly wheels: readonly { readonly diameter: number; readonly pull: number }[];
  readonly omega: number;
  readonly start: number;
}

/** Pulleys round a circle of 1 m radius. The first drives, and each other takes a pull in newtons. */
const drives = (mostPull: number): fc.Arbitrary<Drive> =>
  fc.record({
    wheels: fc.array(
      fc.record({
        diameter: fc.integer({ min: 100, max: 400 }),
        pull: fc.integer({ min: 0, max: mostPull }),
      }),
      { minLength: 2, maxLength: 6 },
    ),
    omega: fc.integer({ min: -100, max: 100 }).filter((omega) => omega !== 0),
    start: fc.nat(5),
  });

const radiusOf = ({ wheels }: Drive, name: string): number =>
  (wheels[Number(name.slice(1))].diameter + 5) / 2000;

function running(drive: Drive, shuffled = false): BeltRun {
  const { wheels, omega, start } = drive;
  const names = wheels.map((_, k) => `p${k}`);
  const entries = wheels.map(({ diameter }, k) => {
    const angle = (2 * Math.PI * k) / wheels.length;
    return [
      names[k],
      { at: [Math.cos(angle), Math.sin(angle)].map((part) => Math.round(1000 * part)), diameter },
    ] as const;
  });
  const over = names.map((_, k) => names[(k + (shuffled ? start : 0)) % names.length]);
  const path = lay(Object.fromEntries(shuffled ? entries.toReversed() : entries), {
    ...BELT,
    over,
  });
  const loads = names.map((name, k) => [name, wheels[k].pull * radiusOf(drive, name)] as const);
  return run(path, "p0", omega, Object.fromEntries(loads.slice(1)));
}

const rimSpeed = (drive: Drive, { speedRatios }: BeltRun, name: string): number =>
  Math.abs(drive.omega * speedRatios.get(name)!) * radiusOf(drive, name);

describe("any belt that grips", () => {
  const gripping = (check: (drive: Drive, belt: BeltRun) => void): void => {
    fc.assert(
      fc.property(drives(60), (drive) => {
        const belt = running(drive);
        fc.pre(!belt.state.slipping);
        check(drive, belt);
      }),
      SEEDED,
    );
  };

  it("carries the same mass past every pulley", () => {
    gripping((drive, belt) => {
      const flows = belt.passages.map(
        ({ contact, tension }) =>
          rimSpeed(drive, belt, contact.pulley.name) / (1 + tension![0] / STIFFNESS),
      );
      for (const flow of flows) expect(flow / flows[0]).toBeCloseTo(1, 12);
    });
  });

  it("takes in what it gives out, plus what it loses in its creep arcs", () => {
    gripping((drive, belt) => {
      const given = drive.wheels
        .slice(1)
        .reduce((sum, { pull }, k) => sum + pull * rimSpeed(drive, belt, `p${k + 1}`), 0);
      // Friction dT slides at v₀(T − T_arriving)/EA, which sums to v₀ΔT²/2EA on each pulley.
      const unstretched = rimSpeed(drive, belt, "p0") / (1 + belt.state.tight! / STIFFNESS);
      const squares = belt.passages.reduce(
        (sum, { tension }) => sum + (tension![1] - tension![0]) ** 2,
        0,
      );
      expect(belt.state.power).toBeCloseTo(given + (unstretched * squares) / (2 * STIFFNESS), 8);
    });
  });

  it("is drawn with marks that move at the speed that keeps mass flow the same", () => {
    gripping((_, belt) => {
      const route = routeOf(belt);
      for (const exaggeration of [1, 50]) {
        const flow = new Flow(belt, route, exaggeration);
        const [before, after] = [0.3, 0.3 + 1e-7].map((fed) => flow.marks(40, fed));
        for (const [k, mark] of before.entries()) {
          const ends = [route[mark.index], route[mark.index + 1]].map(
            ({ tension }) =>
              ((STIFFNESS + tension!) / (STIFFNESS + belt.state.tight!)) ** exaggeration,
          );
          const pace = (flow.alongAt(after[k]) - flow.alongAt(mark)) / 1e-7;
          expect(pace).toBeGreaterThan(Math.min(...ends) - 1e-6);
          expect(pace).toBeLessThan(Math.max(...ends) + 1e-6);
        }
      }
    });
  });
});

describe("any belt, however it is loaded", () => {
  it("keeps its mean tension, and asks no pulley for more than it can hold", () => {
    fc.assert(
      fc.property(drives(1500), (drive) => {
        const { passages, state } = running(drive);
        const centrifugal = MASS * (drive.omega * radiusOf(drive, "p0")) ** 2;
        const excess = passages.reduce(
          (sum, { span, tension }) => sum + span * (tension![1] - INITIAL),
          0,
        );
        expect(excess).toBeCloseTo(0, 6);
        const spare = passages.map(
          ({ contact, tension }) =>
            0.4 * contact.wrap -
            Math.abs(Math.log((tension![0] - centrifugal) / (tension![1] - centrifugal))),
        );
        expect(Math.min(...spare)).toBeGreaterThan(-1e-9);
        expect(Math.min(...spare) < 1e-9).toBe(state.slipping);
      }),
      SEEDED,
    );
  });

  it("does not depend on the order of the file", () => {
    const rounded = (belt: BeltRun): unknown =>
      JSON.parse(
        JSON.stringify({ ...belt.state, ratios: Object.fromEntries(belt.speedRatios) }),
        (_, value: unknown) => (typeof value === "number" ? Number(value.toPrecision(9)) : value),
      );
    fc.assert(
      fc.property(drives(600), (drive) => {
        expect(rounded(running(drive, true))).toEqual(rounded(running(drive)));
      }),
      SEEDED,
    );
  });
});
