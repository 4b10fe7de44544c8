import { expect, it } from "vitest";
import { defaultUnits } from "../../src/analysis/display-units";
import { Overview } from "../../src/analysis/overview";
import { CENTRES_DIAGRAM } from "../../src/figure/centres/diagram";
import { pointsOf } from "../../src/figure/figure";
import { INVERSIONS_DIAGRAM } from "../../src/figure/inversion/diagram";
import { placed } from "../../src/figure/outlines";
import { contains, inset } from "../../src/math/box";
import { mechanismOf, posesOf } from "../scenes/bundled";

const SIZE = { width: 460, height: 460 };
const SHEET = inset({ left: 0, bottom: 0, right: SIZE.width, top: SIZE.height }, -1);

it.each(["engine", "crank-rocker", "scotch-yoke", "toggle", "jansen-leg"])(
  "keeps the centres and inversions of %s on their sheets",
  (name) => {
    const mechanism = mechanismOf(name);
    const overview = new Overview(mechanism);
    const units = defaultUnits(mechanism.scene);
    for (const diagram of [CENTRES_DIAGRAM, INVERSIONS_DIAGRAM]) {
      diagram.subjects(mechanism).forEach((caption, subject) => {
        const view = diagram.view(overview, { ...SIZE, units, subject });
        for (const pose of posesOf(mechanism, 2)) {
          const { parts, labels } = view.figure(pose, { fit: "pose" });
          const points = parts.flatMap(({ shapes, place = { origin: [0, 0], angle: 0 } }) =>
            placed(place, shapes.filter(({ kind }) => kind !== "circle").flatMap(pointsOf)),
          );
          const outside = [...points, ...labels.map(({ at }) => at)].filter(
            (at) => !contains(SHEET, at),
          );
          expect(outside, caption).toEqual([]);
        }
      });
    }
  },
);

it("offers Klein's construction and inversions only where they exist", () => {
  expect(CENTRES_DIAGRAM.subjects(mechanismOf("engine"))).toContain("Klein's construction");
  expect(CENTRES_DIAGRAM.subjects(mechanismOf("crank-rocker"))).toHaveLength(2);
  expect(INVERSIONS_DIAGRAM.subjects(mechanismOf("engine"))[3]).toBe(
    "Piston B fixed: Pendulum pump",
  );
  expect(INVERSIONS_DIAGRAM.subjects(mechanismOf("geared-five-bar"))).toEqual([]);
});
