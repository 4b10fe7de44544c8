import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Train } from "../../src/gears/train";
import { distance } from "../../src/math/vector";
import { MM, drive, meshes, speedsOf, trainOf } from "./support";

interface Wheel {
  teeth: number;
  internal?: boolean;
  keyed?: string;
  carrier?: string;
  coaxial?: string;
}

interface Sections {
  gears: Record<string, Wheel>;
  arms?: Record<string, object>;
  meshes: string[][];
  drivers: object[];
}

const RUNS = { seed: 3, numRuns: 60 };

const teeth = fc.integer({ min: 18, max: 44 });

/** Each step meshes a new gear with the last one or the one before, or with a gear keyed to it. */
const ordinaryTrains = fc
  .array(fc.tuple(teeth, fc.option(teeth, { freq: 2 }), fc.boolean()), {
    minLength: 1,
    maxLength: 8,
  })
  .map((steps): Sections => {
    const gears: Record<string, Wheel> = { g0: { teeth: 24 } };
    const pairs = steps.map(([driven, keyed, branches], i) => {
      const from = `g${branches && i % 3 === 2 ? i - 1 : i}`;
      gears[`g${i + 1}`] = { teeth: driven };
      if (keyed === null) return [from, `g${i + 1}`];
      gears[`k${i}`] = { teeth: keyed, keyed: from };
      return [`k${i}`, `g${i + 1}`];
    });
    return { gears, meshes: pairs, drivers: [drive("g0", 100)] };
  });

/** Sets in series, each with a plain or stepped planet, and its ring held or driven. */
const epicyclicTrains = fc
  .array(fc.tuple(teeth, teeth, fc.option(teeth, { freq: 2 }), fc.integer({ min: 0, max: 2 })), {
    minLength: 1,
    maxLength: 3,
  })
  .map((sets): Sections => {
    const train: Required<Sections> = {
      gears: {},
      arms: {},
      meshes: [],
      drivers: [drive("s0", 100)],
    };
    for (const [i, [sun, planet, step, speed]] of sets.entries()) {
      const last = step === null ? `p${i}` : `q${i}`;
      const keyed = speed === 0 ? "ground" : undefined;
      train.gears[`s${i}`] = { teeth: sun, keyed: i > 0 ? `a${i - 1}` : undefined };
      train.gears[`p${i}`] = { teeth: planet, carrier: `a${i}` };
      if (step !== null) train.gears[last] = { teeth: step, keyed: `p${i}` };
      train.gears[`r${i}`] = {
        teeth: sun + planet + (step ?? planet),
        internal: true,
        coaxial: "s0",
        keyed,
      };
      train.arms[`a${i}`] = { coaxial: `s${i}` };
      train.meshes.push([`s${i}`, `p${i}`], [last, `r${i}`]);
      if (speed > 0) train.drivers.push(drive(`r${i}`, 37 * speed));
    }
    return train;
  });

const shuffled = <Item>(items: Item[]): fc.Arbitrary<Item[]> =>
  fc.shuffledSubarray(items, { minLength: items.length });

const reordered = (train: Sections): fc.Arbitrary<[Sections, Sections]> =>
  fc.tuple(shuffled(Object.entries(train.gears)), shuffled(train.meshes)).map(([gears, pairs]) => [
    train,
    {
      ...train,
      gears: Object.fromEntries(gears),
      meshes: pairs.map((pair, i) => (i % 2 ? pair.toReversed() : pair)),
    },
  ]);

const anyTrains = fc.oneof(ordinaryTrains, epicyclicTrains);

const apart = ({ mounts }: Train, a: string, b: string): number =>
  distance(mounts.get(a)!.local, mounts.get(b)!.local) / MM;

describe("whatever the order of the file", () => {
  it("every mesh obeys its relation", () => {
    const property = fc.property(anyTrains.chain(reordered), ([, train]) => {
      const speeds = speedsOf(train);
      for (const pair of train.meshes) {
        const wheels = pair.map((name) => train.gears[name]);
        const arm = train.arms ? speeds[`a${pair[0].slice(1)}`] : 0;
        const [a, b] = pair.map((name, i) => (speeds[name] - arm) * wheels[i].teeth);
        expect(a).toBeCloseTo(wheels.some(({ internal }) => internal) ? b : -b, 6);
      }
    });
    fc.assert(property, RUNS);
  });

  it("the layout is the same", () => {
    const property = fc.property(anyTrains.chain(reordered), (trains) => {
      const [a, b] = trains.map(trainOf);
      expect(b.mounts).toEqual(a.mounts);
      for (const [name, { plane }] of a.gears) expect(b.gears.get(name)!.plane).toBe(plane);
    });
    fc.assert(property, RUNS);
  });
});

describe("a train that is laid out", () => {
  // With the usual module of 2 mm, a pitch radius in mm is the number of teeth.
  it("keeps its centre distances, and has no wrong overlaps", () => {
    const property = fc.property(ordinaryTrains, (sections) => {
      const train = trainOf(sections);
      const gears = [...train.gears.values()];
      for (const a of gears) {
        for (const b of gears.filter((other) => other !== a)) {
          const gap = apart(train, a.name, b.name);
          if (sections.meshes.some((pair) => pair.includes(a.name) && pair.includes(b.name))) {
            expect(gap).toBeCloseTo(a.teeth + b.teeth, 6);
            expect(a.plane).toBe(b.plane);
          } else if (a.plane === b.plane) {
            expect(gap).toBeGreaterThan(a.teeth + b.teeth + 4);
          }
          // A gear of 44 teeth must cover the shaft beyond a pair of 18 and 18.
          const isForced = sections.meshes.some((pair) =>
            [a, b].every(({ name }) => pair.some((each) => apart(train, each, name) === 0)),
          );
          if (gap > 0 && !isForced) expect(gap).toBeGreaterThan(a.teeth + 2);
        }
      }
    });
    fc.assert(property, RUNS);
  });

  it("spans two fixed gears with idlers", () => {
    const property = fc.property(
      fc.array(teeth, { minLength: 1, maxLength: 4 }),
      fc.integer({ min: 75, max: 100 }),
      (idlers, share) => {
        const counts = [30, ...idlers, 30];
        const span = ((60 + 2 * idlers.reduce((sum, each) => sum + each)) * share) / 100;
        const places = new Map([
          [0, [0, 0]],
          [counts.length - 1, [0.6 * span, 0.8 * span]],
        ]);
        const train = trainOf({
          gears: Object.fromEntries(
            counts.map((count, i) => [`g${i}`, { teeth: count, at: places.get(i) }]),
          ),
          meshes: counts.slice(1).map((_, i) => [`g${i}`, `g${i + 1}`]),
          drivers: [drive("g0", 1)],
        });
        for (let i = 1; i < counts.length; i++) {
          expect(apart(train, `g${i - 1}`, `g${i}`)).toBeCloseTo(counts[i - 1] + counts[i], 4);
        }
        expect(new Set([...train.gears.values()].map(({ plane }) => plane)).size).toBe(1);
      },
    );
    fc.assert(property, RUNS);
  });

  it("sets a long planet's two suns in different planes, the smaller in front", () => {
    const train = trainOf({
      gears: {
        large: { teeth: 36 },
        small: { teeth: 24 },
        long: { teeth: 18, carrier: "arm" },
        short: { teeth: 18, carrier: "arm" },
        ring: { internal: true, keyed: "ground" },
      },
      arms: { arm: {} },
      meshes: meshes("large-long long-ring long-short short-small"),
      drivers: [drive("small", 100)],
    });
    expect(train.gears.get("small")!.plane).toBeGreaterThan(train.gears.get("large")!.plane);
    expect(apart(train, "long", "short")).toBeCloseTo(36, 6);
    expect(train.warnings).toEqual([]);
  });
});
