import { describe, expect, it } from "vitest";
import { runCli } from "../support/cli";
import {
  BADLY_SKETCHED,
  CRANK_ROCKER,
  ENGINE,
  pistonAt,
  pistonVelocityAt,
  PUSHED_ENGINE,
  radians,
  SLOTTED_LEVER,
  withRodNamed,
} from "./scenes";
import { CONTROL, linesOf, outputOf, refusalOf } from "./support";

const solved = (scene: string, ...options: string[]) =>
  JSON.parse(outputOf("solve", scene, "--json", ...options));

const refused = (scene: string, ...options: string[]): string =>
  refusalOf(runCli(["solve", "-", ...options], { input: scene }));

describe("solve --json", () => {
  it("gives the file's pose in SI", () => {
    const { status, sliders, bodies } = solved(ENGINE);
    expect(status).toBe("ok");
    expect(sliders.piston.position).toBeCloseTo(0.12, 12);
    expect(sliders.piston.velocity).toBeCloseTo(-0.5, 12);
    expect(bodies.rod.alpha).toBeCloseTo((10 ** 2 * 0.05) / 0.12, 9);
  });

  it.each([[["--at", "-56"]], [["--at=-56"]], [["--at", "-56 deg"]], [["--at", "−56°"]]])(
    "takes a negative angle, %j",
    (options) => {
      const { at, sliders } = solved(ENGINE, ...options);
      expect(at).toBeCloseTo(radians(-56), 12);
      expect(sliders.piston.velocity).toBeCloseTo(pistonVelocityAt(radians(-56)), 12);
    },
  );

  it("finds the first pose that meets a condition, going the driver's way", () => {
    expect(solved(ENGINE, "--where", "y(A) = 25 mm").at).toBeCloseTo(radians(150), 9);
  });

  it("applies every --set, and the later of two that disagree", () => {
    const { sliders } = solved(ENGINE, "--set", "r=10", "--set", "l=0.2 m", "--set", "r=40");
    expect(sliders.piston.position).toBeCloseTo(pistonAt(radians(90), 0.04, 0.2), 12);
  });

  it("has null for a rate with no finite value", () => {
    const { status, bodies } = solved(PUSHED_ENGINE, "--at", "180");
    expect([status, bodies.crank.omega]).toEqual(["dead-centre", null]);
  });
});

describe("solve's tables", () => {
  it("give four digits, with units and senses", () => {
    const lines = linesOf(outputOf("solve", ENGINE));
    expect(lines[0]).toBe("Engine");
    // With the crank upright the rod only translates: its α is ω²r/x, and the piston's a is αr.
    expect(lines).toEqual(
      expect.arrayContaining([
        "Driver Crank OA at 90°, turning at 10 rad/s ccw",
        "Params r = 50 mm, l = 130 mm",
        "Mobility 1, as Kutzbach's count gives",
        "Links angle ω α",
        "deg rad/s rad/s²",
        "Crank OA 90.00 10.00 ccw 0",
        "Rod AB 337.4 0 41.67 ccw",
        "Piston B 120.0 0.5000 180.0 2.083 0",
        "A 0 50.00 0.5000 180.0 5.000 270.0",
        "A 10.00 crank/rod 100.0",
        "at B 67.38",
      ]),
    );
  });

  it.each(["rod", "連桿", "bielle e\u0301troite"])("align the decimal points beside %s", (name) => {
    const rows = outputOf("solve", withRodNamed(name)).split("\n");
    const columnOf = (digits: string): number => {
      const row = rows.find((each) => each.includes(digits)) ?? "";
      const asShown = row.normalize().replace(/\p{sc=Han}/gu, "  ");
      return asShown.indexOf(".");
    };
    expect(columnOf("337.4")).toBe(columnOf("90.00"));
  });

  it("give the Coriolis part of a block on a turning guide", () => {
    // AB = √5/10 m. The pin's 1 m/s is 2/√5 along the lever and 1/√5 across it, so ω = 2 rad/s.
    const lines = linesOf(outputOf("solve", SLOTTED_LEVER));
    expect(lines).toContain("Sliders position v dir a dir Coriolis dir");
    expect(lines).toContainEqual(expect.stringMatching(/^Block B 223.6 0.8944 .* 3.578 153.4$/));
  });

  it("name a four-bar's class", () => {
    expect(outputOf("solve", CRANK_ROCKER)).toContain("crank-rocker, Grashof");
  });

  it("list each pair on a shared pin", () => {
    const twin = ENGINE.replace("points:\n", "points:\n  C: [-120, 0]\n")
      .replace("links:\n", "links:\n  AC: { points: [A, C] }\n")
      .replace("sliders:\n", "sliders:\n  twin: { point: C }\n");
    expect(linesOf(outputOf("solve", twin))).toEqual(
      expect.arrayContaining(["A 10.00 AC/crank 100.0", "AC/rod 0", "crank/rod 100.0"]),
    );
  });

  it("follow a file that is in inches", () => {
    const lines = linesOf(outputOf("solve", `${ENGINE}units: in\n`));
    expect(lines).toContain("in in in/s deg in/s² deg");
    expect(lines).toContain("A 0 50.00 500.0 180.0 5000 270.0");
  });

  it("say in words that a pose is a dead centre", () => {
    const report = outputOf("solve", PUSHED_ENGINE, "--at", "180");
    expect(report).toContain("This is a dead centre: piston B is at the limit");
    expect(linesOf(report)).toContain("Crank OA 0 ∞ ∞");
    expect(report).not.toMatch(/NaN|null|undefined/);
  });

  it("end with any warnings", () => {
    expect(outputOf("solve", BADLY_SKETCHED)).toMatch(/\nWarning: crank starts at 10°/);
  });
});

describe("solve refuses", () => {
  it("a pose out of reach, with the limits", () => {
    expect(refused(PUSHED_ENGINE, "--at", "200")).toMatch(/^<stdin>:19: .*80 mm and 180 mm/);
  });

  it("two ways of choosing the pose", () => {
    expect(refused(ENGINE, "--at", "0", "--where", "x(A) = 0")).toMatch(/--at.*--where/);
  });

  it("a setting that is not one, or names no param", () => {
    expect(refused(ENGINE, "--set", "r")).toContain("name=value");
    expect(refused(ENGINE, "--set", "stroke=4")).toContain('no param called "stroke"');
  });
});

describe("control characters", () => {
  const name = "rod\r\u001b[31m\u009b0m\u202e";
  const scene = withRodNamed(name).replace("Engine", '"Engine\\e[2J\\a"');

  it.each(["solve", "sweep", "sweep --csv", "sweep --json"])(
    "never reach the output of %s",
    (line) => {
      const [command, ...options] = line.split(" ");
      expect(outputOf(command, scene, ...options)).not.toMatch(CONTROL);
    },
  );

  it("never reach the steps, where points are named too", () => {
    const steps = outputOf("solve", scene.replace(/\bB\b/g, JSON.stringify(name)), "--steps");
    expect(steps).toContain("Answers");
    expect(steps).not.toMatch(CONTROL);
  });

  it("are escaped in JSON, which keeps the name whole", () => {
    const json = outputOf("solve", scene, "--json");
    expect(json).not.toMatch(CONTROL);
    expect(Object.keys(JSON.parse(json).bodies)).toContain(name);
  });

  it("never reach a refusal", () => {
    expect(refused(scene, "--set", "l=10")).not.toMatch(CONTROL);
    expect(refused(ENGINE, "--where", name)).not.toMatch(CONTROL);
    expect(refused(ENGINE, `--${name}`)).not.toMatch(CONTROL);
    expect(refusalOf(runCli(["solve", name]))).not.toMatch(CONTROL);
  });
});
