import { describe, expect, it } from "vitest";
import { overlaySvg } from "../../../src/figure/board/overlay";
import { diagramOf } from "../../../src/figure/board/sketch";
import { askScale } from "../../../src/figure/board/tools/setup";
import { distance } from "../../../src/math/vector";
import { OFFSET_POINTS as question, Student, withTriangle } from "./support";

/** ωr = 0.525 m/s is 10.5 cm, at 135°. */
const B = [-10.5 / Math.SQRT2, 10.5 / Math.SQRT2];

const layingOff = () =>
  new Student(question)
    .press("0.05 m/s", "In the middle", "AB", "o")
    .use("Length")
    .press("o", "⊥ AB, up and left");

describe("a length", () => {
  it.each([
    ["0.525", "m/s"],
    ["0,525", "m/s"],
    ["10.5", "cm"],
    ["105 mm", "m/s"],
    ["525 mm/s", "cm"],
    ["10.5 * 0.05", "m/s"],
  ])("can be typed as %s with %s on show", (text, unit) => {
    const student = layingOff().type(text, unit).press("b");
    expect(distance(student.at("b"), B)).toBeLessThan(0.002);
  });

  it.each([
    ["525", /10500 cm of paper.*Check the unit/],
    ["-0.5", /no sign/],
    ["3 kg", /"3 kg" is a mass/],
    ["0.5 m/s²", /is a linear acceleration/],
  ])("is refused as %s, and the question stands", (text, message) => {
    const student = layingOff();
    const { sketch, session } = student;
    const { ask } = session;
    student.type(text);
    expect(session.remark).toEqual({ text: expect.stringMatching(message), fault: true });
    expect(student.sketch).toBe(sketch);
    expect(session.ask).toBe(ask);
  });

  it("can be a share of one of the student's own sides", () => {
    const student = withTriangle().use("Length").press("b", "towards c");
    student.type("bc × 40/66").press("e");
    const share = distance(student.at("b"), student.at("e")) / distance(B, student.at("c"));
    expect(share).toBeCloseTo(40 / 66, 3);
  });

  it("needs a line to lie along", () => {
    const student = new Student(question).press("0.05 m/s", "In the middle");
    expect(student.use("Length").press("o").session.remark.text).toMatch(
      /First draw one through o/,
    );
  });
});

describe("the tools", () => {
  it("take a point and a link in either order, and a link from the space diagram", () => {
    const start = () => new Student(question).press("0.05 m/s", "In the middle");
    const tapped = start().use("Erase");
    tapped.session.chooseBody(question.linkage.mechanism.bodyNamed("AB"));
    const ways = [start().press("AB", "o"), start().tap([0.1, 0]).press("AB"), tapped.press("o")];
    for (const { sketch } of ways)
      expect(sketch.curves).toMatchObject([{ through: [0, 0], angle: 135, note: "⊥ AB" }]);
  });

  it("know that a line square to one square to a link is parallel to it", () => {
    const student = withTriangle().use("Perpendicular").tap([-3, 3]).press("b");
    expect(student.sketch.curves.at(-1)).toMatchObject({ angle: 45, note: "∥ AB" });
  });

  it("rule a line at a typed angle, or through two points", () => {
    const student = withTriangle().use("Line").press("c").type("-30");
    expect(student.sketch.curves.at(-1).angle).toBe(150);
    const count = student.sketch.curves.length;
    student.press("o", "b");
    expect(student.sketch.curves).toHaveLength(count);
    expect(student.sketch.curves.at(-1).angle).toBeCloseTo(135, 2);
  });

  it("do not draw a tap towards the true answer", () => {
    const student = new Student(question).press("0.05 m/s", "In the middle").use("Crossing");
    expect(student.tap([-7.3, 7.5]).at("x")).toEqual([-7.3, 7.5]);
  });

  it("reach every crossing from the buttons", () => {
    const student = withTriangle();
    for (const radius of ["4", "5", "6"]) student.use("Arc").press("b").type(radius, "cm");
    const places = new Set();
    for (student.use("Crossing"); ; student.press(student.names.at(-1))) {
      const { choices } = student.session.ask;
      for (const { ghost } of choices) if (ghost) places.add(ghost.points[0].join());
      if (choices.at(-1).ghost) break;
    }
    // Each circle cuts the two lines through b twice. The third line is over 7 cm away.
    expect(places.size).toBe(12);
  });

  it("measure a side in both ways", () => {
    const { session } = withTriangle().use("Measure").press("o", "b");
    expect(session.remark.text).toBe("ob = 10.5 cm = 0.525 m/s, at 135°");
  });

  it("move a letter that is used again, and let vertices share the pole", () => {
    const student = withTriangle();
    const [b, c] = [student.at("b"), student.at("c")];
    student.use("Label").press("c").type("B");
    expect([student.at("b"), student.at("x")]).toEqual([c, b]);
    student.press("o", "g");
    expect(student.at("o, a, d, g")).toEqual([0, 0]);
  });

  it("undo and redo an erasure, and forget the redo after a new stroke", () => {
    const student = withTriangle();
    const { session, sketch } = student;
    student.use("Erase").press("Everything");
    session.undo();
    expect(student.sketch).toBe(sketch);
    session.redo();
    expect(student.sketch).toMatchObject({ points: [], curves: [] });
    session.undo();
    student.tap([-3, 3]);
    expect(student.sketch.curves.map(({ note }) => note)).toEqual(["⊥ BC", "⊥ CD"]);
    expect(session.canRedo).toBe(false);
  });
});

describe("the scale", () => {
  it.each([
    ["0.04", "0.04 m/s"],
    ["40 mm/s", "0.04 m/s"],
    ["5 cm = 0.2 m/s", "0.04 m/s"],
    ["0", undefined],
    ["4 m", undefined],
    ["1e30", undefined],
  ])("reads %s as %s", (text, scale) => {
    expect(new Student(question).type(text).sketch.scale).toBe(scale);
  });

  it("can be changed with the values kept, or with the lengths kept", () => {
    const verdictAfter = (answer) => {
      const student = withTriangle();
      student.session.interrupt(askScale);
      student.press("0.1 m/s", answer);
      return student.marking.marks.find(({ item }) => item.name === "velocity(b)");
    };
    expect(verdictAfter("Redraw, keeping the values").verdict).toBe("correct");
    expect(verdictAfter("Keep the drawn lengths").reading.value).toBeCloseTo(2 * 0.525, 3);
  });
});

describe("the overlay", () => {
  const textOf = (student) =>
    overlaySvg(question, "velocity", diagramOf(student.sketch), student.marking);
  const wordsIn = (svg) =>
    [...svg.matchAll(/<text.*?<\/text>/g)].map(([text]) => text.replace(/<[^>]+>/g, ""));

  it("ticks what is right, and names the true place of what is not", () => {
    const words = wordsIn(textOf(withTriangle()));
    expect(words).toEqual(expect.arrayContaining(["b ✓", "c ✓", "true e", "true f", "true g"]));
    expect(words).not.toContain("true b");
  });

  it("shows which way round a mirrored image runs", () => {
    const student = withTriangle().use("Arc").press("b").type("bc * 45/66");
    student.press("c").type("bc * 30/66").use("Crossing");
    student.press("Right: arcs about b and c", "f");
    const diagram = diagramOf(student.sketch);
    const large = overlaySvg(question, "velocity", diagram, student.marking, {
      width: 900,
      height: 900,
    });
    expect(wordsIn(large)).toEqual(
      expect.arrayContaining(["f", "true f", "clockwise", "counter-clockwise"]),
    );
  });

  it("keeps a student's label as text, and draws without a pole", () => {
    const diagram = { vertices: new Map([["<script>", [3, 4]]]) };
    const marking = question.mark({ typed: new Map(), drawn: { velocity: diagram } });
    const svg = overlaySvg(question, "velocity", diagram, marking);
    expect(svg).toContain("&#60;script&#62;");
    expect(svg).not.toMatch(/<script|NaN|Infinity| style=/);
  });
});

it("a crossing can be labelled without being marked first", () => {
  const student = layingOff().type("0.525").press("b");
  student.use("Perpendicular").press("BC", "b", "CD", "o");
  const c = withTriangle().at("c");
  student
    .use("Label")
    .tap([c[0] + 0.1, c[1] - 0.1])
    .press("c");
  // The loop equation gives 0.2465 m/s.
  expect(0.05 * Math.hypot(...student.at("c"))).toBeCloseTo(0.2465, 3);
});
