import { describe, expect, it } from "vitest";
import { assemblyOf } from "../../../src/figure/gears/assembly";
import type { Action } from "../../../src/gears/teeth/action";
import { involute, leastTeeth } from "../../../src/gears/teeth/involute";
import { flankOf } from "../../../src/gears/teeth/outline";
import { toothWarnings } from "../../../src/gears/teeth/warnings";
import { mechanismOf, pair, planetary, type Sections } from "./support";

const DEGREE = Math.PI / 180;
const MM = 1e-3;

const actionOf = (sections: Sections): Action => assemblyOf(mechanismOf(sections)).actions[0];
const warningsOf = (sections: Sections): string[] => toothWarnings(mechanismOf(sections).train);

describe("standard teeth", () => {
  const action = actionOf(pair({ teeth: 20, module: 5 }, { teeth: 40 }));

  it("use the tabulated involute function", () => {
    expect(involute(20 * DEGREE)).toBeCloseTo(0.014904, 6);
    expect(involute(14.5 * DEGREE)).toBeCloseTo(0.005545, 6);
  });

  it("have the standard circles", () => {
    const { pitch, base, tip, root, shift, undercut } = action.pinion;
    [50, 46.98463, 55, 43.75].forEach((radius, k) =>
      expect([pitch, base, tip, root][k] / MM).toBeCloseTo(radius, 4),
    );
    expect([Math.abs(shift), undercut]).toEqual([0, false]);
  });

  it("have flanks that a string unwinding from the base circle would trace", () => {
    const base = 50 * MM * Math.cos(20 * DEGREE);
    const start = Math.PI / 40 + 0.0149044;
    for (const [radius, half] of flankOf(action.pinion, 10).slice(10)) {
      const unwound = Math.sqrt((radius / base) ** 2 - 1);
      const [cos, sin] = [Math.cos(unwound), Math.sin(unwound)];
      expect(start - half).toBeCloseTo(Math.atan2(sin - unwound * cos, cos + unwound * sin), 6);
    }
  });

  it("have the contact ratio of the closed form", () => {
    // (√(55² − 46.985²) + √(105² − 93.969²) − 150 sin 20°) ÷ 5π cos 20°
    expect(action.contactRatio).toBeCloseTo(1.6352, 4);
    // (√(11² − 9.3969²) − 10 sin 20° + 1 ÷ sin 20°) ÷ π cos 20°
    const rack = actionOf(pair({ teeth: 20 }, { teeth: 12, kind: "rack" }));
    expect(rack.contactRatio).toBeCloseTo(1.7688, 4);
  });

  it("need 32, 18, 12 and 8 teeth to escape undercutting at 14½°, 20°, 25° and 30°", () => {
    expect([14.5, 20, 25, 30].map((angle) => leastTeeth(angle * DEGREE))).toEqual([32, 18, 12, 8]);
  });
});

describe("a centre distance that is not the standard one", () => {
  it("raises the working pressure angle, and is taken up by profile shift", () => {
    const { pressureAngle, pinion, mate } = actionOf(
      pair({ teeth: 20, at: [0, 0] }, { teeth: 40, at: [61, 0] }),
    );
    // cos φw = 60 cos 20° ÷ 61, and x₁ + x₂ = 60 (inv φw − inv 20°) ÷ 2 tan 20°.
    expect(pressureAngle / DEGREE).toBeCloseTo(22.4388, 3);
    expect(pinion.shift + mate.shift).toBeCloseTo(0.5298, 3);
  });
});

describe("planets", () => {
  const spacingOf = (sections: Sections): number[] =>
    assemblyOf(mechanismOf(sections))
      .members.filter(({ name }) => name === "planet")
      .map(({ station }) => Number((station.round / DEGREE).toFixed(6)));

  it("are evenly spaced when their count divides the teeth of sun and ring together", () => {
    expect(spacingOf(planetary(18, 27, 72, 3))).toEqual([0, 120, 240]);
  });

  it("otherwise take the nearest multiples of 360° ÷ (sun + ring)", () => {
    expect(spacingOf(planetary(20, 20, 60, 3))).toEqual([0, 27 * 4.5, 53 * 4.5]);
  });
});

describe("warnings", () => {
  it("are silent about sound trains", () => {
    expect(warningsOf(planetary(18, 27, 72, 3))).toEqual([]);
    expect(warningsOf(pair({ teeth: 12, pressureAngle: 25 }, { teeth: 30 }))).toEqual([]);
  });

  it("give the least number of teeth, and say what is drawn", () => {
    expect(warningsOf(pair({ teeth: 14 }, { teeth: 40 }))).toEqual([
      expect.stringMatching(/A has only 14 teeth.*20°.*fewer than 18\. It is drawn undercut/),
    ]);
    expect(warningsOf(pair({ teeth: 8 }, { teeth: 40 }))).toEqual([
      expect.stringMatching(/fewer than 18\. It is drawn with a profile shift of 0\.5/),
    ]);
  });

  it("tell of a contact ratio under 1", () => {
    const warnings = warningsOf(pair({ teeth: 30 }, { teeth: 31, internal: true }));
    expect(warnings.join(" ")).toMatch(/contact ratio of A and B is 0\.\d/);
  });

  it("tell of teeth that are drawn at another size", () => {
    const apart = pair({ teeth: 20, at: [0, 0] }, { teeth: 40, at: [90, 0] });
    expect(warningsOf(apart)).toEqual([expect.stringMatching(/drawn with a module of 3 mm/)]);
  });
});
