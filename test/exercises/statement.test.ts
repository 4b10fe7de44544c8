import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { driveSteps } from "../../src/figure/question/drive-steps";
import { pointsOf } from "../../src/figure/figure";
import { illustrationOf } from "../../src/figure/question/illustration";
import { loadSteps } from "../../src/figure/question/load-steps";
import { SpaceDiagram } from "../../src/figure/question/space-diagram";
import { statementOf } from "../../src/figure/question/statement";
import { toWorld } from "../../src/math/vector";
import { Mechanism } from "../../src/mechanism/mechanism";
import { parseProblem, resolveProblem } from "../../src/problems/file/read";
import { readScene } from "../../src/scene/read";
import { ROOT } from "../support/paths";

const textOf = (path) => readFileSync(`${ROOT}/${path}.yaml`, "utf8");
const mechanismOf = (path) => new Mechanism(readScene(textOf(path)));
const stated = (path, items = []) =>
  statementOf({ linkage: { mechanism: mechanismOf(path) }, items });
const problemOf = (lines) => resolveProblem(parseProblem(`linkwork: 1\n${lines}`));
const wordsIn = ({ labels }) => labels.map(({ runs }) => runs.map(({ text }) => text).join(""));
const pairsOf = ({ data }) => data.map(({ name, value }) => `${name} ${value}`).join(", ");

describe("a statement", () => {
  it("gives a linkage's drive and sizes as its author wrote them", () => {
    const { motion, notes, groups } = stated("exercises/offset-points");
    expect(motion).toEqual(["Crank AB stands at 45° and turns at 10.5 rad/s counter-clockwise."]);
    expect(notes).toEqual(["AD is horizontal.", "E lies on BC."]);
    expect(groups.map(pairsOf)).toEqual([
      "AD 100, AB 50, BC 66, BE 40, BF 45, CF 30, CD 56, DG 44, CG 24",
    ]);
  });

  it("places each guide", () => {
    expect(stated("exercises/shaper-velocity").notes).toEqual([
      "AC is vertical.",
      "Block B slides along lever AP.",
      "Ram R slides on a horizontal line 500 mm above A.",
    ]);
  });

  it("says how belts and gears are joined", () => {
    // The centres are 1440 mm across and 420 mm up, so 1500 mm apart.
    expect(stated("exercises/countershaft").notes).toContain(
      "A flat belt runs crossed over the large pulley and the dynamo, whose centres are 1500 mm apart.",
    );
    expect(stated("exercises/winch-train").notes).toContain("Gear C is keyed to gear B.");
    expect(stated("exercises/epicyclic-reduction").notes).toContain("Ring is held still.");
  });

  it("lists all that is asked, however much", () => {
    const typed = Array.from("BCEFGHJKLM", (point) => ({ meaning: `velocity of ${point}` }));
    const drawn = ["velocity", "velocity", "acceleration"].map((diagram) => ({
      meaning: "",
      vertex: { diagram },
    }));
    const [draw, find] = stated("exercises/four-bar", [...typed, ...drawn]).tasks;
    expect(draw).toBe("Draw the velocity and acceleration diagrams.");
    expect(find.match(/velocity of/g)).toHaveLength(10);
  });

  it("gives a problem's givens with their senses", () => {
    const problem = problemOf("problem: gears\ngiven: { T1: 20, T2: 50, N1: 960 rpm cw }");
    const { groups } = statementOf({ problem: { problem }, items: [] });
    expect(groups.map(pairsOf)).toEqual(["T1 20, T2 50, N1 960 rpm clockwise"]);
  });
});

describe("a space diagram", () => {
  it("is true to the scale that it states", () => {
    const options = { width: 600, height: 400, trueScale: true };
    const diagram = new SpaceDiagram(mechanismOf("exercises/offset-points"), options);
    const [drawn, real] = diagram.scale.split(":").map(Number);
    const circles = diagram
      .figure()
      .parts.flatMap(({ shapes, place }) =>
        shapes.flatMap(({ kind, centre }) =>
          kind === "circle" && (!place || Math.hypot(...centre) === 0)
            ? [place?.origin ?? centre]
            : [],
        ),
      );
    // A and D are the lowest pins, and 100 mm apart.
    const lowest = Math.min(...circles.map(([, y]) => y));
    const level = circles.filter(([, y]) => y < lowest + 0.01).map(([x]) => x);
    const millimetres = ((Math.max(...level) - Math.min(...level)) * 25.4) / 96;
    expect(millimetres).toBeCloseTo((100 * drawn) / real, 3);
  });

  it("shows no speed but the driver's, and no tension", () => {
    const belts = readdirSync(`${ROOT}/scenes`).filter((file) => /belt|train/.test(file));
    expect(belts.length).toBeGreaterThan(5);
    for (const file of belts) {
      const mechanism = mechanismOf(`scenes/${file.replace(".yaml", "")}`);
      const words = wordsIn(new SpaceDiagram(mechanism, { width: 480, height: 320 }).figure());
      const told = words.filter((each) => /\d ?(?:rpm|rad\/s|m\/s|k?N|k?W)/.test(each));
      expect(told.length, `${file}: ${told.join()}`).toBeLessThanOrEqual(1);
    }
  });

  it("writes no speed among planets, where it would be taken for theirs", () => {
    const diagram = new SpaceDiagram(mechanismOf("scenes/planetary"), { width: 680, height: 560 });
    const words = wordsIn(diagram.figure()).join(" ");
    expect(words).toContain("Planet");
    expect(words).not.toContain("rpm");
  });

  it("is not drawn for a problem whose wheels it would give away", () => {
    const belt = "problem: belt\ngiven: { d1: 300 mm, N1: 700 rpm, ";
    expect(illustrationOf(problemOf(`${belt}N2: 350 rpm }`))).toBeUndefined();
    const mechanism = illustrationOf(problemOf(`${belt}d2: 600 mm }`));
    const figure = new SpaceDiagram(mechanism, { width: 480, height: 320, illustration: true });
    // The centre distance was made up, so there must be no scale to measure it by.
    expect(wordsIn(figure.figure()).join(" ")).not.toMatch(/\d ?(?:m|rpm)/);
  });
});

describe("the steps along a drive", () => {
  it("follow a compound train mesh by mesh", () => {
    // 960 × 20/50 = 384, and 384 × 22/60 = 140.8.
    expect(driveSteps(mechanismOf("exercises/winch-train")).map(({ result }) => result)).toEqual([
      "Gear B turns at 384 rpm counter-clockwise.",
      "Gear C turns at 384 rpm counter-clockwise.",
      "Gear D turns at 140.8 rpm clockwise.",
    ]);
  });

  it("tell an open belt from a crossed one", () => {
    const [open, , crossed] = driveSteps(mechanismOf("exercises/countershaft"));
    expect(open.sentence).toMatch(/^The engine drives the small pulley.*slip.*the same way\.$/);
    expect(crossed.sentence).toMatch(/opposite ways\.$/);
    // 150 × 750/450 × 900/250 × 0.97² = 846.8.
    expect(crossed.result).toBe("The dynamo turns at 846.8 rpm counter-clockwise.");
  });

  it("fill in an epicyclic table a row at a time", () => {
    const steps = driveSteps(mechanismOf("exercises/epicyclic-reduction"));
    expect(steps.map(({ table }) => table.rows.length)).toEqual([1, 2, 3]);
    // The arm turns at 600 × 24/(24 + 84).
    expect(steps[2].result).toContain("y = 133.3 rpm");
  });
});

describe("the steps after the speeds", () => {
  it("find a belt's wraps, length, tensions and power, and then the effort", () => {
    const scene = `linkwork: 1
pulleys:
  motor: { at: [0, 0], diameter: 200 }
  fan: { at: [1000, 0], diameter: 600, load: 90 N m }
belts: { flat: { over: [motor, fan], friction: 0.3, initialTension: 1000 N } }
drivers: [{ body: motor, speed: 100 rad/s ccw }]`;
    // sin β = 200 ÷ 1000, and the length is 400π + 400β + 2000 cos β. The pull is 300 N.
    expect(loadSteps(new Mechanism(readScene(scene))).map(({ result }) => result)).toEqual([
      "The wrap is 156.9° on the motor and 203.1° on the fan.",
      "The belt is 3297 mm long.",
      "The tight side carries 1150 N, and the slack side 850 N.",
      "At 10 m/s it carries 3 kW.",
      "The motor supplies 30 N m counter-clockwise.",
    ]);
  });
});

it.each([180, 225, 270, 315])("keeps the arcs of a crank at %i° in the figure", (angle) => {
  const scene = `linkwork: 1
ground: { O: [0, 0] }
points: { A: [100 * cos(${angle}), 100 * sin(${angle})] }
links: { crank: { points: [O, A], length: 100 } }
drivers: [{ body: crank, angle: ${angle}, speed: 10 rad/s cw }]`;
  const [width, height] = [320, 200];
  const { parts } = new SpaceDiagram(new Mechanism(readScene(scene)), { width, height }).figure();
  const places = parts.flatMap(({ shapes, place }) =>
    shapes.flatMap(pointsOf).map((point) => (place ? toWorld(place, point) : point)),
  );
  expect(places.filter(([x, y]) => x < 0 || x > width || y < 0 || y > height)).toEqual([]);
});
