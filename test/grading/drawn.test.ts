import { describe, expect, test } from "vitest";
import {
  asking,
  DEGREE,
  FOUR_BAR,
  fourBar,
  marked,
  minus,
  plus,
  rotation,
  size,
  SLOTTED_LEVER,
  times,
} from "./support";

const { w4, b, c, e, mirrored } = fourBar();
const exercise = asking(FOUR_BAR, "{ draw: [velocity], ask: [omega(CD)] }");
const NAMES = ["velocity(b)", "velocity(c)", "velocity(e)"];

/** Vertices in m/s, drawn at 0.01 m/s to the unit with the pole at (30, 40). */
const onSheet = (vertices, scale = "0.01 m/s") => ({
  scale,
  ...Object.fromEntries(
    Object.entries({ o: [0, 0], ...vertices }).map(([label, at]) => [
      label,
      plus(times(at, 100), [30, 40]),
    ]),
  ),
});

const markOf = (velocity, typed = {}) => marked(exercise, typed, { velocity });
const outcomes = (velocity) => {
  const marks = markOf(velocity);
  return NAMES.map((name) => marks[name].diagnosis ?? marks[name].verdict);
};

/** The place that divides p → q as E does B → C: half along, and 0.3 of it to the left. */
const imageOn = (p, q) => {
  const [x, y] = minus(q, p);
  return plus(p, [0.5 * x - 0.3 * y, 0.5 * y + 0.3 * x]);
};
const turned = ([x, y], a) => [
  x * Math.cos(a) - y * Math.sin(a),
  x * Math.sin(a) + y * Math.cos(a),
];
const scaled = (k) => ({ b: times(b, k), c: times(c, k), e: times(e, k) });

describe("a velocity diagram", () => {
  test.each([
    ["a right one", onSheet({ b, c, e }), ["correct", "correct", "correct"]],
    ["one with no scale", onSheet(scaled(3), ""), ["correct", "correct", "correct"]],
    ["a mirrored image", onSheet({ b, c, e: mirrored }), ["correct", "correct", "mirrored-image"]],
    ["a backward one", onSheet(scaled(-1)), ["wrong-sense", "follow-through", "follow-through"]],
    ["one twice its size", onSheet(scaled(2)), ["scale", "follow-through", "follow-through"]],
    ["one all on the pole", onSheet(scaled(0)), ["wrong", "wrong", "wrong"]],
    ["an unfinished one", onSheet({ b }), ["correct", "missing", "missing"]],
    ["one with a bad scale", onSheet({ b, c, e }, "3 kg"), Array(3).fill("unreadable")],
    ["one with no pole", { b, c, e }, Array(3).fill("unreadable")],
    ["one bad vertex", onSheet({ b, c, e: [NaN, 0] }), ["correct", "correct", "unreadable"]],
  ])("%s", (_, drawing, expected) => {
    expect(outcomes(drawing)).toEqual(expected);
  });

  test("says which way round a mirrored image should run", () => {
    expect(markOf(onSheet({ b, c, e: mirrored }))["velocity(e)"].feedback).toMatch(
      /BCE runs counter-clockwise, but your bce runs clockwise\. Put e on the other side of bc/,
    );
  });

  test("is never turned to fit", () => {
    const [b2, c2, e2] = [b, c, e].map((at) => turned(at, 30 * DEGREE));
    expect(outcomes(onSheet({ b: b2, c: c2, e: e2 })).slice(0, 2)).toEqual(["wrong", "wrong"]);
  });

  test("takes a fixed point's letter for the pole, and drops primes and subscripts", () => {
    const { o, scale, ...rest } = onSheet({ B: b, "c'": c, e1: e });
    expect(outcomes({ "a, d": o, scale, ...rest })).toEqual(["correct", "correct", "correct"]);
  });

  test("credits an image and an ω that are rightly built on a wrong vertex", () => {
    const own = times(c, 1.5);
    const marks = markOf(onSheet({ b, c: own, e: imageOn(b, own) }), {
      "omega(CD)": rotation(1.5 * w4),
    });
    expect([...NAMES, "omega(CD)"].map((name) => marks[name].verdict)).toEqual([
      "correct",
      "wrong",
      "follow-through",
      "follow-through",
    ]);
  });

  test("says by how much a side is off its direction", () => {
    // c stays on its line through the pole, where a line through b that is 18° off meets it.
    const side = turned(minus(c, b), 18 * DEGREE);
    const cross = (p, q) => p[0] * q[1] - p[1] * q[0];
    const own = times(c, cross(b, side) / cross(c, side));
    expect(size(minus(own, c))).toBeGreaterThan(0.1 * size(c));
    expect(markOf(onSheet({ b, c: own }))["velocity(c)"].feedback).toBe(
      "bc should be perpendicular to BC; yours is 18° off.",
    );
  });
});

describe("an acceleration diagram with a Coriolis part", () => {
  // The lever lies along u, and B is at √0.05 m. ω = 2 rad/s and the block slides at 2/√5 m/s.
  const [u, n] = [
    [1, 2],
    [-2, 1],
  ].map((each) => times(each, 1 / Math.sqrt(5)));
  const reach = Math.sqrt(0.05);
  const p = (share) => {
    const alpha = (20 / Math.sqrt(5) - (share * 8) / Math.sqrt(5)) / reach;
    return plus(times(u, -4 * 0.4), times(n, alpha * 0.4));
  };
  const lever = asking(SLOTTED_LEVER, "{ draw: [acceleration] }");
  const outcomeOf = (vertices) => {
    const acceleration = { scale: "1 m/s2", "o'": [0, 0], "b'": [-10, 0], ...vertices };
    const { verdict, diagnosis } = marked(lever, {}, { acceleration })["acceleration(p)"];
    return diagnosis ?? verdict;
  };

  test("is right with it, and diagnosed without it or with it reversed", () => {
    expect([1, 0, -1].map((share) => outcomeOf({ "p'": p(share) }))).toEqual([
      "correct",
      "no-coriolis",
      "coriolis-reversed",
    ]);
  });
});

test("b′ beside a plain b is the point of the guide under the block", () => {
  const lever = asking(SLOTTED_LEVER, "{ draw: [velocity] }");
  const under = [-0.4, 0.2];
  const velocity = {
    scale: "1 m/s",
    o: [0, 0],
    "b'": under,
    b: [0, 1],
    p: times(under, 0.4 / Math.sqrt(0.05)),
  };
  expect(marked(lever, {}, { velocity }).score).toBe(1);
});

describe("two labels with an equal claim to a point", () => {
  // B moves at [0, 1] m/s, and the lever's point under it at 2 rad/s × [−0.2, 0.1] m.
  const [block, under, p] = [[0, 1], [-0.4, 0.2], times([-0.4, 0.2], 4 / Math.sqrt(5))];
  const lever = asking(SLOTTED_LEVER, "{ draw: [velocity] }");

  test.each([undefined, "1 m/s"])("are told apart by their places, with scale %s", (scale) => {
    for (const [b1, b2] of [
      [block, under],
      [under, block],
    ])
      expect(marked(lever, {}, { velocity: { scale, o: [0, 0], b1, b2, p } })).toMatchObject({
        "velocity(b)": { verdict: "correct" },
        "velocity(p)": { verdict: "correct" },
      });
  });

  test("are not two guesses", () => {
    const { b, c } = fourBar();
    const velocity = { scale: "1 m/s", o: [0, 0], b, c1: times(c, 2), c2: c };
    const marks = marked(asking(FOUR_BAR, "{ draw: [velocity] }"), {}, { velocity });
    expect(marks["velocity(c)"].verdict).toBe("wrong");
  });
});
