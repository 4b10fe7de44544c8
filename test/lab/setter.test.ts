import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { Setting } from "../../src/lab/setter/setting";
import { statedInWords, variablesOf, varying } from "../../src/lab/setter/variables";

const PROBLEMS = new URL("../../problems/", import.meta.url);

const BELT = `linkwork: 1
description: A 500 mm pulley drives a belt.
problem: belt
given: { d1: 500 mm, N1: 240 rpm, m: 0.5 kg/m }
exercise: { ask: [v] }
`;

const labelsOf = (text) => variablesOf(new Setting(text)).map(({ label }) => label);

const vary = (text, index) => varying(text, variablesOf(new Setting(text))[index]);

describe("a problem's givens", () => {
  it("become params, and each keeps its place in the list", () => {
    const text = vary(vary(BELT, 2), 1);
    expect(parse(text).given).toEqual({ d1: "500 mm", N1: "given_N1", m: "given_m" });
    expect(labelsOf(text)).toEqual(labelsOf(BELT));
  });

  it("give each student the belt speed of their own pulley", () => {
    const { exercise } = new Setting(vary(BELT, 0));
    const diameters = ["1", "2", "3", "4", "5"].map((id) => {
      const { numbers, items } = exercise.questionFor(id);
      const diameter = numbers.get("given_d1") / 1000;
      expect(items[0].exact).toBeCloseTo((Math.PI * diameter * 240) / 60, 9);
      return diameter;
    });
    expect(new Set(diameters).size).toBeGreaterThan(1);
  });

  it("are noticed in the introduction once they vary", () => {
    const stale = (text) => statedInWords(new Setting(text), variablesOf(new Setting(text)));
    expect(stale(vary(BELT, 1))).toEqual([]);
    expect(stale(vary(BELT, 0))).toMatchObject([{ value: 500 }]);
  });

  it.each(["crossed-belt", "number-of-v-belts", "line-shaft", "gear-pair"])(
    "keep the answers of %s when they become params",
    (name) => {
      const text = readFileSync(new URL(`${name}.yaml`, PROBLEMS), "utf8");
      const answersOf = (file) => new Setting(file).whole.items.map(({ exact }) => exact);
      const lifted = variablesOf(new Setting(text)).reduce(varying, text);
      expect(answersOf(lifted)).toEqual(answersOf(text));
    },
  );
});
