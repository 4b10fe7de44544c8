import { expect, test } from "vitest";
import { readQuantity } from "../../src/units/quantity";
import { asking, FOUR_BAR, fourBar, marked, outcome, size, SLOTTED_LEVER } from "./support";

// The crank of SLOTTED_LEVER carries B upwards at 1 m/s, and its lever turns at 2 rad/s.
test.each([
  ["correct", "v(B)", "1 m/s, 90 deg"],
  ["correct", "v(B)", "1 m/s 90°"],
  ["wrong: wrong-sense", "v(B)", "1 m/s (270°)"],
  ["correct", "a(B)", "10 m/s² 180°"],
  ["correct", "v(B)", "1 (m/s)"],
  ["correct", "v(B)", "1 mps"],
  ["correct", "v(B)", "1 x 10^3 [mm/s]"],
  ["correct", "omega(lever)", "2 rad/s in the anticlockwise direction"],
  ["correct", "omega(lever)", "2 rad/s counter-clockwise about A."],
  ["correct", "omega(lever)", "2 ccw rad/s"],
  ["correct", "omega(lever)", "ACW, 2 rad/s"],
  ["correct", "omega(lever)", "2 rad/s - anti clockwise"],
  ["wrong: wrong-sense", "omega(lever)", "2 rad/s [cw]"],
  ["unreadable", "omega(lever)", "2 rad/s cw or ccw"],
  ["unreadable", "omega(lever)", "2 rad/s not clockwise"],
])("%s: %s written as %s", (expected, name, written) => {
  expect(outcome(SLOTTED_LEVER, name, written)).toBe(expected);
});

test("a small value in another unit is diagnosed, but not any large answer", () => {
  const near = FOUR_BAR.replace("along: 50, offset: 30", "along: 10, offset: 0");
  const { b, c } = fourBar();
  const speed = size([c[0] - b[0], c[1] - b[1]]) / 10;
  expect(speed).toBeLessThan(3 * 0.05 * (size(b) / 2));
  expect(outcome(near, "v(E/B)", `${1000 * speed}`)).toBe("wrong: wrong-unit");
  expect(outcome(near, "v(E/B)", `${1200 * speed}`)).toBe("wrong");
});

test("a crank pin's velocity is to be calculated, and any other measured", () => {
  const exercise = asking(SLOTTED_LEVER, "{ ask: [v(B), v(P)] }");
  expect(marked(exercise, { "v(B)": "3 m/s" })["v(B)"].feedback).toMatch(/ω × its radius/);
  expect(marked(exercise, { "v(P)": "3 m/s" })["v(P)"].feedback).toMatch(/Measure its side/);
});

test("only a unit of the right kind is suggested", () => {
  expect(() => readQuantity("12 kx", "power")).toThrow(/Did you mean "kW"/);
  expect(() => readQuantity("12 kx", "length")).toThrow(/Did you mean "km"/);
  expect(() => readQuantity("1 m/s up", "velocity")).toThrow(/Write a value like 0.3 m\/s/);
});
