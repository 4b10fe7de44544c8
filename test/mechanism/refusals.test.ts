import { describe, expect, it } from "vitest";
import { LinkworkError, load } from "../../src/index";
import { expectNear } from "./support/examples";

/** A four-bar with AB, BC and CD on lines 5 to 7, an extra link on line 8 and drivers on line 9. */
const fourBar = ({
  ground = "",
  points = "",
  BC = 90,
  CD = 70,
  link = "",
  drivers = "{ body: AB, angle: 90, speed: 60 rpm }",
  more = "",
}) => `linkwork: 1
ground: { A: [0, 0], D: [100, 0], ${ground} }
points: { B: [0, 30], C: [80, 70], ${points} }
links:
  AB: { points: [A, B], length: 30 }
  BC: { points: [B, C], length: ${BC} }
  CD: { points: [D, C], length: ${CD} }
  ${link}
${drivers && `drivers: [${drivers}]`}
${more}`;

const TWO_DRIVERS = "{ body: AB, speed: 60 rpm }, { body: CD, speed: 6 rpm }";
const TAIL = { points: "X: [5, 5]", link: "CX: { points: [C, X] }" };
const ADRIFT = { points: "X: [5, 5], Y: [9, 50]", link: "XY: { points: [X, Y] }" };

function refusalOf(text: string): string {
  try {
    load(text);
  } catch (error) {
    if (error instanceof LinkworkError) return error.locatedIn("f");
    throw error;
  }
  return "accepted";
}

describe("a refusal names its line, its cause and a cure", () => {
  it.each<[string, Parameters<typeof fourBar>[0], string | RegExp]>([
    [
      "no driver",
      { drivers: "" },
      "f:5: the scene has no driver. Add one, such as drivers: [{ body: AB, speed: 60 rpm ccw }].",
    ],
    [
      "a driver too many",
      { drivers: TWO_DRIVERS },
      "f:9: the chain has 1 degree of freedom and 2 drivers, so they would fight and lock it. Remove 1 driver.",
    ],
    [
      "a driver too few",
      TAIL,
      "f:9: the chain has 2 degrees of freedom and 1 driver, so CX can move freely. Add 1 driver",
    ],
    [
      "a driver in the wrong place",
      { ...TAIL, drivers: TWO_DRIVERS },
      "f:8: no driver fixes the motion of CX. Move a driver",
    ],
    [
      "a brace",
      { link: "BD: { points: [B, D] }" },
      "f:8: the chain is locked: it is a structure and cannot move, and BD holds it still. Remove a link",
    ],
    [
      "a brace and no driver",
      { link: "BD: { points: [B, D] }", drivers: "" },
      /locked.* Remove a link, and add a driver/,
    ],
    ["a part adrift", ADRIFT, "f:8: nothing joins XY to the ground"],
    [
      "a part adrift and no driver",
      { ...ADRIFT, drivers: "" },
      "f:8: nothing joins XY to the ground",
    ],
    [
      "a frame link of the wrong length",
      { link: "AD: { points: [A, D], length: 90 }" },
      "f:8: AD misses its pin by 10 mm, and the rest of the chain holds it in place. Correct its size",
    ],
    [
      "a driven frame link",
      { link: "AD: { points: [A, D] }", drivers: "{ body: AD, speed: 1 rpm }" },
      "no driver fixes the motion of AB, BC and CD",
    ],
    [
      "two unequal links on two points",
      { link: "twin: { points: [B, C], length: 91 }" },
      /^f:8: .*twin misses its pin by 1 mm.*match exactly/,
    ],
    // BD is √10900 = 104.4 mm.
    [
      "short links",
      { BC: 20 },
      "BC and CD together are 14.4 mm too short to reach from B to D, with AB at 90°. Lengthen",
    ],
    [
      "unlike links",
      { BC: 200 },
      "BC and CD differ in length by 25.6 mm too much to fold between B and D",
    ],
    [
      "links stretched straight",
      { BC: 30, CD: 40, drivers: "{ body: AB, angle: 0, speed: 1 rpm }" },
      "f:9: the chain is jammed",
    ],
    [
      "a short rod",
      {
        points: "E: [30, 50]",
        link: "BE: { points: [B, E], length: 15 }",
        more: "sliders: { ram: { point: E, through: [0, 50] } }",
      },
      "f:8: BE is 5 mm too short to reach the line that ram slides along",
    ],
    [
      "a slot set too far out",
      {
        points: "E: [0, 50]",
        link: "DE: { points: [D, E] }",
        more: "sliders: { block: { point: B, guide: DE, through: [0, 110] } }",
      },
      "is set 5.597 mm too far from the pivot of DE",
    ],
    [
      "a fixed guide that is turned",
      {
        points: "E: [90, 0]",
        link: "BE: { points: [B, E] }",
        more: "sliders: { ram: { point: E } }",
        drivers: "{ body: ram, speed: 1 rpm }",
      },
      "f:9: ram cannot turn, because its guide does not",
    ],
    [
      "a line through a point of another body",
      { more: "sliders: { ram: { point: C, through: B } }" },
      "f:10: the line that ram slides along is fixed in ground, but B is not",
    ],
    ["a stray point", { points: "X: [1, 2]" }, "f:3: nothing carries the point X"],
    ["a link of no length", { points: "X: [80, 70]", link: TAIL.link }, "f:8: CX has no length"],
    [
      "an impossible triangle",
      { points: "X: { link: BC, distances: [30, 50], side: left }" },
      "add up to less than that, by 10 mm",
    ],
    [
      "a link placed from itself",
      { points: "X: { link: CX, along: 5 }", link: TAIL.link },
      "CX is placed from itself",
    ],
  ])("for %s", (_, parts, message) => {
    expect(refusalOf(fourBar(parts))).toMatch(message);
  });

  it("suggests a driver that can turn", () => {
    const text = fourBar({ drivers: "" }).replace("links:", "links:\n  AD: { points: [A, D] }");
    expect(refusalOf(text)).toContain("body: AB");
  });

  it("for a scene with nothing to move", () => {
    expect(refusalOf("linkwork: 1\nground: { A: [0, 0] }")).toContain("nothing here can move");
  });
});

describe("a warning", () => {
  const warningsAt = (angle: number) =>
    load(fourBar({ drivers: `{ body: AB, angle: ${angle}, speed: 1 rpm }` })).solve().warnings;

  it("is given when the driver starts over 30° from its sketch", () => {
    expect([120, 60, 450, -250].flatMap(warningsAt)).toEqual([]);
    expect(warningsAt(121)[0]).toContain("AB starts at 121° but is sketched at 90°");
  });

  it("is given for a pin on one body", () => {
    const text = fourBar({
      points: "E: { link: BC, along: 9 }",
      more: "pins: { E: { radius: 5 } }",
    });
    expect(load(text).solve().warnings).toEqual([
      "Only one body carries E, so nothing rubs on that pin.",
    ]);
  });
});

it("takes __proto__ and constructor as names like any other", () => {
  const text = fourBar({ more: "pins: { B: { radius: 5 } }" })
    .replace(/\bB\b/g, "__proto__")
    .replace(/\bAB\b/g, "constructor");
  const mechanism = load(text);
  const { points, bodies, pins } = JSON.parse(JSON.stringify(mechanism.solve()));
  expect(Object.keys(points)).toEqual(["A", "D", "__proto__", "C"]);
  expect(Object.keys(pins)).toEqual(["__proto__"]);
  expectNear(bodies.constructor.omega, 2 * Math.PI);
  expectNear(mechanism.sweep().column("v(__proto__)")[7], 0.06 * Math.PI);
});
