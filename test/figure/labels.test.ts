import { describe, expect, it } from "vitest";
import { Overview } from "../../src/analysis/overview";
import { Polygon } from "../../src/analysis/polygon";
import type { Figure, Label } from "../../src/figure/figure";
import { MechanismView } from "../../src/figure/mechanism-view";
import { PolygonView } from "../../src/figure/polygon-view";
import { capsuleOf } from "../../src/figure/text";
import { overlap } from "../../src/math/capsule";
import { LINKAGE_NAMES, mechanismOf, posesOf } from "../scenes/bundled";

/** The sizes of the two figures in the lab. */
const SCREENS = {
  phone: { stage: { width: 342, height: 282 }, side: { width: 342, height: 289 } },
  desktop: { stage: { width: 720, height: 610 }, side: { width: 450, height: 378 } },
};

const POLYGONS = [
  { kind: "velocity", unit: "m/s" },
  { kind: "acceleration", unit: "m/s²" },
] as const;

const wordsOf = ({ runs }: Label): string => runs.map(({ text }) => text).join("");

/** Labels that lie on each other, and wanted ones that are not there. */
function faultsIn({ labels }: Figure, wanted: string[]): string[] {
  const clashes = labels.flatMap((label, index) =>
    labels
      .slice(index + 1)
      .filter((other) => overlap(capsuleOf(label), capsuleOf(other)) > 0)
      .map((other) => `"${wordsOf(label)}" lies on "${wordsOf(other)}"`),
  );
  const written = labels.map(wordsOf);
  const lost = wanted.filter((name) => !written.includes(name));
  return [...clashes, ...lost.map((name) => `"${name}" is missing`)];
}

describe.each(Object.entries(SCREENS))("on a %s", (_, { stage, side }) => {
  describe.each(LINKAGE_NAMES)("%s", (name) => {
    const mechanism = mechanismOf(name);
    const overview = new Overview(mechanism);
    const poses = posesOf(mechanism, 36);
    const { ground, points } = mechanism.scene;
    const letters = [...ground, ...points].map((point) => point.name);

    it("letters every point, clear of other labels", () => {
      const view = new MechanismView(overview, { ...stage, detail: "plate" });
      const figures = poses.map((pose) => view.figure(pose, { traces: true, arrows: "velocity" }));
      expect(figures.flatMap((figure) => faultsIn(figure, letters))).toEqual([]);
    });

    it.each(POLYGONS)(
      "letters every vertex of the $kind polygon, beside or overlaid",
      (options) => {
        const vertices = new Polygon(mechanism, options.kind).vertices.map(({ label }) => label);
        const view = new MechanismView(overview, { ...stage, detail: "plate" });
        const beside = new PolygonView(overview, { ...side, ...options });
        const over = new PolygonView(overview, { ...stage, ...options, overlaid: true });
        const still = { fit: "pose", measured: true } as const;
        const faults = poses.flatMap((pose) => {
          const moving = beside.figure(pose, { fit: "cycle" });
          // In motion, a vertex may run off the sheet if the figure says so.
          const clipped = moving.labels.some((label) => wordsOf(label).includes("off the sheet"));
          const overlaid = view.figure(pose, {
            overlay: (lettering) => over.parts(pose, still, lettering),
          });
          return [
            ...faultsIn(moving, clipped ? [] : vertices),
            ...faultsIn(beside.figure(pose, still), vertices),
            ...faultsIn(overlaid, [...vertices, ...letters]).map((fault) => `overlaid, ${fault}`),
          ];
        });
        expect([...new Set(faults)]).toEqual([]);
      },
    );
  });
});
