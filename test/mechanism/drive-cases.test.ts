import { describe, expect, it } from "vitest";
import { load } from "../../src/index";
import {
  DIFFERENTIAL,
  RPM,
  drive,
  mechanismOf,
  meshes,
  refusalOf,
  sceneOf,
  speedsOf,
} from "../gears/support";

const DEGREE = Math.PI / 180;

/** A sun, planet and ring of 17, 31 and 79 teeth, with a loaded arm and nothing held. */
const FREE_SET = {
  gears: {
    sun: { teeth: 17, at: [0, 0] },
    planet: { teeth: 31, carrier: "arm" },
    ring: { teeth: 79, internal: true },
  },
  arms: { arm: { coaxial: "sun", load: "96 N m" } },
  meshes: meshes("sun-planet planet-ring"),
};

const twoPulleys = (belt: object = {}, driven: object = {}): Record<string, object> => ({
  pulleys: { a: { at: [0, 0], diameter: 200 }, b: { at: [1000, 0], diameter: 400, ...driven } },
  belts: { flat: { over: ["a", "b"], ...belt } },
  drivers: [drive("a", 100)],
});

describe("a load", () => {
  it("puts no torque on a body that the gearing keeps still", () => {
    const { efforts } = mechanismOf({
      ...FREE_SET,
      drivers: [drive("sun", 79), drive("ring", -17)],
    }).solve();
    expect(efforts).toEqual({ sun: 0, ring: 0 });
  });

  it("resists the true motion when the first driver only holds its body", () => {
    const { efforts } = mechanismOf({
      ...FREE_SET,
      drivers: [drive("ring", 0), drive("sun", -100)],
    }).solve();
    expect(efforts!.sun).toBeCloseTo(-17, 9);
    expect(efforts!.ring).toBeCloseTo(-79, 9);
  });
});

describe("planets on keyed arms", () => {
  const train = (second: object, ring: number, pairs: string): object => ({
    gears: {
      sun: { teeth: 20 },
      first: { teeth: 15, carrier: "a" },
      second: { teeth: 16, carrier: "b", ...second },
      ring: { teeth: ring, internal: true, coaxial: "sun", keyed: "ground" },
    },
    arms: { a: { coaxial: "sun" }, b: { keyed: "a" } },
    meshes: meshes(pairs),
    drivers: [drive("sun", 560)],
  });

  it("may mesh with each other", () => {
    const { b } = speedsOf(train({}, 76, "sun-first first-second second-ring"));
    expect(b).toBeCloseTo(560 / (1 - 76 / 20), 9);
  });

  it("may be keyed to each other", () => {
    const { b } = speedsOf(train({ keyed: "first" }, 51, "sun-first second-ring"));
    expect(b).toBeCloseTo(560 / (1 + (15 * 51) / (20 * 16)), 9);
  });
});

describe("a rack", () => {
  it.each(["table", "rack"])("stays centred on its slider when the %s starts away", (body) => {
    const mechanism = mechanismOf({
      points: { R: [10, -40] },
      sliders: { table: { point: "R", through: [0, -40] } },
      gears: {
        pinion: { teeth: 20, module: 4, at: [0, 0] },
        rack: { teeth: 30, kind: "rack", keyed: "table" },
      },
      meshes: meshes("pinion-rack"),
      drivers: [{ body, position: 50, speed: "0.2 m/s" }],
    });
    const { table, rack } = mechanism.solve().sliders;
    expect(table.position).toBeCloseTo(0.05, 12);
    expect(rack.position).toBeCloseTo(0.05, 12);
    expect(mechanism.sweep().summary.limits![0]).toBeCloseTo(-0.06 * Math.PI, 9);
  });

  it("lies opposite another on the same pinion", () => {
    const rack = { teeth: 30, kind: "rack" };
    const { sliders } = mechanismOf({
      gears: { pinion: { teeth: 20, module: 4 }, a: rack, b: rack },
      meshes: meshes("pinion-a pinion-b"),
      drivers: [{ body: "pinion", speed: "1 rad/s" }],
    }).solve();
    expect(sliders.a.velocity).toBeCloseTo(0.04, 12);
    expect(sliders.b.velocity).toBeCloseTo(-0.04, 12);
  });
});

it("finds a fast wheel's angle in its first turn", () => {
  const mechanism = mechanismOf({
    gears: {
      worm: { teeth: 1, kind: "worm" },
      wheel: { teeth: 80 },
      second: { teeth: 1, kind: "worm", keyed: "wheel" },
      last: { teeth: 60 },
    },
    meshes: meshes("worm-wheel second-last"),
    drivers: [drive("worm", 4800)],
  });
  expect(mechanism.solve({ where: "angle(worm) = 100" }).at).toBeCloseTo(100 * DEGREE, 8);
  expect(mechanism.solve({ where: "angle(wheel) = 350" }).at).toBeCloseTo(800 * DEGREE, 8);
});

describe("a belt", () => {
  it("is driven from its motor's side, though a second driver is nearer the other", () => {
    const { sun } = speedsOf({
      ...FREE_SET,
      gears: {
        ...FREE_SET.gears,
        ...Object.fromEntries(
          ["g0", "g1", "g2", "g3", "g4"].map((name, k) => [
            name,
            { teeth: 20, at: [-1000 - 40 * k, 0] },
          ]),
        ),
      },
      meshes: [...FREE_SET.meshes, ...meshes("g0-g1 g1-g2 g2-g3 g3-g4")],
      pulleys: { a: { keyed: "g0", diameter: 200 }, b: { keyed: "sun", diameter: 400 } },
      belts: { flat: { over: ["a", "b"], slip: "5%" } },
      drivers: [drive("g4", 1000), drive("ring", 100)],
    });
    expect(sun).toBeCloseTo(475, 9);
  });

  it("changes its speed and power with the rocker that turns it", () => {
    const mechanism = mechanismOf({
      ...twoPulleys(),
      ground: { A: [-100, 0], D: [0, 0] },
      points: { B: [-100, 30], C: [-10, 70] },
      links: {
        AB: { points: ["A", "B"] },
        BC: { points: ["B", "C"] },
        DC: { points: ["D", "C"], keyed: "a" },
      },
      pulleys: { a: { diameter: 200 }, b: { at: [1000, 0], diameter: 400, load: "10 N m" } },
      drivers: [drive("AB", 100)],
    });
    const cycle = mechanism.sweep({ steps: 8 });
    const powers = cycle.column("power(flat)");
    for (const [frame, { bodies, belts }] of [...cycle.frames()].entries()) {
      expect(belts.flat.speed).toBeCloseTo(0.1 * Math.abs(bodies.a.omega!), 12);
      expect(powers[frame]).toBeCloseTo(10 * Math.abs(bodies.b.omega!), 9);
    }
  });

  it("at rest is tight on the side that its driver's acceleration pulls", () => {
    const { belts } = mechanismOf({
      pulleys: {
        a: { at: [0, 0], diameter: 200 },
        b: { at: [400, 0], diameter: 200, load: "24 N m" },
        c: { at: [0, 300], diameter: 200 },
      },
      belts: { flat: { over: ["a", "b", "c"], initialTension: "1 kN" } },
      drivers: [{ ...drive("a", 0), acceleration: "2 rad/s2 cw" }],
    }).solve();
    expect(belts.flat.slack).toBeCloseTo(1000 - (240 * 400) / 1200, 9);
  });

  it("is named with a pulley that carries several", () => {
    const { pulleys, belts } = twoPulleys();
    const cycle = load(
      sceneOf({
        pulleys: { ...pulleys, c: { at: [2000, 0], diameter: 400 } },
        belts: { ...belts, next: { over: ["b", "c"] } },
        drivers: [drive("a", 100 / RPM)],
      }),
    ).sweep({ steps: 1 });
    expect(cycle.column("wrap(b/next)")[0]).toBeCloseTo(Math.PI, 12);
    expect(() => cycle.column("wrap(b)")).toThrow("wrap(b/flat) or wrap(b/next)");
  });
});

describe("a lecturer's mistake", () => {
  const doubled = (belt: object): object => ({
    belts: { flat: { over: ["a", "b"], ...belt }, other: { over: ["a", "b"] } },
  });

  it.each([
    ['"count: 2"', { ...twoPulleys({}, { load: "1 N m" }), ...doubled({}) }],
    ["loses speed", { ...twoPulleys(), ...doubled({ slip: "2%" }) }],
    ["too thick", twoPulleys({ thickness: "6 m" })],
    ["Remove the space", { ...twoPulleys(), belts: { " flat": { over: ["a", "b"] } } }],
    ["Remove the space", { gears: { "A ": { teeth: 20 } } }],
    ["Remove the space", { ground: { " O": [0, 0] } }],
    ["blank", { gears: { " ": { teeth: 20 } } }],
  ])("is refused with %s", (words, scene) => {
    const { message, line } = refusalOf(scene);
    expect(message).toContain(words);
    expect(line).toBe(1);
  });

  it("of a differential with no far side is warned of", () => {
    const { gears } = DIFFERENTIAL;
    const forgotten = { ...gears, right: { ...gears.right, side: undefined } };
    expect(mechanismOf({ ...DIFFERENTIAL, gears: forgotten }).warnings.join()).toContain(
      "side: far",
    );
    expect(mechanismOf(DIFFERENTIAL).warnings).toEqual([]);
  });
});
