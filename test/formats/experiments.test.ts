import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import type { Setting } from "../../src/formats/experiments/apparatus";
import { graphFigure } from "../../src/formats/experiments/graph";
import { readExperiment } from "../../src/formats/experiments/read";
import { tableCsv, tableOf } from "../../src/formats/experiments/table";
import { LinkworkError } from "../../src/text/error";
import { textOf } from "../scenes/bundled";
import { ROOT } from "../support/paths";

const SHEET = `linkwork: 1
title: Crank pin
aim: To follow a crank pin.
scene: |
  linkwork: 1
  params: { r: { value: 50, min: 10, max: 90, label: Crank } }
  ground: { O: [0, 0] }
  points: { A: [50, 0] }
  links: { crank: { points: [O, A], length: r } }
  drivers: [{ body: crank, speed: 2 rad/s }]
procedure: [Turn it.]
columns:
  theta: { label: "=1+1", set: at, values: [0, 60 deg, 180] }
  x: { read: x(A), unit: cm }
  check: { formula: r * cos(theta) / 10, unit: cm }
  slope: { formula: x / theta }
graphs:
  - { x: theta, y: [x, check] }
questions:
  - { text: Why?, lines: 2 }
`;

const BUNDLED = new Map([["engine", ""]]);
const AS_WRITTEN: Setting = { params: new Map() };

function refusalOf(text: string): string {
  try {
    readExperiment(text, BUNDLED);
  } catch (error) {
    if (error instanceof LinkworkError) return error.locatedIn("sheet");
    throw error;
  }
  return "accepted";
}

describe("the table", () => {
  const experiment = readExperiment(SHEET, BUNDLED);

  it("writes the readings taken as CSV, in order, with no live formula", () => {
    const readings = [experiment.plan[1], experiment.plan[0]];
    expect(tableCsv(tableOf(experiment, readings, AS_WRITTEN))).toBe(
      "\uFEFF'=1+1 [deg],x(A) [cm],check [cm],slope\n0,5,5,\n60,2.5,2.5,0.04166666667\n",
    );
  });

  it("gives a moved param a column, a new series of suggestions, and its own line", () => {
    const now = { params: new Map([["r", 80]]) };
    const table = tableOf(experiment, [...experiment.plan, { ...now, at: 60 }], now);
    expect(table.rows.map(({ values, taken }) => [values[0], values[1], taken])).toEqual([
      [50, 0, true],
      [50, 60, true],
      [50, 180, true],
      [80, 0, false],
      [80, 60, true],
      [80, 180, false],
    ]);
    expect(table.rows[4].values[2]).toBeCloseTo(4, 12);
    const { labels } = graphFigure(experiment.graphs[0], table, { width: 300, height: 250 });
    expect(labels.map(({ runs }) => runs[0].text)).toContain("x(A); Crank 80 mm");
  });

  it("keeps the row of a reading that a changed scene cannot give", () => {
    const stale = { at: 30, params: new Map([["gone", 1]]) };
    const { rows } = tableOf(experiment, [stale], AS_WRITTEN);
    expect(rows.find(({ taken }) => taken)?.values).toEqual([30, NaN, NaN, NaN]);
  });
});

it("reads the sliders as they stand, even when one param follows another", () => {
  const text = SHEET.replace("params: { r:", "params: { d: 2 * r, r:");
  const { apparatus } = readExperiment(text, BUNDLED);
  expect([...apparatus.paramsIn("r=50, d=100")]).toEqual([]);
  expect(Object.fromEntries(apparatus.paramsIn("r=60, d=100"))).toEqual({ r: 60, d: 100 });
  expect(Object.fromEntries(apparatus.paramsIn("r=0"))).toEqual({ r: 0 });
});

it("reads the example in its documentation", () => {
  const [, example] = /```yaml\n(.*?)```/s.exec(
    readFileSync(join(ROOT, "docs/experiments.md"), "utf8"),
  )!;
  const { apparatus, columns, plan } = readExperiment(
    example,
    new Map([["engine", textOf("engine")]]),
  );
  expect(apparatus.measure(columns, plan[0])).toEqual([0, 260, 260]);
});

describe("refusals", () => {
  it.each([
    ["procedure:", "procedur:", /^sheet:11: .*Did you mean "procedure"\?/],
    ["aim: To follow a crank pin.\n", "", /^sheet:1: the file needs "aim"/],
    ["read: x(A)", "raed: x(A)", /^sheet:14: column "x" .*Did you mean "read"\?/],
    ["x(A)", "x(Z)", /^sheet:14: in "read" of column "x", there is no point called "Z"/],
    ["x(A), unit: cm", "x(A), unit: rpm", /^sheet:14: .*does not suit x\(A\), which is a length/],
    ["read: x(A)", "read: x(A), set: r", /^sheet:14: .*exactly one of/],
    ["set: at", "set: rr", /^sheet:13: .*Did you mean "r"\?/],
    ["set: at, values: [0, 60 deg, 180]", "set: r", /^sheet:14: .*changes as the driver moves/],
    ["60 deg", "60 mm", /^sheet:13: in "values" of column "theta", "60 mm" is a length/],
    ["cos(theta)", "cos(thetta)", /^sheet:15: in "formula" of column "check", .*"theta"/],
    ["x / theta", "x + 2 mm", /^sheet:16: in "formula" of column "slope"/],
    ["formula: x / theta", "set: r, values: [20]", /^sheet:16: .*but "theta" has 3/],
    ["formula: x / theta", "set: r, values: [20, -5, 30]", /^sheet:13: .*greater than zero/],
    ["[x, check]", "[x, chek]", /^sheet:18: .*Did you mean "check"\?/],
    ["[x, check]", "[x, theta]", /^sheet:18: .*mixes units/],
    ["lines: 2", "lines: 2000000000", /^sheet:20: .*from 1 to 40/],
    ["length: r", "lenght: r", /^sheet:9: in the scene, .*Did you mean "length"\?/],
    ["scene: |", "scene:", /^sheet:4: .*indented under "scene: \|"/],
    [/scene: \|.*(?=procedure)/s, "scene: engin\n", /^sheet:4: .*Did you mean "engine"\?/],
    [/title.*/s, "drivers: []", /^sheet:1: this is a scene, not a lab sheet/],
    ["180]", `${"1, ".repeat(100)}2]`, /^sheet:13: .*limit of 100/],
  ])("names the line when %s becomes %s", (from, to, message) => {
    expect(refusalOf(SHEET.replace(from, to))).toMatch(message);
  });
});
