import { describe, expect, it } from "vitest";
import { defaultUnits } from "../../src/analysis/display-units";
import { Overview } from "../../src/analysis/overview";
import { pointsOf } from "../../src/figure/figure";
import { SCHEMATIC_LAYER } from "../../src/figure/trains/schematic";
import { Viewport } from "../../src/figure/viewport";
import { distance, toWorld } from "../../src/math/vector";
import { DIFFERENTIAL, WORM_AND_RACK, drive, mechanismOf, meshes, trainOf } from "./support";

const bevel = (teeth: number, more = {}): object => ({ teeth, kind: "bevel", ...more });

const UNEQUAL_SIDES = {
  ...DIFFERENTIAL,
  gears: { ...DIFFERENTIAL.gears, right: bevel(24, { coaxial: "left", side: "far" }) },
};

const TWO_CORNERS = {
  gears: { A: bevel(16), B: bevel(32), C: bevel(18, { keyed: "B" }), D: bevel(24) },
  meshes: meshes("A-B C-D"),
  drivers: [drive("A", 100)],
};

describe("the side view", () => {
  it.each([DIFFERENTIAL, UNEQUAL_SIDES, TWO_CORNERS])("lets pitch circles touch", (scene) => {
    const train = trainOf(scene);
    for (const { gears } of train.meshes) {
      const [own, other] = gears.map(({ name, teeth, module }) => {
        const { cone, coneDistance } = train.bevels.get(name)!;
        const radius = (teeth * module) / 2;
        const height = Math.sqrt(coneDistance ** 2 - radius ** 2);
        return [radius, -radius].map((across) => toWorld(cone, [height, across]));
      });
      const gaps = own.flatMap((a) => other.map((b) => distance(a, b)));
      expect(Math.min(...gaps)).toBeLessThan(1e-9);
    }
  });

  it.each([DIFFERENTIAL, TWO_CORNERS, WORM_AND_RACK])("is drawn in every pose", (scene) => {
    const overview = new Overview(mechanismOf(scene));
    const { poses, mechanism } = overview;
    const units = defaultUnits(mechanism.scene);
    const setting = { overview, poses, scale: 2000, extent: 500, detail: "plate", units } as const;
    const layer = SCHEMATIC_LAYER.build(setting);
    for (const pose of poses.filter((_, index) => index % 37 === 0)) {
      const parts = layer.parts({ pose, viewport: new Viewport(2000, [0, 0]) });
      const numbers = parts.flatMap(({ shapes }) => shapes.flatMap(pointsOf)).flat();
      expect(numbers.length).toBeGreaterThan(100);
      expect(numbers.every(Number.isFinite)).toBe(true);
    }
  });
});
