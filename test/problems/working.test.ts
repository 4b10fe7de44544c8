import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import temml from "temml";
import { describe, expect, it } from "vitest";
import { load } from "../../src/index";
import { EXAMPLE_GROUPS } from "../../src/lab/problems/examples";
import { readProblem } from "../../src/problems/file/read";
import { sceneOf } from "../../src/problems/scene";
import { solveProblem } from "../../src/problems/solution";
import { readQuantity } from "../../src/units/quantity";
import { ROOT } from "../support/paths";
import { belt, exactLength, gears, linesOf } from "./support/solve";

it("shows only the steps and assumptions that the question needs", () => {
  const solution = belt("d1: 160, N1: 1750 rpm, N2: 800 rpm, C: 2 m, mu: 0.3, T1: 1 kN", "d2");
  expect(linesOf(solution)).toEqual(["N2/N1 = d1/d2", "d2 = d1·N1/N2 = 160 × 1750/800 = 350 mm"]);
  expect(solution.steps).toMatchObject([
    { relations: ["ratio1"], finds: { d2: expect.closeTo(0.35) } },
  ]);
  expect(solution.assumptions).toEqual([
    "No speed is lost to slip.",
    "The belt's thickness is left out of speeds and torques.",
  ]);
});

it("puts a diametral pitch in as it was given", () => {
  expect(linesOf(gears("Pd: 8, T1: 24", "d1"))).toContain("m = 1/Pd = 1/8 = 0.125 in = 3.175 mm");
});

it("does not say that both rims move with a belt that slips", () => {
  const lawOf = (more: string): string =>
    JSON.stringify(belt(`d1: 300, d2: 600, N1: 9 rpm${more}`, "N2").steps);
  expect(lawOf("")).toContain("Both rims move with the belt");
  expect(lawOf(", s: 2%")).toContain("falls behind");
});

it("reduces coupled unknowns to one linear equation", () => {
  const solution = belt("N1: 700 rpm, N2: 1400 rpm", "d1, d2", "equations: [d1 + d2 = 900]");
  expect(linesOf(solution)).toContain("d1 = 1800 − 2·d1");
});

it("shows the series beside the exact length, and beside centres found from a length", () => {
  const series = (centres: number): number =>
    2 * centres + (Math.PI * 0.75) / 2 + 0.75 ** 2 / (4 * centres);
  const given = "layout: crossed, d1: 500, d2: 250";
  const [length] = belt(`${given}, C: 1.5 m`, "L").answers;
  expect(length.value).toBeCloseTo(exactLength(0.5, 0.25, 1.5, true), 10);
  expect(length.beside[0].value).toBeCloseTo(series(1.5), 10);
  expect(series(belt(`${given}, L: 3 m`, "C").answers[0].beside[0].value)).toBeCloseTo(3, 10);
});

it("shows the books' creep, in MPa, beside the sound one", () => {
  const [creep] = belt("E: 100 MPa, sigma1: 1.44 MPa, sigma2: 0.49 MPa", "creep").answers;
  expect(creep.value).toBeCloseTo(1 - 100.49 / 101.44, 12);
  expect(creep.beside[0].value).toBeCloseTo(1 - 100.7 / 101.2, 12);
});

it("rounds the number of belts up, and gives a ratio both ways", () => {
  expect(belt("P: 21 kW, v: 10 m/s, T1: 900 N, T2: 400 N", "n").answers[0]).toMatchObject({
    digits: "4.200",
    beside: [{ digits: "5" }],
  });
  expect(gears("T1: 20, T2: 50", "VR").answers[0].beside[0].digits).toBe("2.500");
});

it("gives the senses", () => {
  const senses = gears("T1: 20, T2: 40, T3: 60, N1: 90 rpm cw", "N2, N3").answers.map(
    (a) => a.sense,
  );
  expect(senses).toEqual(["ccw", "cw"]);
  expect(belt("layout: crossed, VR: 2, N1: 9 rpm cw", "N2").answers[0].sense).toBe("ccw");
});

const FILES = readdirSync(join(ROOT, "problems"));

it("lists every bundled problem in the lab", () => {
  const listed = EXAMPLE_GROUPS.flatMap(({ examples }) =>
    examples.map(({ name }) => `${name}.yaml`),
  );
  expect(listed.sort()).toEqual(FILES.sort());
});

describe.each(FILES)("%s", (file) => {
  const { problem, solution } = solveProblem(
    readProblem(readFileSync(join(ROOT, "problems", file), "utf8")),
  );
  const lines = solution.steps.flatMap((step) => step.lines);

  it("has formulas that typeset", () => {
    expect(lines.length).toBeGreaterThan(0);
    for (const tex of lines.flatMap((line) => line.tex))
      temml.renderToString(tex, { throwOnError: true });
  });

  it("has numbers that a calculator turns into each result", () => {
    for (const { text } of lines) {
      const [, , numbers = "", result] = text.split(" = ");
      const typed = numbers.replaceAll("√", "sqrt").replaceAll("e^", `${Math.E}^`);
      if (result === undefined || /[a-zA-Z]/.test(typed.replace(/sqrt|\b(?:sin|cos)/g, "")))
        continue;
      expect(readQuantity(typed, "number") / parseFloat(result), text).toBeCloseTo(1, 2);
    }
  });

  const scene = sceneOf(problem, solution.values);
  it.runIf(scene)("runs as a scene with the same speeds and length", () => {
    const { bodies, belts, warnings } = load(scene!.text).solve();
    for (const [name, { omega }] of Object.entries(bodies)) {
      const speed = solution.values[name.replace(/\D+/, "N")];
      if (speed !== undefined) expect(Math.abs(omega!) / speed).toBeCloseTo(1, 6);
    }
    if (solution.values.L) expect(belts!.belt.length / solution.values.L).toBeCloseTo(1, 6);
    expect(warnings).toEqual([]);
  });
});
