import { describe, expect, it } from "vitest";
import { readScene } from "../../src/scene/read";
import { nearest, unknownName } from "../../src/text/nearest";
import { edited, refusalOf } from "./samples";

describe("a fault is named with its line", () => {
  it.each<[string, string, RegExp]>([
    ["linkwork: 1", "linkwork: 99\nsprings: 3", /^1: .*format 99/],
    ["linkwork: 1", "linkwrok: 1", /^1: .*"linkwork: 1" in place of "linkwrok"/],
    ["units: cm", "units: rpm", /^2: .*mm, cm, m, in or ft/],
    ["units: cm", "free: true", /^2: exact solving needs a driven chain/],
    ["units: cm", "__proto__: 1", /^2: .*unknown key, "__proto__"/],
    ["units: cm", "title: a: b", /^2: .*quotes/],
    ["units: cm", "title: “Q1: engine”", /^2: .*curly quotes/],
    ["body: crank", "body: “crank”", /^17: .*"crank" only by curly quotes/],
    ["  O: [", "  ‘O’: [", /^10: .*only by curly quotes/],
    ["links:", "links\u200b:", /^9: .*invisible character/],
    ["point: B", "point: Ｂ", /^13: .*"B" only by the way a letter/],
    ["  - {", "  – {", /^17: .*long dash/],
    ["  - {", "\u3000- {", /^17: .*wide or thin space/],
    ["ground:", "ground：", /^3: .*wide colon/],
    ["cm\nground:", "cm\vground:", /^2: .*word processor's line/],
    ["pins:", "---\npins:", /^14: a second document/],
    ["[0, 0]", "[0, 0", /^4: .*"\[".*not closed/],
    ["[O, A]", "[O, A", /^10: .*"\[".*not closed/],
    ["  B: [", "   B: [", /^7: /],
    ["[3, 4]", "[3,5, 4]", /^6: .*pair.*quotes/],
    ["[3, 4]", "[3, 2e9 m]", /^6: .*limit/],
    ["  B: [", "  O: [", /^7: "O" is named in both.*line 4/],
    ["  rod:", "  crank:", /^11: "crank" is given twice.*line 10/],
    ["piston:", "rod:", /^13: "rod" is named in both/],
    ["piston:", "ground:", /^13: .*fixed frame/],
    ["length: 5", "lenght: 5", /^10: .*"lenght".*"length"/],
    ["length: 5", "constructor: 5", /^10: .*unknown key, "constructor"/],
    ["length: 5", "length: 5,5 cm", /^10: .*quotes, as "5,5 cm"/],
    ["length: 5", "length:5", /^10: .*space after its colon/],
    ["length: 5", "length: ", /^10: .*empty/],
    ["length: 5", "length: -5", /^10: .*"crank".*greater than zero/],
    ["length: 5", "length: 1e-12", /^10: .*limit/],
    ["length: 5", "length: .inf", /^10: /],
    ["length: 5", "shape: star", /^10: .*bar, wheel, piston or cylinder/],
    ["[O, A]", "[O]", /^10: .*two points/],
    ["[O, A]", "[O, O]", /^10: .*"O" twice/],
    ["[O, A]", "[O,\n    K7]", /^11: .*no point called "K7"/],
    ["link: rod", "link: rdo", /^8: .*Did you mean "rod"/],
    ["along: 6", "along: 6, angle: 5", /^8: .*mixes "along" with "angle"/],
    ["along: 6", "angle: 5", /^8: .*no "distance"/],
    ["along: 6", "distances: [9, 10]", /^8: .*"side"/],
    ["rod, along: 6", "piston, distances: [9, 10], side: left", /^8: .*not a link/],
    ["point: B", "point: B, guide: piston", /^13: .*itself/],
    ["point: B", "point: B, through: Z", /^13: .*no point called "Z"/],
    ["A: { diameter: 3 }", "Z: { diameter: 3 }", /^15: .*no point called "Z"/],
    ["diameter: 3", "diameter: 3, radius: 1", /^15: .*both/],
    ["diameter: 3", "", /^15: .*no size/],
    ["  - {", "  {", /^16: .*a list/],
    ["body: crank", "body: ground", /^17: .*cannot move/],
    [", speed: 300 rpm cw", "", /^17: driver 1 needs "speed"/],
    ["300 rpm cw", "300", /^17: .*rpm.*rad\/s/],
    ["300 rpm cw", "3 m/s", /^17: .*angular speed is needed/],
    ["crank, angle: 45, speed: 300 rpm cw", "piston, speed: 3", /^17: .*m\/s.*rpm or rad\/s/],
    ["angle: 45", "position: 45", /^17: .*only a slider/],
    ["cw }", "cw }\n  - { body: crank, speed: 0 }", /^18: .*line 17/],
    ["cw }", "cw }\ntraces: [m]", /^18: .*Did you mean "M"/],
  ])("%j as %j", (piece, replacement, message) => {
    expect(refusalOf(edited(piece, replacement))).toMatch(message);
  });

  it.each(["", " \n", "# to do\n", "---\n"])("%j is empty", (text) => {
    expect(refusalOf(text)).toMatch(/^1: the file is empty/);
  });
});

describe("limits", () => {
  const lines = (count: number, line: (i: number) => string): string =>
    Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");
  const withLinks = (count: number): string =>
    edited("sliders:", `${lines(count, (i) => `  L${i}: { points: [O, A] }`)}sliders:`);
  const nested = (depth: number): string =>
    `linkwork: 1\ntitle: ${"[".repeat(depth - 1)}1${"]".repeat(depth - 1)}`;

  it.each<[string, string, RegExp]>([
    ["size", `# ${"é".repeat(600_000)}`, /1 MB/],
    ["33 levels", nested(33), /32 levels/],
    ["brackets", nested(400_000), /32 levels/],
    ["dashes", "- ".repeat(400_000), /32 levels/],
    [
      "nesting by aliases",
      `a0: &a0 [x]\n${lines(40, (i) => `a${i + 1}: &a${i + 1} [*a${i}]`)}`,
      /32 levels/,
    ],
    ["501 bodies", withLinks(498), /limit of 500/],
    ["30,000 bodies", withLinks(30_000), /limit of 500/],
    [
      "aliases",
      `a0: &a0 [x]\n${lines(25, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`)}`,
      /aliases/,
    ],
    [
      "aliases of a long text",
      `a: &a ${"x".repeat(1000)}\nb:\n${"- *a\n".repeat(2000)}`,
      /aliases/,
    ],
    ["1,001 meshes", `linkwork: 1\nmeshes:\n${"- [a, b]\n".repeat(1001)}`, /meshes.*limit of 1000/],
    ["bad escapes", `title: "${"\\xZZ".repeat(250_000)}"`, /Invalid escape/],
    ["separators", `[${",".repeat(900_000)}]`, /50,000/],
    ["an alias inside itself", "a: &a [*a]", /alias/],
  ])("refuses %s by name", (_, text, message) => expect(refusalOf(text)).toMatch(message));

  it("counts every line of a file that is nearly all comments", () => {
    const idle = "# a: [\n\n".repeat(50_000);
    expect(readScene(edited("sliders:", `${idle}sliders:`)).sliders[0].line).toBe(
      readScene(withLinks(0)).sliders[0].line + 100_000,
    );
  });

  it("allows what is just within them", () => {
    expect(readScene(withLinks(497)).links).toHaveLength(499);
    expect(refusalOf(nested(32))).toMatch(/"title" must be text/);
  });
});

describe("the nearest name", () => {
  it("is offered only for a plausible slip", () => {
    expect(nearest("LENGHT", ["label", "length"])).toBe("length");
    expect(nearest("colour", ["label", "length"])).toBeUndefined();
    expect(nearest("E", ["A", "B"])).toBeUndefined();
  });

  it("gives way to a list when nothing is near", () => {
    expect(unknownName("point", "K7", ["A", "K1"])).toBe(
      'there is no point called "K7". Did you mean "K1"?',
    );
    expect(unknownName("point", "K7", ["A", "B"])).toContain('"A" or "B"');
  });
});
