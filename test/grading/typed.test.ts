import { describe, expect, test } from "vitest";
import { readTyped } from "../../src/grading/reading";
import { showReading } from "../../src/grading/showing";
import {
  asking,
  DEGREE,
  FOUR_BAR,
  fourBar,
  marked,
  minus,
  outcome,
  rotation,
  size,
  SLOTTED_LEVER,
} from "./support";

const { w2, w3, w4, b, c, e } = fourBar();
const floor = Math.max(size(b), size(c), size(e)) / 2;
const heading = ([x, y]) => Math.atan2(y, x) / DEGREE;

describe("allowances", () => {
  const allowanceOf = (name) => asking(FOUR_BAR, `{ ask: ["${name}"] }`).stated.items[0].allowance;

  test.each([
    ["v(C)", Math.max(size(c), floor)],
    ["v(C/B)", Math.max(size(minus(c, b)), floor)],
    ["omega(BC)", Math.max(Math.abs(w3), floor / 0.1)],
    ["rubbing(C)", 0.01 * Math.max(Math.abs(w4 - w3), floor / 0.08)],
  ])("that of %s is a twentieth of its value or its floor", (name, larger) => {
    expect(allowanceOf(name)).toBeCloseTo(0.05 * larger, 12);
  });

  test("an answer is right up to the edge and wrong past it", () => {
    expect(outcome(FOUR_BAR, "v(C)", `${size(c) * 0.9501}`)).toBe("correct");
    expect(outcome(FOUR_BAR, "v(C)", `${size(c) * 0.9499}`)).toBe("wrong");
  });

  test("a rotation of under one allowance needs no sense", () => {
    const parallelogram = FOUR_BAR.replace("length: 100", "length: 120")
      .replace("length: 80", "length: 40")
      .replace("[110, 78]", "[140, 35]");
    expect(outcome(parallelogram, "omega(BC)", "0.05 rad/s")).toBe("correct");
    expect(outcome(parallelogram, "omega(BC)", "zero")).toBe("correct");
    expect(asking(parallelogram, "{ ask: [omega(BC)] }").warnings.join()).toMatch(
      /omega\(BC\) is 0 rad\/s, under three times its allowance/,
    );
  });
});

describe("verdicts and diagnoses", () => {
  const other = fourBar({ side: -1 });
  test.each([
    ["omega(CD)", rotation(w4), "correct"],
    ["omega(CD)", `${w4}`, "correct"],
    ["omega(CD)", rotation((w4 * 30) / Math.PI, "rpm"), "correct"],
    ["omega(CD)", `${Math.abs(w4)} rad/s`, "partial: no-sense"],
    ["omega(CD)", rotation(-w4), "wrong: wrong-sense"],
    ["omega(CD)", rotation((w4 * 30) / Math.PI), "wrong: wrong-unit"],
    ["v(C)", `${size(c) * 1000}`, "wrong: wrong-unit"],
    ["v(C)", `${size(c) * 100} m/s`, "wrong: wrong-unit"],
    ["v(C)", `${size(c)} m/s @ ${heading(c)} deg`, "correct"],
    ["v(C)", `${size(c)} m/s @ ${heading(c) + 180} deg`, "wrong: wrong-sense"],
    ["v(C)", `${size(c)} m/s @ ${heading(c) + 20} deg`, "wrong"],
    ["v(C)", `${size(other.c)}`, "wrong: other-assembly"],
    ["v(C)", `${size(minus(c, b))}`, "wrong: relative-for-absolute"],
    ["rubbing(B)", `${0.01 * Math.abs(w2 - w3)}`, "correct"],
    ["rubbing(B)", `${0.01 * Math.abs(w2 + w3)}`, "wrong: rubbing-sign"],
    ["rubbing(B)", `${0.02 * Math.abs(w2 - w3)}`, "wrong: diameter-for-radius"],
    ["v(C)", `${size(c) * 3}`, "wrong"],
    ["v(C)", "0", "wrong"],
    ["v(C)", " ", "missing"],
    ["v(C)", "see sheet", "unreadable"],
    ["v(C)", "3 kg", "unreadable"],
  ])("%s written as %s is %s", (name, written, expected) => {
    expect(outcome(FOUR_BAR, name, written)).toBe(expected);
  });

  test("the Coriolis part may be left out or reversed", () => {
    // B moves up at 1 m/s and accelerates towards C at 10 m/s². The lever lies along (1, 2).
    const [reach, root] = [0.1 * Math.sqrt(5), Math.sqrt(5)];
    const coriolis = 2 * (1 / root / reach) * (2 / root);
    const alpha = (share) => rotation((20 / root - share * coriolis) / reach, "rad/s2");
    expect([1, 0, -1].map((share) => outcome(SLOTTED_LEVER, "alpha(lever)", alpha(share)))).toEqual(
      ["correct", "wrong: no-coriolis", "wrong: coriolis-reversed"],
    );
  });

  test("an answer that two mistakes give has no diagnosis, and its feedback names both", () => {
    // With the piston beyond the other side of the crank, the rod turns as fast the other way.
    const engine = `
linkwork: 1
ground: { O: [0, 0] }
points: { A: [35, 35], B: [230, 0] }
links: { crank: { points: [O, A], length: 50 }, rod: { points: [A, B], length: 200 } }
sliders: { piston: { point: B } }
drivers: [{ body: crank, angle: 45, speed: 10 rad/s ccw }]`;
    const omega = (-10 * Math.SQRT1_2) / Math.sqrt(16 - 0.5);
    const mark = marked(asking(engine, "{ ask: [omega(rod)] }"), {
      "omega(rod)": rotation(-omega),
    });
    expect(mark["omega(rod)"]).toMatchObject({ verdict: "wrong", diagnosis: null });
    expect(mark["omega(rod)"].feedback).toMatch(/Wrong sense.*Other assembly/);
  });
});

describe("follow-through", () => {
  const exercise = asking(FOUR_BAR, "{ ask: [rubbing(C), omega(CD), omega(BC), v(C)] }");
  const verdicts = (typed) => {
    const marks = marked(exercise, typed);
    return Object.keys(typed).map((name) => marks[name].verdict);
  };

  test("runs down a chain of answers, whatever the order in which they are asked", () => {
    const typed = {
      "v(C)": `${1.4 * size(c)}`,
      "omega(CD)": rotation(1.4 * w4),
      "omega(BC)": rotation(w3),
      "rubbing(C)": `${0.01 * Math.abs(1.4 * w4 - w3)}`,
    };
    expect(verdicts(typed)).toEqual(["wrong", "follow-through", "correct", "follow-through"]);
  });

  test("never runs backwards, from a zero, or from a blank", () => {
    const omega = rotation(1.4 * w4);
    expect(verdicts({ "omega(CD)": omega, "v(C)": `${1.4 * size(c)}` })[1]).toBe("wrong");
    expect(verdicts({ "v(C)": "0", "omega(CD)": "0 rad/s" })).toEqual(["wrong", "wrong"]);
    expect(verdicts({ "v(C)": "", "omega(CD)": omega })).toEqual(["missing", "wrong"]);
  });

  test("still needs the sense", () => {
    const typed = { "v(C)": `${1.4 * size(c)}`, "omega(CD)": `${1.4 * Math.abs(w4)}` };
    expect(verdicts(typed)).toEqual(["wrong", "partial"]);
  });

  test("has an allowance that shrinks with a much smaller answer", () => {
    const typed = (k) => ({ "v(C)": `${size(c) / 100}`, "omega(CD)": rotation((k * w4) / 100) });
    expect([1.04, 1.3].map((k) => verdicts(typed(k))[1])).toEqual(["follow-through", "wrong"]);
  });

  test("carries a load's speed into the driver's effort", () => {
    const loaded = FOUR_BAR.replace("length: 80", "length: 80, load: 50 N m");
    const effort = (k) => rotation((50 * k * Math.abs(w4)) / w2, "N m");
    const press = asking(loaded, "{ ask: [omega(CD), effort(AB)] }");
    const verdict = (k, j) =>
      marked(press, { "omega(CD)": rotation(k * w4), "effort(AB)": effort(j) })["effort(AB)"]
        .verdict;
    expect([verdict(1, 1), verdict(1.5, 1.5), verdict(1.5, 2)]).toEqual([
      "correct",
      "follow-through",
      "wrong",
    ]);
  });
});

test("the score is the weighted mean credit", () => {
  const exercise = asking(FOUR_BAR, "{ ask: [v(C), omega(CD), omega(BC)], marks: { ω(CD): 3 } }");
  const typed = { "v(C)": `${size(c)}`, "omega(CD)": `${Math.abs(w4)}` };
  expect(marked(exercise, typed).score).toBe((1 + 3 * 0.5) / 5);
});

describe("what was understood is shown back", () => {
  const [speed, turning] = asking(FOUR_BAR, "{ ask: [v(C), omega(CD)] }").stated.items;
  test.each([
    [speed, "v(C) = about 400mm/s", "0.4000 m/s"],
    [speed, "0,4 m/s to the left", "0.4000 m/s at 180°"],
    [speed, "-0.4", "0.4000 m/s"],
    [turning, "60 r.p.m. (clockwise)", "6.283 rad/s clockwise"],
    [turning, "+2", "2.000 rad/s counter-clockwise"],
    [turning, "2 rad/s", "2.000 rad/s, with no sense"],
  ])("case %#", (item, written, shown) => {
    expect(showReading(item, readTyped(item, written))).toBe(shown);
  });
});
