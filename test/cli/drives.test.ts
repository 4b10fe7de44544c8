import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { DIAGRAMS } from "../../src/figure/diagrams";
import { STUDY_DIAGRAMS } from "../../src/figure/study-diagrams";
import { pathOf } from "../scenes/bundled";
import { runCli } from "../support/cli";

const solve = (text, ...options) => runCli(["solve", "-", ...options], { input: text }).stdout;

describe("solve, for people", () => {
  it("gives a planetary set's speeds, torques and tabular method", () => {
    const report = solve(`linkwork: 1
gears:
  sun: { teeth: 20 }
  planet: { teeth: 20, carrier: arm }
  ring: { teeth: 60, internal: true, coaxial: sun, keyed: ground }
arms: { arm: { coaxial: sun, load: 80 N m } }
meshes: [[sun, planet], [planet, ring]]
drivers: [{ body: sun, speed: 400 rpm cw }]`);
    expect(report).toMatch(/Arm +100\.0 cw/);
    expect(report).toMatch(/Sun, to drive it +20\.00 +N m cw/);
    expect(report).toMatch(/Ring, to hold it +60\.00 +N m cw/);
    expect(report).toMatch(/Add y +y +y \+ x +y − x +y − x\/3/);
  });

  it("gives a belt that a rod rocks the speed of the pose asked for", () => {
    // At the end of its swing, where crank and coupler are in line, the rocker is still.
    const scene = `linkwork: 1
ground: { A: [0, 0], D: [120, 0] }
points: { B: [0, 30], C: [120, 90] }
links:
  AB: { points: [A, B], length: 30 }
  BC: { points: [B, C], length: 120 }
  DC: { points: [D, C], length: 90 }
pulleys:
  rocking: { keyed: DC, diameter: 100 }
  driven: { at: [500, 0], diameter: 100 }
belts: { flat: { over: [rocking, driven] } }
drivers: [{ body: AB, speed: 10 rad/s }]`;
    const speedAt = (at) => Number(/Belt speed +(\S+)/.exec(solve(scene, "--at", at))[1]);
    expect(speedAt("90")).toBeGreaterThan(0.1);
    expect(speedAt("38")).toBeLessThan(0.01);
  });

  it("adds the construction with --steps, but not to JSON", () => {
    const scene = readFileSync(pathOf("engine"), "utf8");
    expect(solve(scene, "--steps")).toMatch(
      /Links[^]*Through a draw a line perpendicular to AB[^]*Answers/,
    );
    expect(runCli(["solve", "-", "--steps", "--json"], { input: scene }).status).toBe(2);
  });
});

describe("draw", () => {
  it("lists every diagram in its help", () => {
    const { stdout } = runCli(["draw", "--help"]);
    for (const { name } of [...DIAGRAMS, ...STUDY_DIAGRAMS])
      expect(stdout).toContain(`\n  ${name} `);
  });

  it("says so when a scene has no such diagram", () => {
    const { status, stderr } = runCli(["draw", pathOf("engine"), "--show", "mesh", "-o", "-"]);
    expect(status).toBe(0);
    expect(stderr).toContain('no "mesh" diagram');
  });
});
