// The files beside this one were made by a released Linkwork. Never edit one to make a test pass.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { load } from "../../src";
import { savedId, savedWork } from "../../src/elements/exercise/saved";
import { readShareLink } from "../../src/formats/share-link";
import { readExercise } from "../../src/grading/exercise";
import { Cabinet } from "../../src/lab/editor/cabinet";
import { Desk } from "../../src/lab/editor/desk";
import { notesOn } from "../../src/lab/experiments/notebook";
import { Overrules } from "../../src/lab/marking/overrules";
import { marked } from "../formats/answers/support";
import { ROOT } from "../support/paths";
import { storageOf, stored, STORED_ITEMS, STUDENT } from "./files";

const exercise = readExercise(stored("exercise.yaml"));
const markStored = () =>
  marked(exercise, `student,answer\n${STUDENT},${stored("answer-string.txt")}`);

const near = (value: number) => expect.closeTo(value, 9);

it("a scene still solves", () => {
  // The belt and the gears each halve 40 rad/s, and the gears reverse it. With the crank upright,
  // v = −rω and a = rω² tan φ. The motor gives the piston's 100 N × 0.5 m/s.
  expect(load(stored("scene.yaml")).solve()).toMatchObject({
    bodies: { crank: { omega: near(10) } },
    sliders: { piston: { velocity: near(-0.5), acceleration: near((5 * 5) / 12) } },
    efforts: { motor: near(-50 / 40) },
  });
});

it("a share link still holds its file and its view", () => {
  expect(readShareLink(stored("share-link.txt"))).toEqual({
    text: stored("scene.yaml"),
    at: "30",
    set: "crank=4",
    show: "velocity table",
    tab: "velocity",
  });
});

it("an exercise still gives a student the same numbers", () => {
  const numbers = Object.fromEntries(exercise.numbersFor(STUDENT));
  expect(numbers).toEqual({ crank: "82.5", speed: "52.5" });
});

it("an answer string still earns the same marks", () => {
  // Both vertices and v(C), which counts twice, are right. The crank's speed lacks its sense.
  expect(markStored()).toMatchObject({ scores: [[STUDENT, 4.5 / 5]], reported: [] });
});

it.each(Object.entries<Record<string, string>>(JSON.parse(stored("numbers.json"))))(
  "the bundled exercise %s keeps its fingerprint and each student's numbers",
  (name, { fingerprint, ...students }) => {
    const bundled = readExercise(readFileSync(join(ROOT, "exercises", `${name}.yaml`), "utf8"));
    const numbersOf = (id: string) => [...bundled.numbersFor(id)].map((pair) => pair.join("="));
    expect(bundled.fingerprint).toBe(fingerprint);
    expect(Object.keys(students).map((id) => numbersOf(id).join(", "))).toEqual(
      Object.values(students),
    );
  },
);

describe("a browser still has", () => {
  beforeEach(() => void vi.stubGlobal("localStorage", storageOf(STORED_ITEMS)));
  afterEach(() => void vi.unstubAllGlobals());

  it("its drawing, whose last edit can be undone", () => {
    const desk = new Desk(new Cabinet());
    desk.follow(undefined);
    expect(desk.drawing.text).toMatch(/\n# Kept from an earlier day$/);
    desk.undo();
    expect(desk.drawing.text).not.toContain("Kept");
    expect(load(desk.drawing.text).solve().points.B.velocity).toEqual([near(0), near(0.5)]);
  });

  it("a student's work, with its construction lines", () => {
    expect(savedId(exercise)).toBe(STUDENT);
    const { answer, sketches } = savedWork(exercise, STUDENT);
    expect(answer.typed.get("v(C)")).toBe("4,33125 m/s");
    expect(sketches.velocity?.curves).toMatchObject([{ note: "⊥ AB" }, { radius: 8.6625 }]);
  });

  it("the readings of a lab sheet", () => {
    expect(notesOn("four-bar")).toEqual({
      student: STUDENT,
      readings: [{ at: 30, params: new Map([["crank", 45]]) }],
      answers: new Map([["Why?", "Grashof"]]),
    });
  });

  it("a marker's own mark", () => {
    const [{ script, marking }] = markStored().results;
    expect(new Overrules().on(script, marking)).toEqual(new Map([["omega(AB)", 1]]));
  });
});
