import { describe, expect, it } from "vitest";
import { construct } from "../../../src/analysis/construction/construct";
import { plainText } from "../../../src/analysis/construction/phrase";
import type { Construction } from "../../../src/analysis/construction/step";
import { stepsReport } from "../../../src/cli/report/steps-report";
import { Mechanism } from "../../../src/mechanism/mechanism";
import { readScene } from "../../../src/scene/read";
import {
  bar,
  fourBar,
  open,
  pushing,
  sliderCrank,
  slottedLever,
  turning,
} from "../../mechanism/support/examples";
import { LINKAGE_NAMES, mechanismOf } from "../../scenes/bundled";
import { borrows, checkArithmetic, checkLanding } from "./checks";

/** The construction at a value of the driver, checked against the solver. */
function checked(mechanism: Mechanism, at?: number): Construction {
  const pose = mechanism.poseAt(mechanism.travelFor({ at }));
  const made = construct(mechanism, pose);
  checkLanding(mechanism, pose, made);
  checkArithmetic(mechanism, pose, made);
  return made;
}

const textOf = ({ steps }: Construction): string =>
  steps.map(({ sentence }) => plainText(sentence)).join("\n");

const kindsOf = ({ steps }: Construction, kind: string): string =>
  steps
    .filter(({ diagram }) => diagram === kind)
    .map(({ operation }) => operation.kind)
    .join(" ");

describe("the order and the words", () => {
  it("are the textbook's for a four-bar", () => {
    const made = checked(mechanismOf("crank-rocker"));
    expect(kindsOf(made, "velocity")).toMatch(
      /^note given pole vector line line cross image note measure measure( rubbing){4}$/,
    );
    expect(kindsOf(made, "acceleration")).toBe(
      "given pole vector vector line vector line cross image note measure measure",
    );
    expect(textOf(made)).toContain("Through b draw a line perpendicular to BC");
    expect(textOf(made)).toContain(
      "bcp similar to BCP, with its letters running counter-clockwise",
    );
  });

  it("name the coincident point, and turn the sliding velocity the way the lever turns", () => {
    const cutting = textOf(checked(mechanismOf("slotted-lever"), 30));
    expect(cutting).toContain("B′ is the point of lever AP that lies under B");
    expect(cutting).toContain("points down and to the left, turned 90° clockwise");
    const returning = textOf(checked(mechanismOf("slotted-lever"), 240));
    expect(returning).toContain("points up and to the left, turned 90° counter-clockwise");
  });

  it("say why rubbing speeds add or subtract", () => {
    const text = textOf(checked(mechanismOf("toggle")));
    expect(text).toMatch(/pin A, crank OA turns clockwise and pitman AB counter-clockwise.* add/);
    expect(text).toMatch(/pin B, link BD and pitman AB both turn counter-clockwise.* subtract/);
  });

  it("say that a triad has no order, and carry on", () => {
    const made = checked(mechanismOf("stephenson-six-bar"));
    expect(textOf(made)).toMatch(/No order of lines and crossings .* triad/);
  });

  it("give a side of no length no direction", () => {
    const made = checked(mechanismOf("engine"), 90);
    expect(textOf(made)).toContain("Since ab has no length, rod AB has no angular velocity");
    const omega = made.answers.find(({ quantity }) => quantity === "omega(rod)");
    expect(omega).toMatchObject({ result: "0 rad/s", remark: undefined });
  });
});

describe("singular poses", () => {
  it("end at a dead centre, where the lines are parallel", () => {
    const limited = LINKAGE_NAMES.map((name) => mechanismOf(name)).flatMap((mechanism) =>
      (mechanism.cycle.limits ?? []).map((limit) => ({ mechanism, pose: mechanism.poseAt(limit) })),
    );
    const dead = limited.filter(({ pose }) => pose.deadCentre);
    expect(dead.length).toBeGreaterThan(5);
    for (const { mechanism, pose } of dead) {
      const made = construct(mechanism, pose);
      expect(textOf(made)).toContain("dead centre");
      checkArithmetic(mechanism, pose, made);
    }
  });

  it.each([0, 1e-7, 1e-4, 0.003, 0.01, 0.05, 1])("are right %s° from a change point", (at) => {
    for (const mechanism of [open(fourBar([4, 1, 3, 2], 60)), mechanismOf("coupling-rod")]) {
      const made = checked(mechanism, 180 + at);
      if (at === 0) expect(textOf(made)).toMatch(/lines are parallel.* change point/);
    }
  });

  it("keep the driver's own small vectors beside a dead centre", () => {
    const mechanism = mechanismOf("triple-rocker");
    const pose = mechanism.poseAt(mechanism.cycle.limits![1] - 1e-6);
    const made = construct(mechanism, pose);
    checkArithmetic(mechanism, pose, made);
    expect(textOf(made)).not.toContain("is zero");
  });

  it("have no line where a block passes over its lever's pivot", () => {
    expect(textOf(checked(open(slottedLever(1, 1, 30)), 180))).toContain("has no direction");
  });

  it("draw a mechanism that starts from rest", () => {
    const made = checked(open(sliderCrank(1, 4, 30), turning("crank", 30, 0, 5)));
    expect(textOf(made)).toContain("is at rest");
  });
});

describe("hard shapes", () => {
  it("take a swinging ram by lines alone", () => {
    const made = checked(
      open(
        {
          ground: { O: [0, 0], Q: [3, -2] },
          points: { B: [5, 1.5], E: [4.2, 0.1] },
          links: { boom: bar("O", "B"), barrel: bar("Q", "E") },
          sliders: { ram: { point: "B", guide: "barrel" } },
        },
        pushing("ram"),
      ),
    );
    expect(borrows(made)).toBe(false);
    expect(textOf(made)).toContain("Coriolis");
  });

  it("keep apart points whose names are the pole's, a tip's or each other's", () => {
    const made = checked(
      open(
        {
          ground: { A: [0, 0], D: [4, 0] },
          points: { O: [0.5, 0.9], X: [4, 3], x: [2, 3] },
          links: {
            crank: bar("A", "O"),
            plate: { points: ["O", "X", "x"] },
            rocker: bar("D", "X"),
          },
        },
        turning("crank", undefined, 2, 3),
      ),
    );
    expect(new Set(made.vertexOf).size).toBe(4);
  });
});

it("prints every step and answer within 80 columns", () => {
  const mechanism = mechanismOf("slotted-lever");
  const text = [...stepsReport(mechanism, mechanism.poseAt(0))].join("");
  expect(text.match(/^ ?\d+\. /gm)).toHaveLength(checked(mechanism).steps.length);
  expect(text).toMatch(/^α\(AP\) +4\.720 rad\/s² counter-clockwise$/m);
  expect(text.split("\n").filter((line) => line.length > 80)).toEqual([]);
});

it("refuses a plate of more points than can be constructed in good time", () => {
  const plateOf = (count: number): Mechanism => {
    const names = Array.from({ length: count - 1 }, (_, k) => `P${k}`);
    return new Mechanism(
      readScene(`linkwork: 1
ground: { O: [0, 0] }
points: { ${names.map((name, k) => `${name}: [${10 + k}, ${k % 7}]`).join()} }
links: { plate: { points: [O, ${names.join()}] } }
drivers: [{ body: plate, speed: 1 rad/s }]`),
    );
  };
  const [largest, tooLarge] = [1000, 1001].map(plateOf);
  expect(construct(largest, largest.poseAt(0)).drawing.velocity.size).toBe(1000);
  expect(() => construct(tooLarge, tooLarge.poseAt(0))).toThrow(/1001 points.*limit of 1,000/);
});
