import { expect, test } from "vitest";
import { mec2FourBar, PMKS_FOUR_BAR, PMKS_SLIDER_CRANK } from "../formats/imports/samples";
import { runCli } from "../support/cli";
import { outputOf, refusalOf } from "./support";

const given = (input: string, command: string, ...options: string[]) =>
  runCli([command, "-", ...options], { input });

test("import prints a scene that solves as the file does, and its notes apart", () => {
  const { status, stdout, stderr } = given(PMKS_FOUR_BAR, "import");
  expect([status, stderr]).toEqual([0, expect.stringContaining("lengths are in mm")]);
  const direct = JSON.parse(given(PMKS_FOUR_BAR, "solve", "--json").stdout);
  expect(direct.bodies.rocker.omega).toBeCloseTo((2.5 * Math.PI) / 30, 12);
  expect(direct.warnings).toContainEqual(expect.stringContaining("lengths are in mm"));
  expect(JSON.parse(outputOf("solve", stdout, "--json")).points).toEqual(direct.points);
});

test("sweep opens such a file too", () => {
  const { summary } = JSON.parse(given(PMKS_SLIDER_CRANK, "sweep", "--json").stdout);
  expect(summary.sliders.piston.stroke).toBeCloseTo(0.006, 12);
});

test("a link may be the argument itself", () => {
  expect(runCli(["import", PMKS_SLIDER_CRANK]).stdout).toContain("45 rpm cw");
});

test("a model with no drive is printed, but not solved", () => {
  expect(given(mec2FourBar({}), "import").stdout).toContain("coupler:");
  expect(refusalOf(given(mec2FourBar({}), "solve"))).toContain("has no drive");
});

test("a refusal is at the other simulator's line", () => {
  const file = `${PMKS_FOUR_BAR}crank,rocker,G,2,0`;
  for (const command of ["import", "solve"])
    expect(refusalOf(given(file, command))).toMatch(/:5: row E is a G joint/);
});

test("other text is refused, with what to give instead", () => {
  expect(refusalOf(given("linkwork: 1", "import"))).toContain("a Linkwork file already");
  expect(refusalOf(given("Dear class", "import"))).toContain("mec2, PMKS, PMKS+ or Pyslvs");
});
