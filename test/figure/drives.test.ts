import { describe, expect, it } from "vitest";
import { defaultUnits } from "../../src/analysis/display-units";
import { Simulation } from "../../src/elements/sim/simulation";
import { diagramsOf } from "../../src/figure/diagrams";
import type { Figure } from "../../src/figure/figure";
import { MechanismView } from "../../src/figure/mechanism-view";
import { drawSheet } from "../../src/figure/sheet";
import { STUDY_DIAGRAMS } from "../../src/figure/study-diagrams";
import { TURN } from "../../src/math/angle";
import { add, type Vector } from "../../src/math/vector";
import { readScene } from "../../src/scene/read";
import { mechanismOf, posesOf, SCENE_NAMES, textOf } from "../scenes/bundled";

const PHONE = { width: 342, height: 282 };

const DRIVE_NAMES = SCENE_NAMES.filter((name) => /^(gears|pulleys):/m.test(textOf(name)));

function onPhone(name: string): { simulation: Simulation; view: MechanismView } {
  const simulation = new Simulation(readScene(textOf(name)));
  const view = new MechanismView(simulation.overview, { ...PHONE, detail: "plate" });
  return { simulation, view };
}

const boldIn = ({ labels }: Figure): string[] =>
  labels.flatMap(({ runs }) => runs.filter(({ bold }) => bold).map(({ text }) => text));

describe.each(DRIVE_NAMES)("%s", (name) => {
  it("hides its answers from a class", () => {
    const { simulation, view } = onPhone(name);
    const { overview, mechanism, pose } = simulation;
    const options = { ...PHONE, units: defaultUnits(mechanism.scene), subject: 0 };
    const extras = { fit: "pose", measured: false, concealed: true } as const;
    const figures = [
      view.figure(pose, { concealed: true }),
      ...diagramsOf(mechanism).map((each) => each.view(overview, options).figure(pose, extras)),
    ];
    const answers = figures.flatMap(boldIn).filter((text) => /\d\.\d|\d{4}/.test(text));
    expect(answers).toEqual([]);
  });

  it("passes under a quarter of a tooth in a frame, so that teeth do not strobe", () => {
    const { mechanism, pose, timeline } = onPhone(name).simulation;
    for (const gear of mechanism.train.gears.values()) {
      const turns = Math.abs(pose.omega(mechanism.bodyNamed(gear.name))) / TURN;
      expect((turns * gear.teeth * timeline.watchablePace) / 60).toBeLessThan(0.25);
    }
  });

  it("has no circle of negative radius in a thumbnail", () => {
    const { overview, pose } = onPhone(name).simulation;
    const options = { width: 138, height: 96, detail: "thumbnail", framed: [pose] } as const;
    const { parts } = new MechanismView(overview, options).figure(pose);
    const shapes = parts.flatMap((part) => part.shapes);
    expect(shapes.filter((shape) => shape.kind === "circle" && shape.radius < 0)).toEqual([]);
  });
});

describe("a gear's caption", () => {
  it("is written once", () => {
    const { simulation, view } = onPhone("planetary");
    expect(boldIn(view.figure(simulation.pose)).filter((text) => text === "Sun")).toHaveLength(1);
  });

  it("keeps its seat as letters pass", () => {
    const { simulation, view } = onPhone("geared-five-bar");
    const places = posesOf(simulation.mechanism, 48).map((pose) =>
      view
        .figure(pose)
        .labels.find(({ runs }) => runs[0].text === "Wheel")!
        .at.join(),
    );
    expect(new Set(places).size).toBe(1);
  });

  it.each([
    ["two-input-epicyclic", ["Ring", "Large step", "Small step"]],
    ["sun-and-planet", ["Sun", "Planet"]],
  ])("on a leader stands still in %s", (name, captions) => {
    const { simulation, view } = onPhone(name);
    const figures = posesOf(simulation.mechanism, 24).map((pose) => view.figure(pose));
    for (const caption of captions) {
      const places = figures.map(({ labels }) =>
        labels.find(({ runs }) => runs[0].text === caption)!.at.join(),
      );
      expect(new Set(places).size, caption).toBe(1);
    }
  });
});

it("names each of many pulleys on a phone, and leaves their speeds to the table", () => {
  const { simulation, view } = onPhone("serpentine-belt");
  const words = view.figure(simulation.pose).labels.map(({ runs }) => runs[0].text);
  const names = ["Crankshaft", "Idler", "Compressor", "Alternator", "Water pump", "Steering"];
  expect(words).toEqual(expect.arrayContaining(names));
  expect(words.join()).not.toContain("rpm");
});

describe.each(["bevel-gears", "worm-and-wheel"])("the level driving shaft of %s", (name) => {
  const travelAfter = (drag: Vector): number => {
    const { simulation, view } = onPhone(name);
    const place: Vector = [100, 200];
    const grip = view.grip(simulation.pose, simulation.mechanism.chain.drives[0].body, place);
    simulation.pull(grip, add(place, drag));
    return simulation.pose.travel;
  };

  it("rolls under a hand that moves across it, and not along it", () => {
    // Clockwise from the left, as both are driven, the near face moves down.
    const { speed } = onPhone(name).simulation.timeline;
    expect(Math.sign(speed) * travelAfter([0, -45])).toBeCloseTo(1, 1);
    expect(travelAfter([45, 0])).toBeCloseTo(0);
  });
});

describe("a sheet", () => {
  const widthWith = (name: string, show: string[]): string => {
    const mechanism = mechanismOf(name);
    const svg = drawSheet(mechanism, mechanism.poseAt(0), { show, further: STUDY_DIAGRAMS });
    return /viewBox="0 0 (\d+)/.exec(svg)![1];
  };

  it("is no wider for its tables", () => {
    expect(widthWith("shaping-machine", ["velocity", "table"])).toBe(
      widthWith("shaping-machine", ["velocity"]),
    );
  });

  it.each(STUDY_DIAGRAMS)("can show $name", ({ name }) => {
    expect(Number(widthWith("engine", [name]))).toBeGreaterThan(Number(widthWith("engine", [])));
  });
});
