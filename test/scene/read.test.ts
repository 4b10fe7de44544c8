import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { readScene } from "../../src/scene/read";
import { edited, SLIDER_CRANK } from "./samples";

const near = (value: number): unknown => expect.closeTo(value, 12);

describe("a scene", () => {
  it("comes back in SI, with its defaults and lines", () => {
    expect(readScene(SLIDER_CRANK)).toEqual({
      units: "cm",
      params: [],
      ground: [{ name: "O", line: 4, at: [0, 0] }],
      points: [
        { kind: "sketched", name: "A", line: 6, at: [near(0.03), near(0.04)] },
        { kind: "sketched", name: "B", line: 7, at: [near(0.2), 0] },
        { kind: "attached", name: "M", line: 8, body: "rod", local: [near(0.06), 0] },
      ],
      links: [
        { name: "crank", line: 10, shape: "bar", points: ["O", "A"], length: near(0.05) },
        { name: "rod", line: 11, shape: "bar", points: ["A", "B"], length: near(0.18) },
      ],
      sliders: [
        {
          name: "piston",
          line: 13,
          shape: "block",
          point: "B",
          guide: "ground",
          through: [0, 0],
          angle: 0,
        },
      ],
      pins: [{ name: "A", line: 15, radius: near(0.015) }],
      pulleys: [],
      belts: [],
      gears: [],
      arms: [],
      meshes: [],
      drivers: [
        {
          line: 17,
          body: "crank",
          moves: "angle",
          start: near(Math.PI / 4),
          speed: near(-10 * Math.PI),
          speedUnit: "rpm",
          acceleration: 0,
        },
      ],
    });
  });

  it.each([
    ["link: piston, offset: 2", { body: "piston", local: [0, near(0.02)] }],
    ["link: ground, distance: 2, angle: 30", { local: [near(0.01 * Math.sqrt(3)), near(0.01)] }],
    [
      "link: rod, distances: [10, 12], side: Left",
      { distances: [near(0.1), near(0.12)], side: "left" },
    ],
  ])("attaches a point by { %s }", (place, point) => {
    expect(readScene(edited("link: rod, along: 6", place)).points[2]).toMatchObject(point);
  });

  it.each([
    ["position: 20, speed: 2 m/s", { moves: "position", start: near(0.2), speedUnit: "m/s" }],
    ["speed: 0", { moves: "position", start: undefined, speedUnit: "cm/s" }],
    ["speed: 2 rad/s cw", { moves: "angle", speed: -2 }],
    ["angle: 90, speed: 0", { moves: "angle", start: near(Math.PI / 2) }],
  ])("drives a slider by { %s }", (drive, driver) => {
    const text = edited("crank, angle: 45, speed: 300 rpm cw", `piston, ${drive}`);
    expect(readScene(text).drivers[0]).toMatchObject(driver);
  });

  it("keeps labels, shapes and traces", () => {
    const scene = readScene(`${edited("length: 5", "label: Crank, shape: wheel")}traces: [M]`);
    expect(scene.links[0]).toMatchObject({ label: "Crank", shape: "wheel", length: undefined });
    expect(scene.traces).toEqual(["M"]);
  });

  it.each(["__proto__", "constructor", "7", "01", "1.10", "Ø"])("takes %s as a name", (name) => {
    const scene = readScene(SLIDER_CRANK.replace(/\b(?:A|rod)\b/g, name));
    expect(scene.points[0].name).toBe(name);
    expect(scene.links[1]).toMatchObject({ name, points: [name, "B"] });
  });

  it("takes an empty section for none", () => {
    expect(readScene(edited("  A: { diameter: 3 }\n", "")).pins).toEqual([]);
  });
});

describe("the same scene, saved another way", () => {
  const withoutLines = (text: string): string =>
    JSON.stringify(readScene(text), (key, value: unknown) => (key === "line" ? undefined : value));

  it.each([
    ["a BOM and CRLF", `\ufeff${SLIDER_CRANK.replaceAll("\n", "\r\n")}`],
    ["tabs", SLIDER_CRANK.replace(/^ {2}/gm, "\t")],
    ["no-break spaces", SLIDER_CRANK.replaceAll(" ", "\u00a0")],
    ["JSON", JSON.stringify(parse(SLIDER_CRANK))],
    ["JSON with tabs", JSON.stringify(parse(SLIDER_CRANK), null, "\t")],
    ["JSON with a comment", `// Tutorial 3\n${JSON.stringify(parse(SLIDER_CRANK))}`],
    ["a Markdown fence", ["```yaml", SLIDER_CRANK, "```"].join("\n")],
    ["an empty label", edited("length: 5", "length: 5, label: null")],
    ["spaces around a name", edited("link: rod", 'link: " rod "')],
    ["document marks", `---\n${SLIDER_CRANK}---\n`],
    ["version 1.0", edited("linkwork: 1", "linkwork: 1.0")],
    ["units in words", edited("units: cm", "units: Centimetres")],
    ["a quoted decimal comma", edited("length: 5", 'length: "5,0"')],
    ["an alias", edited("[0, 0]", "[&zero 0, *zero]")],
  ])("%s", (_, text) => expect(withoutLines(text)).toBe(withoutLines(SLIDER_CRANK)));
});

it("tells a problem that has lost its first key what to add", () => {
  expect(() => readScene("linkwork: 1\ngiven: { N1: 700 rpm }")).toThrow(/problem: belt/);
});
