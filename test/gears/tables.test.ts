import { describe, expect, it } from "vitest";
import { defaultUnits } from "../../src/analysis/display-units";
import { contactsOf } from "../../src/analysis/gear-contacts";
import { epicyclicSets } from "../../src/analysis/gear-sets";
import { tabularMethods } from "../../src/analysis/gear-table";
import { gearRows } from "../../src/analysis/gear-values";
import {
  COMPOUND,
  DIFFERENTIAL,
  MM,
  TWO_INPUTS,
  WORM_AND_RACK,
  mechanismOf,
  planetary,
} from "./support";

const cellsOf = (scene: object): string[][] =>
  tabularMethods(mechanismOf(scene))[0].rows.map(({ cells }) => cells);

function rowsOf(scene: object): string[] {
  const mechanism = mechanismOf(scene);
  return gearRows(mechanism, defaultUnits(mechanism.scene)).map(({ label, digits, unit }) =>
    `${label} = ${digits} ${unit}`.trim(),
  );
}

describe("the tabular method", () => {
  it("is filled in with exact fractions", () => {
    expect(cellsOf(planetary(18, 27))).toEqual([
      ["0", "+1", "−18/27", "−18/72"],
      ["0", "+x", "−2x/3", "−x/4"],
      ["y", "y + x", "y − 2x/3", "y − x/4"],
    ]);
    const [{ solution }] = tabularMethods(mechanismOf(planetary(18, 27)));
    expect(solution).toMatch(/y \+ x = 500 rpm.*y − x\/4 = 0.*x = 400 and y = 100 rpm/);
  });

  it("gives a stepped planet one column", () => {
    expect(cellsOf(TWO_INPUTS)[0]).toEqual(["0", "+1", "−30/40", "−30/40 × 20/90"]);
    expect(tabularMethods(mechanismOf(TWO_INPUTS))[0].solution).toMatch(/x = −450 and y = 150/);
  });

  it("adds no y to a bevel planet", () => {
    expect(cellsOf(DIFFERENTIAL)[2]).toEqual(["y", "y + x", "−8x/5", "y − x"]);
  });

  it("is not offered for fixed axes", () => {
    expect(tabularMethods(mechanismOf(COMPOUND))).toEqual([]);
  });
});

describe("the train value", () => {
  it("is labelled by what it divides", () => {
    expect(rowsOf(COMPOUND)).toEqual([
      "Train value, driven F ÷ driver A = −0.05128",
      "Its inverse, driver A ÷ driven F = −19.50",
    ]);
    expect(rowsOf(planetary(18, 27))[0]).toBe("Train value, driven arm ÷ driver sun = 0.2000");
  });

  it("is a travel for a rack, and is seen from the arm when there are two inputs", () => {
    expect(rowsOf(WORM_AND_RACK)).toEqual(["Travel of rack ÷ turns of worm = 12.57 mm"]);
    expect(rowsOf(TWO_INPUTS)).toEqual(["Seen from arm, ring ÷ sun = −0.1667"]);
  });
});

it("gives a planet and its mate one velocity at their pitch point, shifted or not", () => {
  for (const scene of [TWO_INPUTS, planetary(18, 27, 73)]) {
    const mechanism = mechanismOf(scene);
    const omega = (name: string): number => mechanism.poseAt(0).omega(mechanism.bodyNamed(name));
    const contacts = contactsOf(mechanism, epicyclicSets(mechanism)[0]);
    expect(contacts).toHaveLength(2);
    for (const { central, planet, centre, radius } of contacts) {
      const carried = omega("arm") * centre + omega(planet.name) * (radius - centre);
      expect((omega(central.name) * radius) / MM).toBeCloseTo(carried / MM, 6);
    }
  }
});
