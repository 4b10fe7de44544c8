import { describe, expect, it } from "vitest";
import { evaluate } from "../../src/units/amount";
import { parseFormula } from "../../src/units/expression";
import { readQuantity } from "../../src/units/quantity";
import type { Kind } from "../../src/units/units";

const { PI } = Math;

const PARAMS = {
  a: "30",
  b: "40",
  n: "60",
  s: "2",
  m: "5",
  back: "-3",
  r: "50 mm",
  w: "2 rad/s",
  spin: "2 rad/s cw",
  ωcw: "3 rad/s",
};
const params = new Map(
  Object.entries(PARAMS).map(([name, text]) => [name, evaluate(parseFormula(text), {})]),
);

const read = (written: string, kind: Kind): number => readQuantity(written, kind, { params });

describe("expressions", () => {
  it.each<[string, Kind, number]>([
    ["2 + 3 * 4", "number", 14],
    ["10 - 4 - 3", "number", 3],
    ["24 / 4 / 3", "number", 2],
    ["-2^2", "number", -4],
    ["2^3^2", "number", 512],
    ["2^-1", "number", 0.5],
    ["sin(30)", "number", 0.5],
    ["sin(pi/6)", "number", 0.5],
    ["sin(a * pi / 180)", "number", 0.5],
    ["cos(pi/2 - pi/6)", "number", 0.5],
    ["tan(pi/4 rad)", "number", 1],
    ["sqrt(a^2 + b^2)", "length", 0.05],
    ["sqrt(r^2 - a^2)", "length", 0.04],
    ["(a + b) cm", "length", 0.7],
    ["r + 10", "length", 0.06],
    ["1 m - a", "length", 0.97],
    ["10 mm-2", "length", 0.008],
    ["3/4 in", "length", 0.01905],
    ["r * 50%", "length", 0.025],
    ["1 rad + 180", "angle", 1 + PI],
    ["100 mm / 2 s", "velocity", 0.05],
    ["r * w", "velocity", 0.1],
    ["n rpm cw", "angularVelocity", -2 * PI],
    ["w cw", "angularVelocity", -2],
    ["2 * ωcw", "angularVelocity", 6],
    ["3 * spin", "angularVelocity", -6],
    ["back rad/s cw", "angularVelocity", 3],
  ])("%s", (written, kind, si) => expect(read(written, kind)).toBeCloseTo(si, 12));

  it("takes a name for a param where an operand is expected, and for a unit after one", () => {
    expect(read("m m", "length")).toBe(5);
    expect(read("s m/s", "velocity")).toBe(2);
    expect(read("10 m / s", "length")).toBe(5);
    expect(read("120 m/n", "length")).toBe(2);
  });

  it.each<[string, RegExp]>([
    ["process.exit(0)", /no param called "process"/],
    ["constructor", /no param called "constructor"/],
    ["sqr(4)", /Did you mean "sqrt"/],
    ["2 a", /a \* to multiply/],
    ["(1 + 2", /closing bracket/],
    ["1 / 0", /finite/],
    ["1 / (1 / 0)", /finite/],
    ["sqrt(-1)", /finite/],
    ["tan(90)", /finite/],
    ["9^9^9", /finite/],
    ["sin(30 + pi)", /mixes pi/],
    ["r + w", /adds a length and an angular speed/],
    ["r mm", /unit already/],
    ["spin cw", /sense from its param/],
    [`${"(".repeat(40)}1${")".repeat(40)}`, /32 deep/],
    [`${"-".repeat(400)}1`, /32 deep/],
    [`${"1+".repeat(300)}1`, /500 characters/],
  ])("refuses %s", (written, message) => expect(() => read(written, "length")).toThrow(message));
});
