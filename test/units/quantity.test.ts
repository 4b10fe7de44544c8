import { describe, expect, it } from "vitest";
import { LinkworkError } from "../../src/text/error";
import { parseQuantity, readQuantity } from "../../src/units/quantity";
import type { Kind } from "../../src/units/units";

const { PI } = Math;
const POUND_FORCE = 4.4482216152605;

function expectReading(written: string | number, kind: Kind, si: number): void {
  expect(readQuantity(written, kind) / si).toBeCloseTo(1, 12);
}

const SPELLINGS: [Kind, number, string[]][] = [
  ["length", 0.04, ["40", " 40 ", "40mm", "40MM", "4 cm", "0.04m", ".04 M", "4e-2 m", "４０ mm"]],
  ["length", 0.0508, ["2 in", "2 in.", '2"', "2 inches", "1/6 ft"]],
  ["length", -0.008, ["-8", "−8", "–8 mm"]],
  ["angle", PI / 3, ["60", "60°", "60º", "60 deg", "60 Degrees", "pi/3 rad", "1/6 rev"]],
  ["angularVelocity", 4 * PI, ["120rpm", "120 r.p.m.", "120 RPM", "120 rev/min", "120 r/min"]],
  ["angularVelocity", 4 * PI, ["2 rps", "720 deg/s", "4π rad/sec", "120 revolutions per minute"]],
  ["angularAcceleration", 30, ["30 rad/s²", "30 rad/s^2", "30 rad/s2", "30 rad/s/s", "30 rad s⁻²"]],
  ["velocity", 5, ["5 m/s", "5 m / s", "300 m/min", "18 km/h", "5 m s-1", "5 ms^-1", "5000mm/s"]],
  ["velocity", 0.3048, ["1 ft/s", "60 ft/min", "60 fpm", "12 in/s"]],
  ["acceleration", 0.3048, ["1 ft/s²", "12 in/s2", "0.3048 ms-2"]],
  ["perTime", 0.5, ["0.5 per s", "0.5 s⁻¹", "30 per minute"]],
  ["time", 90, ["90 s", "1.5 min", "90000 ms"]],
  ["force", 2000, ["2 kN", "2 KN", "2000 newtons", "0.002 MN", "2e6 mN"]],
  ["force", POUND_FORCE, ["1 lbf", "1 lb", "0.45359237 kgf"]],
  ["torque", 240, ["240 N m", "240 N·m", "240Nm", "240 N-m", "240 N.m", "240 nm", "0.24 kNm"]],
  ["torque", POUND_FORCE * 0.3048, ["1 lbf ft", "1 ft-lb", "12 in·lbf"]],
  ["power", 7500, ["7.5 kW", "7.5 KW", "7500 W", "0.0075 MW", "7.5e6 mW"]],
  ["power", 745.6998715822702, ["1 hp", "1 H.P."]],
  ["stress", 2e6, ["2 MPa", "2 mpa", "2 N/mm2", "200 N/cm²", "2 MN/m^2"]],
  ["stress", 6894.757293168361, ["1 psi", "1 lb/in²"]],
  ["density", 1000, ["1000 kg/m3", "1 g/cm³", "1 Mg/m³", "1000 kg m-3"]],
  ["massPerLength", 0.45359237 / 0.3048, ["1 lb/ft", "1 lbm/ft"]],
  ["forcePerLength", 14000, ["14 N/mm", "14 kN/m"]],
  ["area", 6e-4, ["600 mm²", "6 cm2", "100 mm * 6 mm"]],
  ["mass", 0.45359237, ["1 lb", "453.59237 g"]],
  ["ratio", 0.03, ["3%", "3 %", "3 percent", "0.03"]],
  ["number", 1440, ["1,440", "1 440", "1,440.0", "1.440,0", "1.44×10³"]],
  ["number", 0.5, ["0,500", "0,5", "5,0e-1"]],
  ["number", 1234.567, ["1234,567", "1,234.567"]],
];

describe("units as people type them", () => {
  for (const [kind, si, spellings] of SPELLINGS) {
    it.each(spellings)(`reads %s as ${kind}`, (written) => expectReading(written, kind, si));
  }

  it("gives a bare number the unit that the context names", () => {
    expect(readQuantity(2, "length", { lengthUnit: "in" })).toBeCloseTo(0.0508, 15);
    expect(readQuantity("247", "velocity", { bareUnit: "mm/s" })).toBeCloseTo(0.247, 15);
    expect(readQuantity("2 m/s", "velocity", { bareUnit: "mm/s" })).toBe(2);
  });

  it("takes a bare 0 for any kind", () => {
    for (const [kind] of SPELLINGS) expect(readQuantity("-0", kind)).toBe(0);
  });

  it("reports the unit, sense and sign as written", () => {
    expect(parseQuantity("5 rev/min CW", "angularVelocity")).toMatchObject({
      unit: "rpm",
      sense: "cw",
      formula: { signed: false },
    });
    expect(parseQuantity("+5 rad s-1", "angularVelocity")).toMatchObject({
      unit: "rad/s",
      sense: undefined,
      formula: { signed: true },
    });
  });
});

describe("senses", () => {
  it.each(["cw", "CW", "Clockwise", "(cw)", "c.w.", "↻"])("%s is negative", (word) => {
    expect(readQuantity(`2 rad/s ${word}`, "angularVelocity")).toBe(-2);
  });

  it.each(["ccw", "ACW", "anticlockwise", "anti-clockwise", "counter clockwise", "↺"])(
    "%s is positive",
    (word) => {
      expect(readQuantity(`2 rad/s ${word}`, "angularVelocity")).toBe(2);
    },
  );

  it("applies to angles and torques", () => {
    expectReading("30 cw", "angle", -PI / 6);
    expectReading("240 N m cw", "torque", -240);
  });

  it("reads a negative counter-clockwise rate as clockwise", () => {
    expectReading("-2 rad/s ccw", "angularVelocity", -2);
  });
});

describe("refusals", () => {
  it.each<[string | number, Kind, RegExp]>([
    [120, "angularVelocity", /no unit.*rpm.*rad\/s/],
    ["120 cw", "angularVelocity", /no unit/],
    ["600", "area", /no unit/],
    ["8 rpm", "length", /"8 rpm" is an angular speed.*a length/],
    ["-50%", "length", /percentage/],
    ["8 mm", "number", /plain number/],
    ["120 rmp", "angularVelocity", /Did you mean "rpm"/],
    ["5 mw", "power", /mW or MW/],
    ["-2 rad/s cw", "angularVelocity", /minus sign and a sense/],
    ["2 m/s cw", "velocity", /no sense of rotation/],
    ["2 cw", "length", /sense of rotation/],
    ["pi/2", "angle", /rad or deg/],
    ["1,2,3", "number", /cannot be read/],
    ["1 1/2 in", "length", /cannot be read/],
    ["", "length", /empty/],
    [NaN, "length", /finite/],
  ])("refuses %j as %s", (written, kind, message) => {
    expect(() => readQuantity(written, kind)).toThrow(message);
    expect(() => readQuantity(written, kind)).toThrow(LinkworkError);
  });
});
