import { describe, expect, it } from "vitest";
import { parseScene, readScene, resolveScene } from "../../src/scene/read";
import { readSettings } from "../../src/scene/settings";
import { edited, refusalOf } from "./samples";

const TEXT = `linkwork: 1
params:
  rod: 3 * crank
  crank: { value: 50, min: 2 cm, max: 60, label: Crank }
  n: { value: 60 rpm, min: 10, max: 200 }
  tilt: { value: 30, min: 0, max: 90, step: 5 }
  spare: 2
ground: { O: [0, 0] }
points: { A: [crank * cos(tilt), crank * sin(tilt)], B: [200, 0] }
links:
  OA: { points: [O, A], length: crank }
  AB: { points: [A, B], length: rod }
drivers:
  - { body: OA, speed: n cw }
`;

const withParams = (params: string, piece = "length: 5", use = piece): string =>
  `${edited(piece, use)}params: { ${params} }`;

describe("params", () => {
  it("are described for their controls, in the file's order", () => {
    expect(readScene(TEXT).params).toEqual([
      { name: "rod", line: 3, label: "rod", value: 150, unit: "mm", body: "AB" },
      {
        name: "crank",
        line: 4,
        label: "Crank",
        value: 50,
        unit: "mm",
        body: "OA",
        range: { min: 20, max: 60, step: 0.2 },
      },
      {
        name: "n",
        line: 5,
        label: "n",
        value: 60,
        unit: "rpm",
        body: "OA",
        range: { min: 10, max: 200, step: 1 },
      },
      {
        name: "tilt",
        line: 6,
        label: "tilt",
        value: 30,
        unit: "°",
        range: { min: 0, max: 90, step: 5 },
      },
      { name: "spare", line: 7, label: "spare", value: 2, unit: "" },
    ]);
  });

  it.each([
    ["a: 2, b: 3", "(a + b) in", ["in", "in"]],
    ["a: 2, b: 3", "sqrt(a^2 + b^2)", ["cm", "cm"]],
    ["a: 2, b: 3 mm", "a * b", ["", "mm"]],
    ["a: 2, b: a / 2", "b", ["cm", "cm"]],
  ])("take their units from use: %s in %s", (params, length, units) => {
    const scene = readScene(withParams(params, "length: 5", `length: ${length}`));
    expect(scene.params.map((param) => param.unit)).toEqual(units);
  });

  it("keep a sense with their unit", () => {
    const text = withParams("n: 60 rpm cw", "300 rpm cw", "n");
    const scene = readScene(text, { set: { n: 30 } });
    expect(scene.params[0]).toMatchObject({ value: 30, unit: "rpm cw" });
    expect(scene.drivers[0].speed).toBeCloseTo(-Math.PI, 12);
    expect(readScene(text, { set: { n: "30 rpm ccw" } }).drivers[0].speed).toBeCloseTo(Math.PI, 12);
  });

  it("get a step on which their value lies", () => {
    const [param] = readScene(withParams("a: { value: 40.1, min: 20, max: 60 }")).params;
    expect(param.range?.step).toBe(0.1);
  });

  it("may form a long chain", () => {
    const chain = Array.from({ length: 5000 }, (_, i) => `p${i}: p${i + 1} + 1`).join(", ");
    expect(readScene(withParams(`${chain}, p5000: 0`)).params[0].value).toBe(5000);
  });

  it.each([
    ["a: b, b: c, c: a", /"a" depends on itself through "b" and "c"/],
    ["a: a + 1", /depends on itself/],
    ["crank-length: 5", /letters, digits/],
    ["a: { value: 1, min: 0 }", /"min" and "max"/],
    ["a: { value: 1, min: 2, max: 0 }", /less than/],
    ["a: { value: 1, min: 0, max: 2, step: 0 }", /greater than zero/],
    ["a: { value: 1 mm, min: 0, max: 2 rpm }", /angular speed.*in mm/],
  ])("refuses %s", (params, message) => expect(refusalOf(withParams(params))).toMatch(message));
});

describe("settings", () => {
  const file = parseScene(TEXT);

  it.each([80, "80", "80,0", "8 cm", "2 * 40"])(
    "%j sets a param and those that follow it",
    (crank) => {
      const scene = resolveScene(file, { crank });
      expect(scene.params[1].value).toBe(80);
      expect(scene.links[1].length).toBeCloseTo(0.24, 12);
    },
  );

  it("count a bare number in the param's own unit", () => {
    expect(resolveScene(file, new Map([["n", "30"]])).drivers[0].speed).toBeCloseTo(-Math.PI, 12);
  });

  it("leave the file and the slider's step as they were", () => {
    expect(resolveScene(file, { crank: 40.1 }).params[1].range?.step).toBe(0.2);
    expect(resolveScene(file)).toEqual(readScene(TEXT));
  });

  it("refuse an unknown name or the wrong kind", () => {
    expect(refusalOf(TEXT, { set: { crnak: 1 } })).toMatch(/Did you mean "crank"/);
    expect(refusalOf(TEXT, { set: { crank: "4 rpm" } })).toMatch(/^4: .*in mm/);
    expect(refusalOf(TEXT, { set: { crank: NaN } })).toMatch(/finite/);
  });

  it("are read from one line", () => {
    expect([...readSettings("crank=45,5,rod = 1,440 mm; __proto__=2,")]).toEqual([
      ["crank", "45,5"],
      ["rod", "1,440 mm"],
      ["__proto__", "2"],
    ]);
    expect(readSettings(" ").size).toBe(0);
    expect(() => readSettings("crank")).toThrow(/name=value/);
    expect(() => readSettings("crank=45 rod=180")).toThrow(/commas/);
  });
});
