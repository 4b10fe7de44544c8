import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { wayOf } from "../../../src/figure/board/geometry";
import { nameOf } from "../../../src/figure/board/sketch";
import { practiceOn } from "../../../src/grading/practice";
import { add, cross, direction, distance, dot, scale, subtract } from "../../../src/math/vector";
import { EXERCISES, Student, exerciseNamed } from "./support";

/** Carries out the book's steps with the board's own tools, at the middle scale that it suggests. */
function construct(student: Student): void {
  const { session, kind } = student;
  const { brief } = session;
  const { steps, drawing, labels } = brief.construction;
  student.press(brief.scales[1], "In the middle");
  const size = brief.scaleOf(student.sketch);
  const truly = (id) => scale(drawing[kind].get(id), 1 / size);
  const pointOf = (id) =>
    student.sketch.points.toSorted(
      (a, b) => distance(a.at, truly(id)) - distance(b.at, truly(id)),
    )[0];

  const rule = (id, way) => {
    const slant = (reference) => Math.abs(cross(wayOf(reference), direction(way)));
    const parallel = brief.references.find((each) => slant(each) < 1e-4);
    const square = brief.references.find((each) => slant(each) > 1 - 1e-8);
    expect(parallel ?? square, `a link or guide for the line through ${id}`).toBeDefined();
    student.use(parallel ? "Parallel" : "Perpendicular");
    student.press((parallel ?? square).name, nameOf(pointOf(id)));
  };
  const layOff = (from, to) => {
    const side = subtract(truly(to), truly(from));
    student.use("Length").press(nameOf(pointOf(from)));
    const way = session.ask.choices.find(
      ({ angle }) => dot(wayOf({ angle }), direction(side)) > 0.99999,
    );
    student.press(way.name).type((size * Math.hypot(...side)).toPrecision(4));
  };
  const markCrossing = (to) => student.use("Crossing").tap(add(truly(to), [0.01, 0.01]), 0.1);

  for (const { diagram, operation } of steps) {
    if (diagram !== kind || !["vector", "cross", "image"].includes(operation.kind)) continue;
    const { from, to } = operation;
    if (distance(pointOf(to).at, truly(to)) < 0.005) markCrossing(to);
    else if (operation.kind === "vector") {
      rule(from, operation.per);
      layOff(from, to);
    } else if (operation.kind === "cross") {
      for (const line of operation.lines) rule(line.through, line.direction);
      markCrossing(to);
    } else if (Math.abs(operation.across) < 1e-6) {
      student.use("Line").press(...operation.side.map((id) => nameOf(pointOf(id))));
      layOff(from, to);
    } else {
      for (const id of operation.side)
        student
          .use("Arc")
          .press(nameOf(pointOf(id)))
          .type(distance(truly(id), truly(to)).toFixed(3), "cm");
      markCrossing(to);
    }
    if (labels.has(to)) student.press(labels.get(to));
    expect(session.remark?.fault).toBeUndefined();
  }
}

const drawn = readdirSync(EXERCISES)
  .filter((file) => file.endsWith(".yaml"))
  .map((file) => file.replace(".yaml", ""))
  .flatMap((name) => {
    const exercise = exerciseNamed(name);
    return exercise.draw.map((kind) => ({ name, kind, exercise }));
  });

it.each(drawn)("the tools can draw the $kind diagram of $name", ({ kind, exercise }) => {
  for (const question of [exercise.stated, exercise.questionFor("s1024")]) {
    const student = new Student(question, kind);
    construct(student);
    const marks = student.marking.marks.filter(({ item }) => item.vertex?.diagram === kind);
    expect(marks.length).toBeGreaterThan(1);
    for (const { item, verdict, reading } of marks) {
      expect(verdict, item.name).toBe("correct");
      expect(distance(reading.vector, item.vector)).toBeLessThan(item.allowance / 20);
    }
    expect(JSON.stringify(student.sketch).length).toBeLessThan(1500);
  }
});

it.each(["sun-and-planet", "oldham-coupling"])(
  "%s, which needs a line that is no link, can be drawn",
  (name) => {
    const text = readFileSync(new URL(`../scenes/${name}.yaml`, EXERCISES), "utf8");
    const student = new Student(practiceOn(text).stated);
    construct(student);
    const marks = student.marking.marks.filter(({ item }) => item.vertex?.diagram === "velocity");
    expect(new Set(marks.map(({ verdict }) => verdict))).toEqual(new Set(["correct"]));
  },
);
