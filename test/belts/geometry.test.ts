import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lay, refusal, SEEDED } from "./support";

const { PI, asin, atan, cos, sin } = Math;

const IDLER = {
  motor: { at: [0, 0], diameter: 120 },
  mill: { at: [800, 0], diameter: 600 },
  idler: { at: [190, 90], diameter: 100 },
};

const PAIR = { a: { at: [0, 0], diameter: 400 }, b: { at: [1500, 0], diameter: 300 } };

describe("lengths and wraps", () => {
  it("follow the closed forms for two pulleys, at any slope and listed either way", () => {
    const size = fc.integer({ min: 20, max: 900 });
    const slope = fc.double({ min: -PI, max: PI, noNaN: true });
    fc.assert(
      fc.property(
        size,
        size,
        size,
        slope,
        fc.boolean(),
        fc.boolean(),
        (d1, d2, gap, angle, crossed, swap) => {
          const centres = (d1 + d2) / 2 + gap;
          const at = [cos(angle), sin(angle)].map((part) => Number((centres * part).toFixed(10)));
          const over = swap ? ["b", "a"] : ["a", "b"];
          const path = lay(
            { a: { at: [0, 0], diameter: d1 }, b: { at, diameter: d2 } },
            { crossed, over },
          );
          const beta = asin((crossed ? d1 + d2 : d1 - d2) / (2 * centres));
          const wraps = { a: PI + 2 * beta, b: crossed ? PI + 2 * beta : PI - 2 * beta };
          for (const { pulley, wrap } of path.contacts)
            expect(wrap).toBeCloseTo(wraps[pulley.name as "a" | "b"], 9);
          expect(1000 * path.length).toBeCloseTo(
            2 * centres * cos(beta) + (d1 * wraps.a + d2 * wraps.b) / 2,
            7,
          );
          expect(Math.sign(path.turned[0].ratio * path.turned[1].ratio)).toBe(crossed ? -1 : 1);
        },
      ),
      SEEDED,
    );
  });

  it.each([
    [["motor", "mill", "idler"]],
    [["mill", "idler", "motor"]],
    [["idler", "motor", "mill"]],
  ])("are the same with an idler, starting from any pulley: %j", (over) => {
    const path = lay(IDLER, { over, outside: ["idler"] });
    const wraps = Object.fromEntries(path.contacts.map(({ pulley, wrap }) => [pulley.name, wrap]));
    expect(path.length).toBeCloseTo(2.8259616164, 9);
    expect(wraps.motor).toBeCloseTo(2.9451468913, 9);
    expect(wraps.mill).toBeCloseTo(3.9034200801, 9);
    expect(wraps.idler).toBeCloseTo(0.56538166422, 9);
  });

  it("round equal pulleys are the polygon of centres and one circumference", () => {
    const corners = [
      [0, 0],
      [400, 0],
      [400, 300],
    ];
    const path = lay(Object.fromEntries(corners.map((at, k) => [`p${k}`, { at, diameter: 100 }])));
    expect(path.length).toBeCloseTo(1.2 + 0.1 * PI, 12);
  });

  it("of a quarter turn are two spans of C and the wraps between two tangents", () => {
    const path = lay(PAIR, { quarterTurn: true });
    const exact = 3 + 0.2 * (PI + 2 * atan(0.2 / 1.5)) + 0.15 * (PI + 2 * atan(0.15 / 1.5));
    expect(path.length).toBeCloseTo(exact, 12);
    // The handbooks' approximation.
    expect(path.length).toBeCloseTo(
      (PI * 0.7) / 2 + Math.hypot(1.5, 0.4) + Math.hypot(1.5, 0.3),
      2,
    );
  });

  it("with a tiny guide are those of a belt bent at a point", () => {
    const path = lay({ ...PAIR, guide: { at: [600, 0], diameter: 0.001 } }, { quarterTurn: true });
    expect(path.length).toBeCloseTo(
      3 + 0.2 * (PI + 2 * atan(0.2 / 0.6)) + 0.15 * (PI + 2 * atan(0.15 / 0.9)),
      5,
    );
  });
});

describe("stepped cones", () => {
  const cones = (second: object): Parameters<typeof lay>[0] => ({
    a: { at: [0, 0], steps: [160, 240, 320, 400] },
    b: { at: [900, 0], ...second },
  });
  const matched = cones({ diameter: 400, steps: "matched" });

  it("keep the sum of their diameters under a crossed belt", () => {
    const steps = lay(matched, { crossed: true }).cones.get("b")!;
    for (const [k, diameter] of [0.4, 0.32, 0.24, 0.16].entries())
      expect(steps[k]).toBeCloseTo(diameter, 10);
  });

  it.each([1, 2, 3, 4])("take one open belt on step %i", (step) => {
    const beta = asin(0.24 / 1.8);
    const path = lay(matched, { step });
    expect(path.length).toBeCloseTo(1.8 * cos(beta) + 0.28 * PI + 0.24 * beta, 10);
    expect(path.contacts[0].radius).toBeCloseTo(0.04 + 0.04 * step, 12);
  });

  it("warn of stated steps that do not fit", () => {
    const { warnings } = lay(cones({ steps: [400, 320, 240, 160] }));
    expect(warnings).toHaveLength(2);
    expect(warnings[0]).toMatch(/step 2.*328\.8 mm/);
  });
});

describe("a belt that cannot be put on", () => {
  const outside = ["idler"];
  const sprockets = { a: { at: [0, 0], teeth: 20 }, b: { at: [400, 0], teeth: 40 } };
  it.each([
    [/"a" and "b" overlap.*300 mm.*350 mm/, { ...PAIR, b: { at: [300, 0], diameter: 300 } }, {}],
    [/over: \[motor, mill, idler\]/, IDLER, { over: ["motor", "idler", "mill"], outside }],
    [
      /does not touch pulley "idler"/,
      { ...IDLER, idler: { at: [190, 300], diameter: 100 } },
      { outside },
    ],
    [
      /does not touch pulley "idler".*list it in "outside"/,
      { ...IDLER, idler: { at: [300, 20], diameter: 100 } },
      {},
    ],
    [
      /cut through|cross itself/,
      { ...IDLER, idler: { at: [190, -90], diameter: 100 } },
      { outside },
    ],
    [/names "a" twice/, PAIR, { over: ["a", "b", "a"] }],
    [/at least two/, PAIR, { over: ["a"] }],
    [/crossed: true/, PAIR, { outside: ["b"] }],
    [/is for two pulleys/, IDLER, { crossed: true }],
    [/Write 2%/, PAIR, { slip: 2 }],
    [/under 100%/, PAIR, { slip: "-1%" }],
    [/coefficient/, PAIR, { friction: 25 }],
    [/greater than zero/, PAIR, { initialTension: "-2 kN" }],
    [/whole number/, PAIR, { count: 1.5 }],
    [/does not apply to a chain/, sprockets, { pitch: 12.7, slip: "2%" }],
    [/"teeth" in place of/, PAIR, { pitch: 12.7 }],
    [/"pitch"/, sprockets, {}],
    [/no cones/, PAIR, { step: 2 }],
    [/has no room/, { ...PAIR, guide: { at: [100, 0], diameter: 100 } }, { quarterTurn: true }],
    [
      /stands beside no pulley/,
      { ...PAIR, c: { at: [900, 0], diameter: 300 } },
      { over: ["a", "b"], loose: "c" },
    ],
  ])("is refused with its line: %s", (message, pulleys, belt) => {
    const error = refusal(() => lay(pulleys, belt));
    expect(error.message).toMatch(message);
    expect(error.line).toBeGreaterThan(2);
  });
});
