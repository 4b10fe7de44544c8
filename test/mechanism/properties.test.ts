import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { load } from "../../src/index";
import type { View } from "./support/drawing";
import { Draughtsman, FAMILIES } from "./support/families";
import { Subject } from "./support/invariants";
import { PROPERTIES, sweepOf, type Swept } from "./support/properties";

const RUNS = 16;

const rolls = fc.noBias(fc.array(fc.nat(999_999), { minLength: 80, maxLength: 80 }));

/** From a watch to a crane, anywhere on the sheet, at any angle, in any order. */
function viewFrom(roll: (count: number) => number): View {
  const share = () => roll(1e6) / 1e6;
  return {
    shift: [40 * share() - 20, 40 * share() - 20],
    turn: 2 * Math.PI * share(),
    zoom: 10 ** (6 * share() - 4),
    reorder: (items) =>
      items
        .map((item) => ({ item, place: share() }))
        .sort((a, b) => a.place - b.place)
        .map(({ item }) => item),
  };
}

function rolling(numbers: number[]): (count: number) => number {
  let next = 0;
  return (count) => numbers[next++ % numbers.length] % count;
}

/** Checks every property on random members of a family, and returns those that were checked. */
function checkFamily(draw: (d: Draughtsman) => unknown, onGrid: boolean, runs = RUNS): Swept[] {
  const checked: Swept[] = [];
  const property = fc.property(rolls, rolls, (shape, sheet) => {
    const drawing = new Draughtsman(rolling(shape), onGrid);
    draw(drawing);
    let stage = "loads";
    try {
      const swept = sweepOf(new Subject(drawing, load(drawing.text())));
      for (const [name, check] of Object.entries(PROPERTIES)) {
        stage = name;
        check(swept, viewFrom(rolling(sheet)));
      }
      checked.push(swept);
    } catch (error) {
      // On a grid, links can be drawn stretched straight between their pivots.
      if (onGrid && stage === "loads" && String(error).includes("jammed")) return;
      throw new Error(`Expected that it ${stage}: ${drawing.text()}`, { cause: error });
    }
  });
  fc.assert(property, { seed: 2, numRuns: runs, endOnFailure: true });
  return checked;
}

describe.each(Object.entries(FAMILIES))("random %s", (_, draw) => {
  it("hold every property", () => {
    expect(checkFamily(draw, false)).toHaveLength(RUNS);
  });

  it("hold them with whole-number sizes, where singular poses are common", () => {
    expect(checkFamily(draw, true, RUNS / 2).length).toBeGreaterThanOrEqual(0.4 * RUNS);
  });
});

it("random four-bars come in every class, with and without limits", () => {
  const checked = [false, true].flatMap((onGrid) => checkFamily(FAMILIES["four-bars"], onGrid, 50));
  const classes = checked.flatMap(({ subject }) => Object.values(subject.start.fourBar!));
  expect([...new Set(classes)].sort()).toEqual([
    "change-point",
    "crank-rocker",
    "double-crank",
    "double-rocker",
    "grashof",
    "non-grashof",
    "triple-rocker",
  ]);
  const turning = checked.filter(({ summary }) => summary.fullRotation).length;
  expect(Math.min(turning, checked.length - turning)).toBeGreaterThan(20);
});
