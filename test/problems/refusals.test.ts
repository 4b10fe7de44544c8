import { describe, expect, it } from "vitest";
import { load, loadProblem } from "../../src/index";
import { readScene } from "../../src/scene/read";
import { belt, fileOf, gears, refusalOf } from "./support/solve";

describe("givens that say one thing twice", () => {
  const given = (power: string): string =>
    `T1: 1200 N, T2: 800 N, v: 6.84 m/s, P: ${power}, d1: 200`;

  it("are named with the gap when they disagree", () => {
    const { message } = refusalOf(() => belt(given("3 kW"), "N1"));
    expect(message).toContain(
      "P is 3 kW, but T1 = 1200 N, T2 = 800 N and v = 6.84 m/s make it 2.736 kW",
    );
    expect(message).toContain("0.264 kW (9.65%)");
    expect(message).not.toContain("d1");
  });

  it.each(["2.74 kW", "2.7 kW", "2750 W"])("pass with a note when P is rounded to %s", (power) => {
    expect(belt(given(power), "N1").notes.join()).toContain("taken for rounding");
  });

  it.each(["2.70 kW", "2.8 kW"])("do not pass with %s", (power) => {
    expect(refusalOf(() => belt(given(power), "N1")).message).toContain("disagree");
  });
});

it.each([
  ["d1: 600, N1: 200 rpm, theta: 160, Tmax: 2500 N", "P", "", 4, /Also give one of mu \(/],
  ["d1: 600, N1: 200 rpm", "P", "", 4, /torque1.*; or T1 .* and T2/],
  ["mu1: 0.3, d1: 300, d2: 600, C: 1 m, T1: 1 kN", "T2", "", 4, /mu2/],
  ["d1: 300", "", "", 3, /nothing follows/],
  ["d1: 300, d2: 600, C: 400", "L", "", 3, /overlap/],
  ["d1: 300, d2: 600, L: 1 m", "C", "", 3, /no physical value of C/],
  ["d1: 300, d2: 600, theta: 190", "C", "", 3, /less than 180°/],
  ["T1: 500 N, P: 10 kW, v: 10 m/s", "T2", "", 3, /T2 .* would be −500 N/],
  ["d1: 300, d2: 600, N1: 200 rpm, N2: 96 rpm", "v", "", 3, /ask for s/],
  ["N1: 150", "v", "", 3, /no unit/],
  ["d1: -5", "v", "", 3, /greater than zero/],
  ["s: 4", "v", "", 3, /percentage/],
  ["layout: twisted", "v", "", 3, /open or crossed/],
  ["Tmx: 3 N", "v", "", 3, /Did you mean "Tmax"/],
  ["__proto__: 3", "v", "", 3, /no symbol called "__proto__"/],
  ["d501: 3", "v", "", 3, /limit of 500/],
  ["d1: 3", "speed", "", 4, /no symbol called "speed"/],
  ["d1: 3", "v", "fnid: [v]", 5, /Did you mean "find"/],
  ["d1: 3", "v", "keyed: [[1, 2]]", 5, /driven by the belt/],
  ["d1: 3", "v", "equations: [d1 + T1 = 9]", 5, /adds a length and a force/],
  ["d1: 3", "v", "equations: [T1 = 9]", 5, /equates a force and a plain number/],
  ["d1: 3", "v", "equations: [d1 + d2]", 5, /needs one =/],
  ["d1: 3", "v", "equations: [process.exit(1) = d1]", 5, /no symbol called "process"/],
  ["VR: 2", "d1", "equations: [d1 + d2 = 900, d1 + d2 = 1 m]", 5, /differ by 10%/],
  ["N1: 70 rpm", "N2", "equations: [d1 = 2 d2, d1 = 3 d2]", 5, /disagrees/],
  ["N1: 70 rpm, d1: 300", "v", "equations: [v = pi * d1 * N1 / 60]", 5, /needs no 60/],
])("refuses { %s } for [%s] %s", (given, find, more, line, pattern) => {
  const refusal = refusalOf(() => belt(given, find, more));
  expect(refusal.message).toMatch(pattern);
  expect(refusal.line).toBe(line);
});

it.each([
  ["T1: 20.5", "", /whole number/],
  ["T1: 2001", "", /limit of 2000/],
  ["T1: 20, mu: 0.3", "", /problem: belt/],
  ["T1: 20, m2: 3", "", /has no m2/],
  ["T1: 20", "keyed: [[1, 3]]", /not neighbours/],
  ["T1: 20", "neglect: [thickness]", /for belts/],
])("refuses gears with { %s } %s", (given, more, pattern) => {
  expect(refusalOf(() => gears(given, "VR", more)).message).toMatch(pattern);
});

it("keeps scenes and problems apart", () => {
  const text = fileOf("gears", "T1: 20, T2: 40", "VR");
  expect(refusalOf(() => readScene(text)).message).toContain("is a problem");
  expect(refusalOf(() => load(text).sweep()).message).toContain("no cycle");
  expect(refusalOf(() => loadProblem("linkwork: 1")).message).toContain("not a problem");
});
