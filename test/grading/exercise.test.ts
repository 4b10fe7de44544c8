import { describe, expect, test } from "vitest";
import { isExercise, readExercise } from "../../src/grading/exercise";
import { practiceOn } from "../../src/grading/practice";
import { asking, FOUR_BAR, fourBar, marked, size } from "./support";

const LINE = FOUR_BAR.split("\n").length + 1;

describe("reading an exercise", () => {
  test.each([
    ["{ }", /asks for nothing/],
    ["{ ask: [v(Z)] }", /"Z"/],
    ["{ ask: [omega(CD), ω(CD)] }", /omega\(CD\) is asked twice/],
    ["{ ask: [rubbing(A)] }", /needs the size of its pin/],
    ["{ ask: [v(C)], marks: { v(E): 2 } }", /in "marks".*v\(C\)/],
    ["{ ask: [v(C)], marks: { v(C): -1 } }", /cannot be negative/],
    ["{ ask: [v(C)], marks: { v(C): 0 } }", /every answer a weight of 0/],
    ["{ ask: [v(C)], tolerance: 5 }", /such as 5%/],
    ["{ ask: [v(C)], vary: { crnk: { min: 30, max: 40 } } }", /"crank"/],
    ["{ ask: [v(C)], vary: { crank: { min: 40, max: 30 } } }", /above its max/],
    ["{ ask: [v(C)], vary: { crank: { min: 30, max: 40, step: 0 } } }", /greater than zero/],
    ["{ ask: [v(C)], vary: { crank: { min: 1 m, max: 2 m } } }", /no question that is fit/],
  ])("refuses %s at its line", (exercise, message) => {
    const fault = { name: "LinkworkError", line: LINE, message: expect.stringMatching(message) };
    expect(() => asking(FOUR_BAR, exercise)).toThrow(expect.objectContaining(fault));
  });

  test("tells an exercise from a scene", () => {
    expect([FOUR_BAR, `${FOUR_BAR}exercise: {}`, "{"].map(isExercise)).toEqual([
      false,
      true,
      false,
    ]);
    expect(() => readExercise(FOUR_BAR)).toThrow(/asks no question/);
  });

  test("finds an item by any spelling that fits only it", () => {
    const { itemNamed } = asking(FOUR_BAR, "{ ask: [v(C), omega(CD)] }");
    expect([" V (c)", "v_C", "ω(CD)", "Omega CD", "v(B)"].map(itemNamed)).toEqual([
      "v(C)",
      "v(C)",
      "omega(CD)",
      "omega(CD)",
      undefined,
    ]);
  });

  test("its fingerprint follows the numbers, and not the marking or the layout", () => {
    const [plain, remarked, changed] = [
      asking(FOUR_BAR, "{ ask: [v(C)] }"),
      asking(`# A note\n${FOUR_BAR}title: Retitled`, "{ tolerance: 3%, ask: [v(C)] }"),
      asking(FOUR_BAR.replace("80", "81"), "{ ask: [v(C)] }"),
    ].map(({ fingerprint }) => fingerprint);
    expect([remarked === plain, changed === plain]).toEqual([true, false]);
  });
});

describe("vary", () => {
  const VARY =
    "vary: { angle: { min: 0, max: 350, step: 10 }, crank: { min: 3 cm, max: 110, step: 20 } }";
  const exercise = asking(FOUR_BAR, `{ ask: [v(C)], ${VARY} }`);
  const students = Array.from({ length: 80 }, (_, k) => `s${k}`);

  test("gives numbers on the steps, that assemble, clear of dead centres and large enough", () => {
    for (const student of students) {
      const { numbers, linkage, items } = exercise.questionFor(student);
      const [angle, crank] = ["angle", "crank"].map((name) => Number(numbers.get(name)));
      expect([angle % 10, crank % 20]).toEqual([0, 10]);
      // By the cosine rule, across the diagonal BD.
      const diagonal = crank ** 2 + 120 ** 2 - 2 * crank * 120 * Math.cos((angle * Math.PI) / 180);
      const cosine = (100 ** 2 + 80 ** 2 - diagonal) / (2 * 100 * 80);
      expect(Math.abs(cosine)).toBeLessThan(Math.cos(Math.PI / 12));
      expect(linkage.mechanism.scene.links[0].length).toBeCloseTo(crank / 1000, 12);
      expect(items[0].exact).toBeGreaterThanOrEqual(3 * items[0].allowance);
    }
    const distinct = new Set(students.map((student) => [...exercise.numbersFor(student)].join()));
    expect(distinct.size).toBeGreaterThan(45);
  });

  test("ignores case, spaces and leading zeros in an id", () => {
    expect(exercise.numbersFor(" 0021 BME 7")).toEqual(exercise.numbersFor("21bme7"));
  });

  test("keeps everyone's numbers when the tolerance changes", () => {
    const stricter = asking(FOUR_BAR, `{ tolerance: 20%, ask: [v(C)], ${VARY} }`);
    for (const student of students.slice(0, 20))
      expect(stricter.numbersFor(student)).toEqual(exercise.numbersFor(student));
  });
});

test("practice asks everything of a scene as it is shown, and blanks cost nothing", () => {
  const practice = practiceOn(FOUR_BAR.replace("angle: 60", "angle: 75"), { at: "60 deg" });
  expect(practice.ask).toEqual(expect.arrayContaining(["v(E)", "alpha(CD)", "rubbing(B)"]));
  expect(marked(practice, { "v(C)": `${size(fourBar().c)}` }).score).toBe(1);
  expect(marked(practice, { "v(C)": `${size(fourBar().c)}`, "v(B)": "7" }).score).toBe(0.5);
});
