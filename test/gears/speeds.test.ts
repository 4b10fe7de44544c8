import { describe, expect, it } from "vitest";
import { load } from "../../src/index";
import {
  COMPOUND,
  DIFFERENTIAL,
  MM,
  RPM,
  TWO_INPUTS,
  WORM_AND_RACK,
  drive,
  meshes,
  planetary,
  sceneOf,
  speedsOf,
} from "./support";

function expectSpeeds(sections: object, expected: Record<string, number>): void {
  const speeds = speedsOf(sections);
  for (const [name, rpm] of Object.entries(expected))
    expect(speeds[name], name).toBeCloseTo(rpm, 6);
}

const pair = (A: object, B: object): object => ({
  gears: { A, B },
  meshes: meshes("A-B"),
  drivers: [drive("A", 600)],
});

describe("trains on fixed axes", () => {
  it("passes a speed through idlers", () => {
    const gears = { A: { teeth: 20 }, B: { teeth: 40 }, C: { teeth: 60 }, D: { teeth: 70 } };
    const scene = { gears, meshes: meshes("A-B B-C C-D"), drivers: [drive("A", -500)] };
    expectSpeeds(scene, { B: 250, C: -500 / 3, D: 14.959965017 / RPM });
  });

  it("multiplies the ratios of a compound train", () => {
    expectSpeeds(COMPOUND, { C: 380, E: -380 / 3, F: 5.1017316597 / RPM });
  });

  it.each([
    ["an internal gear", { teeth: 20 }, { teeth: 60, internal: true }, 200],
    [
      "helical gears",
      { teeth: 20, kind: "helical", hand: "left" },
      { teeth: 60, kind: "helical" },
      -200,
    ],
    ["a right-hand worm", { teeth: 2, kind: "worm" }, { teeth: 40 }, -30],
    ["a left-hand worm", { teeth: 2, kind: "worm", hand: "left" }, { teeth: 40 }, 30],
    ["bevels", { teeth: 20, kind: "bevel" }, { teeth: 30, kind: "bevel" }, -400],
    ["a far bevel", { teeth: 20, kind: "bevel" }, { teeth: 30, kind: "bevel", side: "far" }, 400],
  ])("signs %s", (_, A, B, rpm) => expectSpeeds(pair(A, B), { B: rpm }));

  it("lets four gears in a ring turn, and a mesh be listed twice", () => {
    const gears = { A: { teeth: 20 }, B: { teeth: 30 }, C: { teeth: 25 }, D: { teeth: 40 } };
    const scene = { gears, meshes: meshes("A-B B-C C-D D-A B-A"), drivers: [drive("A", 600)] };
    expectSpeeds(scene, { B: -400, C: 480, D: -300 });
  });
});

describe("epicyclic trains", () => {
  it("reduces by 1 + ring ÷ sun", () => {
    expectSpeeds(planetary(18, 27, 72, 3), { arm: 100, planet: -500 / 3, ring: 0 });
  });

  it("adds two inputs through a stepped planet", () => {
    expectSpeeds(TWO_INPUTS, { inner: 487.5, outer: 487.5, ring: 225 });
  });

  it("puts the mates of a planet on its arm's axis unasked", () => {
    const gears = {
      sun: { teeth: 20 },
      planet: { teeth: 20, carrier: "arm" },
      ring: { teeth: 60, internal: true, keyed: "ground" },
    };
    const scene = { gears, arms: { arm: {} }, meshes: meshes("sun-planet planet-ring") };
    expectSpeeds({ ...scene, drivers: [drive("sun", 400)] }, { arm: 100 });
  });

  it("reverses the arm when planet meshes planet", () => {
    const gears = {
      sun: { teeth: 24 },
      p: { teeth: 18, carrier: "arm" },
      q: { teeth: 18, carrier: "arm" },
      ring: { teeth: 72, internal: true, keyed: "ground" },
    };
    const scene = { gears, arms: { arm: {} }, meshes: meshes("sun-p p-q q-ring") };
    expectSpeeds({ ...scene, drivers: [drive("sun", 100)] }, { arm: 100 / (1 - 72 / 24) });
  });

  it("runs Ferguson's paradox, with one gear standing still", () => {
    const gears = {
      fixed: { teeth: 100, keyed: "ground" },
      planet: { teeth: 20, carrier: "arm" },
      same: { teeth: 100 },
      more: { teeth: 101 },
      less: { teeth: 99 },
    };
    const pairs = meshes("fixed-planet planet-same planet-more planet-less");
    const scene = { gears, arms: { arm: {} }, meshes: pairs, drivers: [drive("arm", 100)] };
    expectSpeeds(scene, { same: 0, more: 100 / 101, less: -100 / 99 });
  });

  it("carries one arm on another", () => {
    const gears = {
      s: { teeth: 40, keyed: "ground" },
      p: { teeth: 40, carrier: "a" },
      t: { teeth: 20, coaxial: "p" },
      q: { teeth: 10, carrier: "b" },
    };
    const scene = { gears, arms: { a: {}, b: { keyed: "p" } }, meshes: meshes("s-p t-q") };
    expectSpeeds({ ...scene, drivers: [drive("a", 10), drive("t", 5)] }, { b: 20, q: 20 + 2 * 15 });
  });

  it("shares a cage's speed between two wheels, and measures the spider from the cage", () => {
    expectSpeeds(DIFFERENTIAL, { right: 120, spider: (20 * 16) / 10 });
  });

  it("runs Humpage's stepped bevel planet", () => {
    const bevel = (teeth: number, more = {}): object => ({ teeth, kind: "bevel", ...more });
    const gears = {
      A: bevel(20),
      B: bevel(64, { carrier: "arm" }),
      C: bevel(30, { keyed: "B" }),
      D: bevel(80, { side: "far", keyed: "ground" }),
      E: bevel(50, { side: "far" }),
    };
    const scene = { gears, arms: { arm: {} }, meshes: meshes("A-B B-D C-E") };
    expectSpeeds({ ...scene, drivers: [drive("A", 100)] }, { arm: 20, E: 20 - (80 * 3) / 16 });
  });
});

describe("gears on linkages", () => {
  it("draws Cardan's straight line with a link keyed to a planet", () => {
    const cardan = load(
      sceneOf({
        points: { P: [0, 31], Q: [0, 61] },
        links: { pen: { points: ["P", "Q"], length: 30, keyed: "planet" } },
        gears: {
          planet: { teeth: 30, carrier: "arm" },
          ring: { teeth: 60, internal: true, keyed: "ground" },
        },
        arms: { arm: {} },
        meshes: meshes("planet-ring"),
        drivers: [drive("arm", 10)],
      }),
    );
    const [x, y] = cardan.solve({ at: 60 }).points.Q.position;
    expect([x / MM, y / MM]).toEqual([expect.closeTo(0, 6), expect.closeTo(30, 6)]);
  });

  it("finds the link that keeps Watt's planet in mesh", () => {
    const scene = {
      ground: { O: [0, 0] },
      points: { B: [36, 48], P: [0, 208] },
      links: {
        crank: { points: ["O", "B"], length: 60 },
        rod: { points: ["B", "P"], length: 164 },
      },
      sliders: { piston: { point: "P", through: "O", angle: 90 } },
      gears: { sun: { teeth: 30, at: "O" }, planet: { keyed: "rod" } },
      meshes: meshes("sun-planet"),
      drivers: [drive("sun", 80)],
    };
    expectSpeeds(scene, { crank: 3.642426265 / RPM, rod: -1.0927278795 / RPM });
  });
});

describe("racks", () => {
  it("moves a loaded table from a worm", () => {
    const { sliders, efforts } = load(sceneOf(WORM_AND_RACK)).solve();
    expect(sliders.table.velocity).toBeCloseTo(0.30159289474, 9);
    expect(efforts?.worm).toBeCloseTo(-6, 9);
  });

  it.each([
    [[0, -20], 0, 1],
    [[0, 20], 0, -1],
    [[0, -20], 180, -1],
    [[20, 0], 90, 1],
  ])("signs a rack at %j running at %d°", (place, angle, sign) => {
    const scene = {
      points: { R: place },
      sliders: { table: { point: "R", through: place, angle } },
      gears: {
        pinion: { teeth: 20, at: [0, 0] },
        rack: { teeth: 20, kind: "rack", keyed: "table" },
      },
      meshes: meshes("pinion-rack"),
      drivers: [{ body: "pinion", speed: "1 rad/s" }],
    };
    const { sliders, warnings } = load(sceneOf(scene)).solve();
    expect(sliders.table.velocity).toBeCloseTo(sign * 20 * MM, 12);
    expect(warnings).toEqual([]);
  });

  it("stops at its ends", () => {
    const scene = pair({ teeth: 20 }, { teeth: 10, kind: "rack" });
    const { limits } = load(sceneOf(scene)).sweep({ steps: 4 }).summary;
    expect(limits).toEqual([expect.closeTo(-Math.PI / 2, 6), expect.closeTo(Math.PI / 2, 6)]);
  });

  it("rolls a carriage along a held rack", () => {
    const scene = {
      points: { P: [0, 0] },
      sliders: { carriage: { point: "P" } },
      gears: { pinion: { teeth: 20, at: "P" }, rack: { teeth: 30, kind: "rack", keyed: "ground" } },
      meshes: meshes("pinion-rack"),
      drivers: [{ body: "pinion", speed: "1 rad/s ccw" }],
    };
    expect(load(sceneOf(scene)).solve().sliders.carriage.velocity).toBeCloseTo(-20 * MM, 12);
  });
});
