import { describe, expect, it } from "vitest";
import { readScene } from "../../src/scene/read";
import { MM, TWO_INPUTS, drive, meshes, planetary, sceneOf, trainOf } from "./support";

const reverted = (C: object, D: object): object => ({
  gears: {
    A: { teeth: 32, module: 3.125 },
    B: { teeth: 96 },
    C: { teeth: 32, keyed: "B", ...C },
    D: { coaxial: "A", ...D },
  },
  meshes: meshes("A-B C-D"),
  drivers: [drive("A", 1200)],
});

describe("modules", () => {
  it("come from a mate before a shaft", () => {
    expect(trainOf(reverted({}, { module: 2.5 })).gears.get("C")!.module).toBeCloseTo(2.5 * MM, 12);
    expect(trainOf(reverted({}, {})).gears.get("D")!.module).toBeCloseTo(3.125 * MM, 12);
  });

  it("are in mm when bare, whatever the file's unit", () => {
    const { gears, params } = readScene(
      sceneOf({
        units: "in",
        params: { m: 3 },
        gears: { A: { module: "m" }, B: { diametralPitch: 8 }, C: { module: "0.1 in" } },
      }),
    );
    expect(gears.map(({ module }) => module! / MM)).toEqual(
      [3, 3.175, 2.54].map((value) => expect.closeTo(value, 9)),
    );
    expect(params[0].unit).toBe("mm");
  });
});

describe("teeth that are left out", () => {
  it("follow from a shared axis", () => {
    expect(trainOf(planetary(18, 27)).gears.get("ring")!.teeth).toBe(72);
    expect(trainOf(reverted({ module: 2.5 }, {})).gears.get("D")!.teeth).toBe(128);
  });

  it("follow from stated centres, though those are rounded", () => {
    const gears = { A: { teeth: 20, at: [0, 0] }, B: { at: [42.43, 42.43] } };
    const train = trainOf({ gears, meshes: meshes("A-B"), drivers: [drive("A", 1)] });
    expect(train.gears.get("B")!.teeth).toBe(40);
    expect(train.warnings).toEqual([]);
  });
});

describe("warnings", () => {
  it("are not given for sound trains", () => {
    for (const scene of [planetary(18, 27, 72, 3), TWO_INPUTS, reverted({ module: 2.5 }, {})]) {
      expect(trainOf(scene).warnings).toEqual([]);
    }
  });

  it("give both centre distances when they disagree", () => {
    const [warning] = trainOf(reverted({ module: 2.5 }, { teeth: 127 })).warnings;
    expect(warning).toMatch(/centre distances disagree.*200 mm.*198.8 mm.*profile shift/);
  });

  it.each([2, 3, 4, 5])("space %d planets only if that divides sun + ring", (count) => {
    for (let sun = 40; sun < 50; sun++) {
      const warnings = trainOf(planetary(sun, 19, sun + 38, count)).warnings.join();
      expect(warnings.includes("evenly spaced")).toBe((2 * sun + 38) % count !== 0);
    }
  });

  it("space stepped planets by (sun × inner + ring × outer) ÷ their common factor", () => {
    for (const count of [2, 3, 4]) {
      const outer = { ...TWO_INPUTS.gears.outer, count };
      const { warnings } = trainOf({ ...TWO_INPUTS, gears: { ...TWO_INPUTS.gears, outer } });
      const spaced = ((30 * 20 + 90 * 40) / 20) % count === 0;
      expect(warnings.join().includes("evenly spaced")).toBe(!spaced);
    }
  });

  it("tell of planets that touch", () => {
    expect(trainOf(planetary(18, 27, 72, 5)).warnings.join()).toMatch(/touch each other/);
  });
});
