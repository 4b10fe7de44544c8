import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { holdToBudget, weighClassic } from "../../scripts/build/budget.js";
import { withoutUnusedMethods } from "../../scripts/build/unused-methods.js";
import { OUTLINES } from "../../src/web/outlines";
import { DIST, ROOT } from "../support/paths";

const read = (...path) => readFileSync(join(...path), "utf8");

describe("the JSON Schema", () => {
  const accepts = new Ajv().compile(JSON.parse(read(DIST, "linkwork.schema.json")));

  it.each(["scenes", "problems", "exercises"])("accepts every file in %s/", (folder) => {
    const files = readdirSync(join(ROOT, folder)).filter((name) => name.endsWith(".yaml"));
    expect(files.length).toBeGreaterThan(10);
    expect(files.filter((name) => !accepts(parse(read(ROOT, folder, name))))).toEqual([]);
  });

  it.each([
    "{ title: No version }",
    "{ linkwork: 1, lnks: {} }",
    "{ linkwork: 1, links: { AB: { points: [A, B], lenght: 4 } } }",
    "{ linkwork: 1, ground: { O: [0, 0, 0] } }",
    "{ linkwork: 1, problem: chain }",
    "{ linkwork: 1, problem: belt, links: {} }",
  ])("refuses %s", (text) => {
    expect(accepts(parse(text))).toBe(false);
  });
});

it("outlines each element for the module script as the manifest finds it in the source", () => {
  const [{ declarations }] = JSON.parse(read(DIST, "custom-elements.json")).modules;
  expect(declarations.map(({ tagName }) => tagName).sort()).toEqual(Object.keys(OUTLINES).sort());
  for (const { tagName, attributes, members } of declarations) {
    const { attributes: outlined, commands = {}, queries = [] } = OUTLINES[tagName];
    const methods = members.filter(({ kind }) => kind === "method");
    const namesOf = (entries) => entries.map(({ name }) => name).sort();
    expect(outlined.toSorted(), tagName).toEqual(namesOf(attributes));
    expect([...Object.keys(commands), ...queries].sort(), tagName).toEqual(namesOf(methods));
  }
});

it.each([
  ["web/licenses.md", "pixi.js"],
  ["linkwork.iife.licenses.md", "uplot"],
  ["site/licenses.md", "lit-html"],
  ["linkwork.html", "valibot"],
  ["cli/licenses.md", "commander"],
])("gives in %s the notice of %s", (file, library) => {
  const notice = read(DIST, file).split(`\n## ${library} - `)[1].split("\n## ")[0];
  expect(notice).toContain("Copyright");
});

it("fails a build that is past its budget", () => {
  const noise = (kB) =>
    Buffer.concat(Array.from({ length: kB }, () => crypto.getRandomValues(new Uint8Array(1000))));
  const hold = (kB) => () => holdToBudget(weighClassic(noise(kB)), () => {});
  expect(hold(479)).not.toThrow();
  expect(hold(481)).toThrow(/the classic script is 481\.\d kB gzipped, past its budget of 480 kB/);
});

it("drops only the methods that nothing live names", () => {
  const code = `class Pen {
    constructor() { this.fill(); }
    fill() {}
    draw() { this["lift"](); }
    lift() {}
    spill() { this.mop(); }
    mop() { this.spill(); }
  }
  const mixin = { leak() {}, get ink() {} };`;
  const kept = withoutUnusedMethods(new Map([["pen.js", code]]), ["pen.draw(pen.ink)"]);
  expect(kept.get("pen.js").match(/\w+(?=\(\) \{)/g)).toEqual([
    "constructor",
    "fill",
    "draw",
    "lift",
    "ink",
  ]);
});
