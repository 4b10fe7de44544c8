import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatQuantity, plain, significant } from "../../src/units/format";
import { readQuantity } from "../../src/units/quantity";
import { SPELLINGS } from "../../src/units/spellings";
import { sizeOf } from "../../src/units/units";

describe("numbers", () => {
  it.each([
    [0.525, "0.5250", "0.525"],
    [10.5, "10.50", "10.5"],
    [1234, "1234", "1234"],
    [12349, "12350", "12350"],
    [1000, "1000", "1000"],
    [9.99996, "10.00", "10"],
    [-103.79, "−103.8", "−103.8"],
    [0, "0", "0"],
    [-0, "0", "0"],
    [1.234e-7, "1.234×10⁻⁷", "1.234×10⁻⁷"],
    [2e12, "2.000×10¹²", "2×10¹²"],
  ])("shows %d", (value, withZeros, without) => {
    expect(significant(value)).toBe(withZeros);
    expect(plain(value)).toBe(without);
  });

  it("reads back what it shows", () => {
    const numbers = fc.double({ min: 1e-20, max: 1e20, noNaN: true });
    const readsBack = (x: number): boolean =>
      Math.abs(readQuantity(significant(-x), "number") / -x - 1) < 5.1e-4;
    fc.assert(fc.property(numbers, readsBack));
  });

  it("sets a space before a unit, but not before ° or %", () => {
    expect(formatQuantity(0.04, "mm")).toBe("40 mm");
    expect(formatQuantity(Math.PI, "°")).toBe("180°");
    expect(formatQuantity(0.03, "%")).toBe("3%");
    expect(formatQuantity(3, "")).toBe("3");
  });
});

describe("symbols", () => {
  it.each([
    ["rpm", Math.PI / 30],
    ["°/s", Math.PI / 180],
    ["rad/s²", 1],
    ["mm/s", 0.001],
    ["in/s²", 0.0254],
  ])("knows the size of %s", (symbol, size) => expect(sizeOf(symbol)).toBeCloseTo(size, 15));

  it("reads every spelling and its symbol as the same unit", () => {
    for (const [spelling, unit] of SPELLINGS) {
      expect(sizeOf(spelling) / unit.size, spelling).toBeCloseTo(1, 12);
      expect(sizeOf(unit.symbol) / unit.size, spelling).toBeCloseTo(1, 12);
    }
  });

  it("has no spellings that differ by case alone and in dimension", () => {
    const byLowerCase = new Map([...SPELLINGS].map(([word, unit]) => [word.toLowerCase(), unit]));
    for (const [word, unit] of SPELLINGS) {
      expect(byLowerCase.get(word.toLowerCase())?.dimension).toEqual(unit.dimension);
    }
  });
});
