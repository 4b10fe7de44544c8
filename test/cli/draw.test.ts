import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, it } from "vitest";
import { runCli, type CliResult } from "../support/cli";
import { BADLY_SKETCHED, ENGINE, PUSHED_ENGINE, withRodNamed } from "./scenes";
import { CONTROL, outputOf, refusalOf, scratchFolder } from "./support";

let cwd: string;

beforeEach(() => {
  cwd = scratchFolder();
  writeFileSync(join(cwd, "engine.yaml"), ENGINE);
});

const drawEngine = (...options: string[]): CliResult =>
  runCli(["draw", "engine.yaml", ...options], { cwd });

/** The words of a drawing, without its markup. */
const wordsOf = (scene: string, ...options: string[]): string =>
  outputOf("draw", scene, "-o", "-", ...options).replace(/<[^>]*>/g, "");

describe("draw", () => {
  it("writes an SVG file, and prints nothing", () => {
    expect(drawEngine("-o", "engine.svg")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(readFileSync(join(cwd, "engine.svg"), "utf8")).toMatch(/^<svg .*<\/svg>\n$/s);
  });

  it("prints the drawing for -o -", () => {
    expect(drawEngine("-o", "-").stdout).toMatch(/^<svg /);
    expect(readdirSync(cwd)).toEqual(["engine.yaml"]);
  });

  it("draws the pose that is asked for", () => {
    expect(wordsOf(ENGINE, "--at", "-56")).toContain("at −56°");
    // A crank of 40 mm is 20 mm high at 150°.
    expect(wordsOf(ENGINE, "--set", "r=40", "--where", "y(A) = 20")).toContain("at 150°");
  });

  it("has both polygons, unless --show chooses", () => {
    expect(wordsOf(ENGINE)).toMatch(/Velocity diagram.*Acceleration diagram/s);
    expect(wordsOf(ENGINE, "--show", "")).not.toMatch(/Velocity diagram|Acceleration diagram/);

    const words = wordsOf(ENGINE, "--show", "velocity,table");
    expect(words).not.toContain("Acceleration diagram");
    // The rod's α is ω²r/x.
    expect(words).toContain("41.67");
  });

  it("draws every part at a dead centre", () => {
    const options = ["--at", "180", "--show", "velocity,acceleration,overlay,traces,table"];
    expect(outputOf("draw", PUSHED_ENGINE, "-o", "-", ...options)).not.toMatch(/NaN|Infinity/);
  });

  it("keeps names as text", () => {
    const scene = withRodNamed("<b>\u001b[31m\u009b0m\u202e");
    const svg = outputOf("draw", scene, "-o", "-", "--show", "table");
    expect(svg).not.toContain("<b>");
    expect(svg).not.toMatch(CONTROL);
  });

  it("sends warnings to standard error", () => {
    const { status, stderr } = runCli(["draw", "-", "-o", "-"], { input: BADLY_SKETCHED });
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^Warning: crank starts/)]);
  });
});

describe("draw refuses, and writes nothing", () => {
  it.each([
    [[], "--output"],
    [["-o", "a.svg", "--show", "velocty"], 'Did you mean "velocity"?'],
    [["-o", "a.svg", "--set", "l=10"], "engine.yaml:"],
    [["-o", "a.png"], ".svg"],
    [["-o", "absent/a.svg"], "absent/a.svg: there is no such folder"],
    [["-o", "."], ".: this is a folder"],
    [["-o", "./engine.yaml"], "overwrite"],
  ])("with %j", (options, message) => {
    expect(refusalOf(drawEngine(...options))).toContain(message);
    expect(readdirSync(cwd)).toEqual(["engine.yaml"]);
    expect(readFileSync(join(cwd, "engine.yaml"), "utf8")).toBe(ENGINE);
  });
});
