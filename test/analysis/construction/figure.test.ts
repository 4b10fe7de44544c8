import { expect, it } from "vitest";
import { construct } from "../../../src/analysis/construction/construct";
import { defaultUnits } from "../../../src/analysis/display-units";
import { Overview } from "../../../src/analysis/overview";
import { bodyColours } from "../../../src/figure/colours";
import { STEPS_DIAGRAM } from "../../../src/figure/construction/diagram";
import { ConstructionView } from "../../../src/figure/construction/view";
import { pointsOf, type Figure } from "../../../src/figure/figure";
import { capsuleOf } from "../../../src/figure/text";
import { overlap } from "../../../src/math/capsule";
import { LINKAGE_NAMES, mechanismOf, posesOf } from "../../scenes/bundled";

const PHONE = { width: 318, height: 280 };

function faultsOf({ parts, labels, width, height }: Figure): string[] {
  const texts = labels.map(({ runs }) => runs.map(({ text }) => text).join(""));
  const rooms = labels.map((label) => capsuleOf(label));
  const clashes = rooms.flatMap((room, k) =>
    rooms.slice(0, k).some((other) => overlap(room, other) > 1e-6) ? [`overlap: ${texts[k]}`] : [],
  );
  const points = parts.flatMap(({ shapes }) => shapes.flatMap(pointsOf));
  const inside = points.every(([x, y]) => x >= 0 && x <= width && y >= 0 && y <= height);
  return inside ? clashes : [...clashes, "outside the frame"];
}

it.each(LINKAGE_NAMES)("draws each step of %s on a phone, with every point lettered", (name) => {
  const mechanism = mechanismOf(name);
  const units = defaultUnits(mechanism.scene);
  const colours = bodyColours(mechanism);
  const limits = (mechanism.cycle.limits ?? []).map((limit) => mechanism.poseAt(limit));
  for (const pose of [...posesOf(mechanism, 2), ...limits]) {
    const made = construct(mechanism, pose);
    for (const kind of ["velocity", "acceleration"] as const) {
      const view = new ConstructionView(made, { ...PHONE, kind, unit: units[kind], colours });
      made.steps.forEach(({ diagram }, step) => {
        if (diagram === kind) expect(faultsOf(view.figure({ step }))).toEqual([]);
      });
      const finished = view.figure();
      expect(faultsOf(finished)).toEqual([]);
      const written = finished.labels.flatMap(({ runs }) =>
        runs.map(({ text }) => text.replace(/^, /, "")),
      );
      for (const [vertex, label] of made.labels) {
        if (made.drawing[kind].has(vertex)) expect(written).toContain(label);
      }
    }
  }
});

it("gives a sheet both finished diagrams", () => {
  const mechanism = mechanismOf("slotted-lever");
  const options = { width: 460, height: 460, units: defaultUnits(mechanism.scene) };
  const texts = STEPS_DIAGRAM.subjects(mechanism).map((_, subject) => {
    const view = STEPS_DIAGRAM.view(new Overview(mechanism), { ...options, subject });
    return JSON.stringify(view.figure(mechanism.poseAt(0), { fit: "pose", measured: true }).labels);
  });
  expect(texts).toEqual([expect.stringContaining("0.7540"), expect.stringContaining("Coriolis")]);
});
