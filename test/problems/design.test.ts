import { expect, it } from "vitest";
import { belt, exactLength, gears, refusalOf, RPM } from "./support/solve";

it.each(["open", "crossed"])("gives each step of %s cones its speed and one length", (layout) => {
  const design = "design: { speeds: [60 rpm, 80 rpm, 300 rpm] }";
  const { rows } = belt(`layout: ${layout}, N1: 160 rpm, d1: 150, C: 720`, "", design).design!;
  const length = exactLength(0.15, 0.4, 0.72, layout === "crossed");
  expect(rows.map(([, speed]) => Math.round(speed / RPM))).toEqual([60, 80, 300]);
  for (const [, speed, d1, d2] of rows) {
    expect(speed * d2).toBeCloseTo(160 * RPM * d1, 9);
    expect(exactLength(d1, d2, 0.72, layout === "crossed")).toBeCloseTo(length, 9);
  }
});

it("keeps a pair's ratio and moves its centres", () => {
  // 2C/m = 150.8 teeth, and the nearest multiple of 1 + 3 is 152.
  const { values } = gears(
    "N1: 360 rpm, N2: 120 rpm, pc: 25, C: 600",
    "",
    "design: { train: pair }",
  );
  expect(values).toMatchObject({ T1: 38, T2: 114, C: expect.closeTo((76 * 0.025) / Math.PI, 9) });
});

it.each([2, 3, 4])("meets a whole ratio exactly with %d stages", (stages) => {
  const design = `design: { train: compound, stages: ${stages} }`;
  const teeth = gears("VR: 1/30", "", design).design!.rows[0].slice(0, 2 * stages);
  const product = (parity: number): number =>
    teeth.filter((_, k) => k % 2 === parity).reduce((a, b) => a * b);
  expect(product(1)).toBe(30 * product(0));
  expect(teeth.every((count) => Number.isInteger(count) && count >= 18 && count <= 150)).toBe(true);
});

it("finds the best reverted train that there is", () => {
  const given = "VR: 1/12, m: 3.125, m3: 2.5, C: 200";
  const { values } = gears(given, "", "design: { train: reverted, fewest: 24 }");
  expect([values.T1 + values.T2, values.T3 + values.T4]).toEqual([128, 160]);
  let least = Infinity;
  for (let a = 24; a <= 104; a++) {
    for (let c = 24; c <= 136; c++)
      least = Math.min(least, Math.abs((12 * a * c) / (128 - a) / (160 - c) - 1));
  }
  expect(Math.abs(12 * values.VR - 1)).toBeCloseTo(least, 12);
});

it.each([
  ["VR: 1/300", "{ train: pair }", /no wheels of 18 to 150/],
  ["m: 3", "{ train: pair }", /needs the wanted ratio/],
  ["VR: 2, T1: 20", "{ train: pair }", /T1 cannot be given/],
  ["VR: 2", "{ fewest: 20 }", /needs "train"/],
])("refuses { %s } with %s", (given, design, pattern) => {
  expect(refusalOf(() => gears(given, "", `design: ${design}`)).message).toMatch(pattern);
});
