import { describe, expect, it } from "vitest";
import { lagrangeWeights, weightedSum } from "../../src/math/interpolation";
import { SquareMatrix, determinedRows, reduceRows } from "../../src/math/matrix";
import { range } from "../../src/math/numbers";
import { seededRandom } from "../../src/math/random";
import { boundary, minimum, root } from "../../src/math/roots";

describe("a square matrix", () => {
  it("solves a system that needs its rows swapped, and gives the determinant", () => {
    const matrix = new SquareMatrix(3);
    matrix.entries.set([0, 2, 1, 1, 1, 1, 4, 0, 3]);
    expect(matrix.factorise()).toBeCloseTo(-2, 14);
    const b = Float64Array.of(7, 6, 13);
    matrix.solve(b);
    b.forEach((value, k) => expect(value).toBeCloseTo(k + 1, 14));
  });

  it("has a determinant of zero when a column is empty", () => {
    const matrix = new SquareMatrix(2);
    matrix.entries.set([0, 1, 0, 2]);
    expect(Math.abs(matrix.factorise())).toBe(0);
  });
});

it("row reduction finds the rank, and the unknowns that are fixed", () => {
  const rows = [
    [1, 1, 0],
    [2, 2, 0],
    [1, 1, 5],
  ].map((row) => Float64Array.from(row));
  const reduced = reduceRows(rows, range(3), 1e-12);
  expect(reduced).toHaveLength(2);
  expect(determinedRows(reduced, range(3), 1e-12).map(({ pivot }) => pivot)).toEqual([2]);
});

describe("root finding", () => {
  it("finds a root from either side, or at an end", () => {
    expect(root(Math.cos, 1, 2)).toBeCloseTo(Math.PI / 2, 14);
    expect(root(Math.cos, 2, 1)).toBeCloseTo(Math.PI / 2, 14);
    expect(root((x) => x * x - 4, 0, 2)).toBe(2);
    expect(root((x) => (x - 0.3) ** 3, 0, 1)).toBeCloseTo(0.3, 10);
  });

  it("finds a boundary to the last digit", () => {
    expect(boundary((x) => x <= 0.3, 0, 1)).toBe(0.3);
    expect(boundary((x) => x >= 0.3, 1, 0)).toBe(0.3);
  });

  it("finds a minimum, smooth or sharp", () => {
    expect(minimum(Math.cos, 2, 4)).toBeCloseTo(Math.PI, 7);
    expect(minimum((x) => Math.abs(x - 0.3), 1, 0)).toBeCloseTo(0.3, 11);
  });
});

it("interpolation is exact for a polynomial, and keeps a constant to the last digit", () => {
  const nodes = [1, 2, 3, 4];
  const weights = lagrangeWeights(nodes, -2);
  expect(
    weightedSum(
      weights,
      nodes.map((x) => x ** 3 - x),
    ),
  ).toBeCloseTo(-6, 11);
  expect(weightedSum(weights, [0.1, 0.1, 0.1, 0.1])).toBe(0.1);
});

it("a seeded stream repeats, and is spread over (0, 1)", () => {
  const draw = (seed: number) => range(1000).map(seededRandom(seed));
  expect(draw(0)).toEqual(draw(0));
  expect(draw(0)).not.toEqual(draw(1));
  expect(draw(0).every((value) => value > 0 && value < 1)).toBe(true);
  expect(draw(0).reduce((a, b) => a + b) / 1000).toBeCloseTo(0.5, 1);
});
