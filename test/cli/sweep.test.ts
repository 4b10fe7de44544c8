import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, it, onTestFinished } from "vitest";
import { runCli } from "../support/cli";
import { BIN } from "../support/paths";
import {
  BADLY_SKETCHED,
  ENGINE,
  pistonAt,
  pistonVelocityAt,
  PUSHED_ENGINE,
  radians,
  SLOTTED_LEVER,
  withRodNamed,
} from "./scenes";
import { linesOf, outputOf, refusalOf } from "./support";

const csvOf = (scene: string, ...options: string[]): string[][] =>
  outputOf("sweep", scene, "--csv", ...options)
    .trimEnd()
    .split("\n")
    .map((row) => row.split(","));

const refused = (...options: string[]): string =>
  refusalOf(runCli(["sweep", "-", ...options], { input: ENGINE }));

describe("sweep's tables", () => {
  it("give the stroke, and the output's motion every 30°", () => {
    const lines = linesOf(outputOf("sweep", ENGINE));
    expect(lines).toEqual(
      expect.arrayContaining([
        "Cycle full rotation, repeating after one turn",
        "Period 0.6283 s",
        "Piston B 100.0 1.000",
        "Crank OA position(piston) sliding(piston) a(B) angle(rod) omega(rod) alpha(rod)",
        "deg mm m/s m/s² deg rad/s rad/s²",
        "90.00 120.0 −0.5000 2.083 337.4 0 41.67 ccw",
        // At the outer dead centre a = ω²r(1 + r/l), and the rod turns back at ωr/l.
        "360.0 180.0 0 6.923 0 3.846 cw 0",
      ]),
    );
    expect(lines.filter((line) => /^\d/.test(line))).toHaveLength(12);
  });

  it("give a rocker's swing and time ratio", () => {
    expect(linesOf(outputOf("sweep", SLOTTED_LEVER))).toContain("Lever AP 60.00 2.000");
  });

  it("run from limit to limit, with the columns asked for", () => {
    const options = ["--steps", "2", "--show", "x(A), ω(crank)", "--show", "timeRatio(piston)"];
    expect(linesOf(outputOf("sweep", PUSHED_ENGINE, ...options))).toEqual(
      expect.arrayContaining([
        "Cycle between limits at 80 mm and 180 mm, a travel of 100 mm",
        "Piston B x(A) omega(crank) timeRatio(piston)",
        "80.00 −50.00 ∞ —",
        "180.0 50.00 ∞ —",
        expect.stringContaining("dead centre"),
      ]),
    );
  });
});

describe("sweep --json", () => {
  it("has the summary, and frames from the file's pose", () => {
    const json = outputOf("sweep", ENGINE, "--json", "--steps", "8", "--set", "r=40");
    const { summary, frames } = JSON.parse(json);
    expect(summary).toMatchObject({ fullRotation: true, limits: null });
    expect(summary.sliders.piston.stroke).toBeCloseTo(0.08, 12);
    expect(frames).toHaveLength(8);
    for (const [i, { at, sliders }] of frames.entries()) {
      expect(at).toBeCloseTo(radians(90 + 45 * i), 12);
      expect(sliders.piston.position).toBeCloseTo(pistonAt(at, 0.04), 12);
    }
  });

  it("adds the quantities of --show to each of its 360 frames", () => {
    const { frames } = JSON.parse(outputOf("sweep", ENGINE, "--json", "--show", "v(A)"));
    expect(frames).toHaveLength(360);
    expect(frames[100].quantities).toEqual({ "v(A)": expect.closeTo(0.5, 12) });
  });
});

describe("sweep --csv", () => {
  it("is in SI, with a unit in each header", () => {
    const [header, ...rows] = csvOf(ENGINE, "--steps", "10", "--show", "vx(B),a(A)");
    expect(header).toEqual(["at [rad]", "vx(B) [m/s]", "a(A) [m/s^2]"]);
    expect(rows).toHaveLength(10);
    for (const [at, velocity, acceleration] of rows.map((row) => row.map(Number))) {
      expect(velocity).toBeCloseTo(pistonVelocityAt(at), 12);
      expect(acceleration).toBeCloseTo(5, 12);
    }
  });

  it("covers every point, body and pin by default", () => {
    expect(csvOf(ENGINE)[0]).toEqual(
      expect.arrayContaining([
        "x(A) [m]",
        "v(B) [m/s]",
        "omega(rod) [rad/s]",
        "position(piston) [m]",
        "rubbing(A) [m/s]",
        "transmission(B) [rad]",
      ]),
    );
  });

  it("leaves a cell empty at a dead centre", () => {
    const rows = csvOf(PUSHED_ENGINE, "--steps", "3", "--show", "omega(crank)");
    expect(rows[0][0]).toBe("at [m]");
    expect(rows.slice(1).map(([, omega]) => omega === "")).toEqual([true, false, true]);
  });

  it("keeps an awkward name in one cell, as text", () => {
    const csv = outputOf("sweep", withRodNamed("=1,2"), "--csv", "--show", "angle(=1,2),x(A)");
    expect(csv.split("\n")[0]).toBe('at [rad],"angle(=1,2) [rad]",x(A) [m]');
  });

  it("sends warnings to standard error", () => {
    const { stdout, stderr } = runCli(["sweep", "-", "--csv"], { input: BADLY_SKETCHED });
    expect(stderr).toMatch(/^Warning: crank starts at 10°/);
    expect(stdout).not.toContain("Warning");
  });
});

describe("sweep refuses", () => {
  it.each(["0", "-3", "2.5", "1000001"])("%s steps, naming the limit", (steps) => {
    expect(refused("--json", "--steps", steps)).toContain("1,000,000");
  });

  it("steps that are no number", () => {
    expect(refused("--steps", "many")).toContain("whole number");
  });

  it("an unknown quantity, before it prints anything", () => {
    expect(refused("--csv", "--show", "omeag(rod)")).toContain('Did you mean "omega"?');
  });

  it("two formats at once", () => {
    expect(refused("--csv", "--json")).toMatch(/--csv.*--json/);
  });
});

describe("a long sweep", () => {
  /** The heap is far too small to hold the output. */
  function start(...options: string[]) {
    const args = ["--max-old-space-size=32", BIN, "sweep", "-", ...options];
    const child = spawn(process.execPath, args);
    onTestFinished(() => void child.kill());
    child.stdin.end(ENGINE);
    return { child, ending: Promise.all([once(child, "close"), text(child.stderr)]) };
  }

  it.each([
    { options: ["--csv", "--steps", "1,000,000", "--show", "v(B),a(B)"], lines: 1_000_001 },
    { options: ["--json", "--steps", "80000"], lines: 80_002 },
  ])("waits for a slow reader of $options.0", { timeout: 120_000 }, async ({ options, lines }) => {
    const { child, ending } = start(...options);
    await pause(1500);
    let count = 0;
    for await (const chunk of child.stdout) count += String(chunk).split("\n").length - 1;
    expect(await ending).toEqual([[0, null], ""]);
    expect(count).toBe(lines);
  });

  it.each(["--csv", "--json"])("stops quietly when the reader of %s goes", async (format) => {
    const { child, ending } = start(format, "--steps", "1000000");
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await ending).toEqual([[0, null], ""]);
  });
});
