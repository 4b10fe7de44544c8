import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { Sitting } from "./sitting";
import { load } from "../../../src/index";
import { adviceOn } from "../../../src/lab/drafting/model/advice";
import { textOf } from "../../../src/lab/drafting/model/field";
import { fieldsOf } from "../../../src/lab/drafting/model/fields";
import { flipOf } from "../../../src/lab/drafting/model/flip";
import { Draft } from "../../../src/scene/edit/draft";
import { renamePart } from "../../../src/scene/edit/naming";
import { partsOf } from "../../../src/scene/edit/parts";
import { removePart } from "../../../src/scene/edit/remove";
import { rescale } from "../../../src/scene/edit/rescale";

const read = (name: string) => readFileSync(`scenes/${name}.yaml`, "utf8");
const advice = ({ sheet }: Sitting) =>
  adviceOn(sheet)
    .map(({ text }) => text)
    .join(" ");
const apart = (sitting: Sitting, a: string, b: string) => {
  const [[ax, ay], [bx, by]] = [sitting.place(a), sitting.place(b)];
  return Math.hypot(ax - bx, ay - by);
};
const RPM = Math.PI / 30;

/** AB 40, BC 150, DC 80 and AD 150, with the crank at 60°. */
const fourBar = () =>
  new Sitting().drag([0, 0], [20, 34.6]).drag("B", [163, 79]).drag([150, 0], "C");

function running(sitting: Sitting) {
  sitting.bench.run();
  sitting.bench.rewind();
  return sitting;
}

describe("an unfinished linkage", () => {
  it("says how far it has come, and what would finish it", () => {
    const sitting = new Sitting().tap([0, 0]).tap([20, 34.6]).tap([163, 79]).tap([150, 0]);
    expect(sitting.sheet.mobility).toBe(3);
    sitting.bench.run();
    expect([sitting.bench.running, sitting.bench.refusal]).toEqual([false, advice(sitting)]);
    expect(advice(sitting)).toMatch(/^D is a loose end/);
    sitting.bench.change(adviceOn(sitting.sheet)[0].actions[0].edit);
    expect([sitting.sheet.mobility, advice(sitting)]).toEqual([1, "It needs 1 driver."]);
    expect(running(sitting).text).toContain("{ body: AB, angle: 60, speed: 60 rpm ccw }");
    expect(sitting.text).toContain("CD: { points: [D, C], length: 80 }");
  });

  it("takes a typed length, and stays joined", () => {
    const sitting = fourBar().type("DC", "Length", "10 cm").type("D", "From A", "170");
    expect(apart(sitting, "D", "C")).toBeCloseTo(100, 6);
    expect(apart(sitting, "B", "C")).toBeCloseTo(150, 6);
    expect(sitting.place("D")).toEqual([170, 0]);
  });

  it("is still drawn when it cannot close, and comes back in the same assembly", () => {
    const sitting = running(fourBar()).type("BC", "Length", "20");
    expect(advice(sitting)).toMatch(/BC and DC together are 34\.54 mm too short/);
    expect(sitting.figure().labels.map(({ runs }) => runs[0].text.trim())).toContain("20 mm");
    expect(sitting.type("BC", "Length", "150").place("C")[1]).toBeGreaterThan(70);
  });

  it("is drawn when a gear's pin is out of reach, before it has a driver", () => {
    const sitting = new Sitting().use("Gear").drag([0, 0], [40, 0]).drag([-60, 0], [-42, 0]);
    sitting.use("Link").drag([0, 25], [120, 80]).drag([150, 0], "B").type("AB", "Length", "10");
    expect(sitting.sheet.fault!.message).toMatch(/cannot all be joined as they are sketched/);
  });

  it("knows a structure", () => {
    const sitting = fourBar().drag("B", "D");
    expect([sitting.sheet.mobility, advice(sitting)]).toEqual([0, expect.stringMatching(/locked/)]);
  });

  it("refuses what means nothing, and keeps the text", () => {
    const sitting = fourBar();
    const { text } = sitting;
    expect(sitting.drag("A", "D").bench.refusal).toMatch(/Both ends are on the ground/);
    expect(sitting.type("AB", "Length", "3 rpm").bench.refusal).toMatch(/a length is needed/);
    expect(sitting.type("AB", "Length", "-3").bench.refusal).toMatch(/length/);
    expect(sitting.text).toBe(text);
  });
});

describe("reshaping", () => {
  it("stretches only the links on the joint, as one step", () => {
    const sitting = running(fourBar());
    const { text } = sitting;
    sitting.use("Move").drag("C", [160, 110], [150, 120]);
    expect(sitting.sheet.scene.links.map(({ length }) => length)).toEqual([0.04, 0.155, 0.12]);
    expect(sitting.history.undo()).toBe(text);
  });

  it("writes short numbers for a plate whose shape is sketched, and keeps that shape", () => {
    const sitting = new Sitting(`linkwork: 1
ground: { A: [0, 0], D: [150, 0] }
points: { B: [20, 35], C: [163, 79], E: [80, 120] }
links:
  AB: { points: [A, B], length: 40 }
  BC: { points: [B, C, E], length: 150 }
  DC: { points: [D, C], length: 80 }
drivers: [{ body: AB, angle: 60, speed: 60 rpm ccw }]
`);
    const sides = () => [apart(sitting, "B", "E"), apart(sitting, "C", "E")];
    const before = sides();
    sitting.use("Move").drag("D", [140, -20], [130, -20]);
    for (const k of [0, 1]) expect(sides()[k]).toBeCloseTo(before[k], 2);
    sitting.drag("E", [80, 140], [70, 150]);
    expect(sitting.place("E")[1]).toBeCloseTo(150, 0);
    expect(sitting.text).not.toMatch(/\.\d{5}/);
  });

  it("attaches a joint that is dropped on a link, and merges one dropped on a joint", () => {
    const sitting = fourBar().drag([60, 180], [60, 130]).use("Move");
    sitting.drag("F", [70, 100], [92, 58]);
    expect(sitting.text).toContain("F: { link: BC, along: 75 }");
    expect(sitting.sheet.mobility).toBe(0);

    const open = new Sitting()
      .drag([0, 0], [20, 34.6])
      .drag("B", [140, 100])
      .drag([150, 0], [165, 70]);
    open.use("Move").drag("E", [150, 90], "C");
    expect(open.sheet.scene.links.map(({ name }) => name)).toEqual(["AB", "BC", "DC"]);
    expect(open.sheet.mobility).toBe(1);
  });

  it("flips C to its mirror image in BD", () => {
    const sitting = running(fourBar());
    const side = () => {
      const [b, c, d] = ["B", "C", "D"].map((name) => sitting.place(name));
      return (d[0] - b[0]) * (c[1] - b[1]) - (d[1] - b[1]) * (c[0] - b[0]);
    };
    const before = side();
    const { joint, edit } = flipOf(sitting.sheet)!;
    expect(joint).toBe("C");
    sitting.bench.change(edit);
    expect(side()).toBeCloseTo(-before, 5);
    expect(flipOf(sitting.sheet, "B")).toBeUndefined();
  });

  it("changes the param that a size names, and keeps an expression that is typed", () => {
    const text = read("slotted-lever");
    const sitting = new Sitting(text).type("crank", "Length", "110");
    expect(sitting.text).toBe(text.replace("value: 120", "value: 110"));
    sitting.type("PR", "Length", "1.5 * crank").type("crank", "Speed", "90");
    expect(sitting.text).toContain("length: 1.5 * crank");
    expect(load(sitting.text).solve().bodies.crank.omega).toBeCloseTo(-90 * RPM, 9);
    sitting.toggle("crank", "Clockwise");
    expect(sitting.text).toContain("speed: speed ccw");
  });

  it("keeps a dragged size tied to the params of its expression", () => {
    const sitting = new Sitting(`linkwork: 1
params: { r: 40 }
ground: { A: [0, 0], D: [160, 120] }
points: { B: [0, 40], C: [160, 40] }
links:
  BC: { points: [B, C], length: 4 * r }
  AB: { points: [A, B], length: r }
  DC: { points: [D, C], length: 80 }
`);
    sitting.bench.snaps = false;
    // AB becomes 60, so 4r is 240, and BC is √(160² + 20²) = 161.2.
    sitting.drag("B", [0, 60]);
    expect(sitting.text).toMatch(/r: 60 [^]*length: 4 \* r - (79|78\.\d+) /);
    sitting.drag("B", [0, 40]);
    expect(sitting.text).toMatch(/r: 40 [^]*length: 4 \* r }/);
  });

  it("swaps two letters, and the links follow", () => {
    const sitting = running(fourBar());
    const before = load(sitting.text).solve().points;
    sitting.bench.change(({ draft }) => renamePart(draft, sitting.part("A"), "D"));
    expect(sitting.sheet.scene.links.map(({ name }) => name)).toEqual(["DB", "BC", "AC"]);
    expect(load(sitting.text).solve().points).toEqual({ ...before, A: before.D, D: before.A });
  });

  it("goes on asking about a point that is renamed", () => {
    const exercise = (point: string) =>
      `exercise: { ask: [v(${point}/B)], marks: { v(${point}/B): 2 } }`;
    const draft = new Draft(`${read("slotted-lever")}${exercise("P")}`);
    renamePart(draft, { kind: "point", name: "P" }, "Q");
    expect(draft.text).toContain(exercise("Q"));
  });

  it("enlarges a whole scene, which leaves its angular speeds alone", () => {
    const draft = new Draft(read("slotted-lever"));
    rescale(draft, 2);
    const [small, large] = [read("slotted-lever"), draft.text].map((text) => load(text).solve());
    expect(large.bodies.lever.omega).toBeCloseTo(small.bodies.lever.omega!, 9);
    expect(large.sliders.ram.velocity).toBeCloseTo(2 * small.sliders.ram.velocity!, 9);
  });
});

describe("the tools", () => {
  it("draw a Scotch yoke, whose speed is ωr sin θ", () => {
    const sitting = new Sitting().drag([0, 0], [25, 43.3]).use("Slider");
    running(sitting.drag([25, -60], [90, -60]).drag("B", "C"));
    expect(load(sitting.text).solve().points.C.velocity[0]).toBeCloseTo(-60 * RPM * 0.0433013, 6);
  });

  it("draw an engine, whose stroke is twice its crank", () => {
    const sitting = new Sitting().drag([0, 0], [25, 43.3]).drag("B", [200, 6]);
    running(sitting.use("Slider").drag("C", "A"));
    expect(sitting.text).toContain("through: A");
    expect(load(sitting.text).sweep().summary.sliders.slider.stroke).toBeCloseTo(0.1, 9);
  });

  it("let a crank pin that was dropped on a lever slide in it", () => {
    const sitting = new Sitting().drag([0, 0], [0, 200]).drag([-40, 100], [1, 100]);
    expect(sitting.sheet.mobility).toBe(0);
    running(sitting.use("Slider").drag("D", [0, 50]));
    // The pin moves along the slot, so for an instant the lever stands still.
    const { sliders, bodies } = load(sitting.text).solve();
    expect(sliders.block.velocity).toBeCloseTo(0.04 * 60 * RPM, 9);
    expect(bodies.AB.omega).toBeCloseTo(0, 9);
  });

  it("draw a rod through a swivelling block, and leave the crank as it was drawn", () => {
    const sitting = new Sitting().drag([0, 0], [20, 35]).drag("B", [200, -20]);
    sitting.use("Fix").tap([140, -60]).use("Slider").drag("D", [100, 10]);
    expect(running(sitting).text).toContain("{ body: AB, angle: 60,");
  });

  it("drive Whitworth's crank, though its slotted link is shorter", () => {
    const sitting = new Sitting().drag([0, 30], [52, 60]).drag([0, 0], [-35, -40]);
    expect(running(sitting.use("Slider").drag("B", [-18, -20])).text).toContain("body: AB");
  });

  it("draw a planetary train from its ring inwards", () => {
    const sitting = new Sitting().use("Gear").drag([0, 0], [80, 0]).toggle("gear1", "Internal");
    sitting.drag([55, 0], [80, 0]).drag([0, 0], [30, 0]).use("Arm").drag([0, 20], [55, 0]);
    running(sitting.toggle("gear1", "Held still"));
    // With the ring held, the arm turns at S/(S + R) of the sun's speed.
    expect(load(sitting.text).solve().bodies.arm.omega).toBeCloseTo((60 * RPM * 30) / 110, 9);
  });

  it("make a bar into a lever about a pivot on it", () => {
    const sitting = new Sitting().drag([0, 0], [30, 0]).drag("B", [30, 120]).drag("C", [230, 120]);
    running(sitting.use("Fix").tap([110, 122]));
    const { C, D } = load(sitting.text).solve().points;
    expect(D.velocity[1]! / C.velocity[1]!).toBeCloseTo(-120 / 80, 9);
  });

  it("pull a plate's corner out of a link, and take its distances", () => {
    const sitting = running(fourBar().use("Plate").drag([92, 57], [70, 120]));
    sitting.type("E", "From B", "90").type("E", "From C", "120");
    expect(sitting.text).toContain("E: { link: BC, distances: [90, 120], side: left }");
    expect(apart(sitting, "B", "E")).toBeCloseTo(90, 9);
  });

  it("keep gears in mesh as their teeth change, and drive a crank from one", () => {
    const sitting = new Sitting().use("Gear").drag([0, 0], [20, 0]).drag([60, 0], [22, 0]);
    sitting.type("gear1", "Teeth", "30").type("gear2", "Module", "3");
    expect(sitting.text).toContain("at: [105, 0]");
    running(sitting.use("Link").drag([105, 0], [105, 100]));
    const { bodies, warnings } = load(sitting.text).solve();
    expect(bodies.AB.omega).toBeCloseTo((-60 * RPM * 30) / 40, 9);
    expect(warnings).toEqual([]);
  });

  it("lead a belt over a third pulley, and take it off again", () => {
    const sitting = new Sitting().use("Pulley").drag([0, 0], [20, 0]).drag([200, 0], [240, 0]);
    sitting.drag([100, 120], [110, 120]).use("Belt").drag([0, 5], [200, 10]);
    running(sitting.drag([100, 30], [100, 122]));
    expect(load(sitting.text).solve().bodies.pulley3.omega).toBeCloseTo(120 * RPM, 9);
    sitting.use("Erase").tap([100, 120]);
    expect(load(sitting.text).solve().bodies.pulley2.omega).toBeCloseTo(30 * RPM, 9);
    expect(sitting.type("belt", "Centres", "1 m").text).toContain("at: [1000, 0]");
  });
});

describe("every bundled scene", () => {
  const names = readdirSync("scenes").flatMap((file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? []);

  it.each(names)("%s opens, shows its numbers, and is drawn without its last part", (name) => {
    const sitting = new Sitting(read(name));
    const { bench, sheet } = sitting;
    const parts = partsOf(sheet.scene);
    expect(bench.unreadable).toBeUndefined();
    expect(sitting.figure().parts.length).toBeGreaterThan(5);
    for (const field of parts.flatMap((part) => fieldsOf(sheet, part))) {
      expect(textOf(sheet.written, field)).not.toMatch(/NaN|undefined/);
    }
    bench.change((board) => removePart(board, parts.at(-1)!));
    expect(bench.refusal).toBeUndefined();
    expect(partsOf(bench.sheet.scene)).not.toContainEqual(parts.at(-1));
    expect(JSON.stringify(sitting.figure().labels)).not.toMatch(/null[,\]]|NaN/);
  });
});
