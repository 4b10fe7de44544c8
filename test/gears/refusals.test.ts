import { describe, expect, it } from "vitest";
import { drive, meshes, refusalOf } from "./support";

const LINKAGE = {
  ground: { O: [0, 0], Q: [100, 0] },
  points: { P: [0, 30], R: [100, 30] },
  links: { OP: { points: ["O", "P"] }, QR: { points: ["Q", "R"] } },
};

const SLIDER = { points: { S: [0, 0] }, sliders: { ram: { point: "S" } } };

const TWO_ARMS = { arms: { a: {}, b: { coaxial: "a" } } };

const FAULTS: [name: string, A: object, B: object, message: RegExp, rest?: object][] = [
  ["half a tooth", {}, { teeth: 40.5 }, /40.5.*whole.*40 or 41/],
  ["no teeth", {}, { teeth: 0 }, /1 or more/],
  ["too many teeth", {}, { teeth: 2001 }, /limit of 2,000 teeth/],
  ["two modules", { module: 2 }, { module: 3 }, /module of 2 mm.*3 mm/],
  ["two pressure angles", { pressureAngle: 20 }, { pressureAngle: 25 }, /same pressure angle/],
  ["a module and a pitch", { module: 2, diametralPitch: 8 }, {}, /Keep only one/],
  ["a side on a spur gear", { side: "far" }, {}, /does not suit a spur gear.*kind: bevel/],
  ["a count on a fixed gear", { count: 3 }, {}, /only a planet/],
  ["two internal gears", { internal: true }, { internal: true }, /both are internal/],
  ["a worm with a rack", { kind: "worm" }, { kind: "rack" }, /worm drives only a wheel/],
  ["a bevel with a spur", { kind: "bevel" }, {}, /only with another bevel/],
  ["a ring that is too small", { teeth: 50 }, { internal: true }, /does not fit inside/],
  ["teeth that nothing fixes", {}, { teeth: undefined }, /do not fix them/],
  ["teeth that are not whole", { at: [0, 0] }, { teeth: undefined, at: [60.5, 0] }, /40.5 teeth/],
  ["mates on one axis", {}, { coaxial: "A" }, /one axis/],
  ["a key across two axes", { at: [0, 0] }, { at: [60, 0], keyed: "A" }, /share an axis/],
  ["a mate that is held", {}, { keyed: "ground" }, /locked: with B keyed to the ground/],
  ["a gear keyed to a slider", { keyed: "ram" }, {}, /slider is keyed only to a rack/, SLIDER],
  ["a key away from a link's axis", { keyed: "OP", at: "P" }, {}, /first point/, LINKAGE],
  ["gears that part", { at: "P" }, { at: "R" }, /no one body carries both/, LINKAGE],
  ["planets of two arms", { carrier: "a" }, { carrier: "b" }, /no one body carries both/, TWO_ARMS],
  [
    "two carriers for a shaft",
    { carrier: "a" },
    { carrier: "b", keyed: "A" },
    /one carrier/,
    TWO_ARMS,
  ],
  ["a gear as a carrier", { carrier: "B" }, {}, /must be an arm or a link/],
  [
    "arms that carry each other",
    {},
    {},
    /nothing holds/,
    { arms: { a: { carrier: "b" }, b: { carrier: "a" } } },
  ],
  ["a pulley with no place", {}, {}, /P has no place/, { pulleys: { P: { diameter: 100 } } }],
  ["a rack out of reach", { at: [0, 0] }, { kind: "rack", at: [900, -20] }, /does not reach A/],
];

describe("a train that cannot be built", () => {
  it.each(FAULTS)("is refused for %s", (_, A, B, message, rest) => {
    const gears = { A: { teeth: 20, ...A }, B: { teeth: 40, ...B } };
    const refusal = refusalOf({ ...rest, gears, meshes: meshes("A-B"), drivers: [drive("A", 1)] });
    expect(refusal.message).toMatch(message);
    expect(refusal.line).toBe(1);
  });

  it("names the loop that locks it, and no mesh outside that", () => {
    const refusal = refusalOf(`
      gears: { A: { teeth: 20 }, B: { teeth: 40 }, C: { teeth: 60 }, D: { teeth: 70 } }
      meshes: [[A, B], [B, C], [C, A], [C, D]]
      drivers: [{ body: D, speed: 500 rpm cw }]`);
    expect(refusal.message).toMatch(/locked: the meshes A–B, A–C and B–C form a loop/);
    expect(refusal.line).toBe(3);
  });

  it("is locked by two ratios between the same shafts", () => {
    const gears = {
      A: { teeth: 20 },
      B: { teeth: 40 },
      C: { teeth: 21, keyed: "A" },
      D: { teeth: 39, keyed: "B" },
    };
    const { message } = refusalOf({ gears, meshes: meshes("A-B C-D"), drivers: [drive("A", 1)] });
    expect(message).toMatch(/locked: the meshes A–B and C–D/);
  });
});
