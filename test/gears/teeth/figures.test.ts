import { describe, expect, it } from "vitest";
import { defaultUnits } from "../../../src/analysis/display-units";
import { Overview } from "../../../src/analysis/overview";
import { pointsOf, type Figure } from "../../../src/figure/figure";
import { assemblyOf } from "../../../src/figure/gears/assembly";
import { Contact } from "../../../src/figure/gears/contact";
import { GEAR_DIAGRAMS } from "../../../src/figure/gears/diagrams";
import { toothedEdge } from "../../../src/figure/gears/toothed-edge";
import { MechanismView } from "../../../src/figure/mechanism-view";
import { capsuleOf } from "../../../src/figure/text";
import { distanceToSegment, overlap } from "../../../src/math/capsule";
import { magnitude, scale, toLocal } from "../../../src/math/vector";
import { mechanismOf, pair, planetary, type Sections } from "./support";

const SCENES: Record<string, Sections> = {
  "a pair": pair({ teeth: 40 }, { teeth: 19 }),
  "a small pinion": pair({ teeth: 5 }, { teeth: 7 }),
  "a rack": pair({ teeth: 18 }, { teeth: 20, kind: "rack" }),
  "a small ring": pair({ teeth: 16 }, { teeth: 20, internal: true }),
  "an epicyclic train": planetary(18, 27, 72, 3),
  "one planet": planetary(30, 15, 60, 1),
};
const SHARES = [0, 0.137, 0.411, 0.779];

function expectLegible({ labels, parts, width, height }: Figure): void {
  const rooms = labels.map((label) => capsuleOf(label));
  rooms.forEach((room, k) => {
    for (const other of rooms.slice(0, k)) expect(overlap(room, other)).toBeLessThan(0.5);
  });
  const loose = parts
    .filter(({ place }) => !place)
    .flatMap(({ shapes }) => shapes.flatMap(pointsOf));
  const points = [...loose, ...rooms.flatMap(({ from, to }) => [from, to])];
  expect(points.filter(([x, y]) => !(x >= 0 && x <= width && y >= 0 && y <= height))).toEqual([]);
}

describe.each(Object.entries(SCENES))("the figures of %s", (_, sections) => {
  const mechanism = mechanismOf(sections);
  const overview = new Overview(mechanism);
  const poses = SHARES.map((share) => mechanism.poseAt(overview.travelAt(share)));

  it("name every gear on a phone, with no label on another", () => {
    const view = new MechanismView(overview, { width: 328, height: 300, detail: "plate" });
    for (const pose of poses) {
      const figure = view.figure(pose);
      expectLegible(figure);
      const words = figure.labels.flatMap(({ runs }) =>
        runs.map(({ text }) => text.trim().toLowerCase()),
      );
      for (const { name, teeth } of mechanism.scene.gears) {
        expect(words).toContain(name.toLowerCase());
        expect(words.some((word) => parseInt(word) === teeth)).toBe(true);
      }
    }
  });

  it("keep each close-up inside its frame, with no label on another", () => {
    const options = { width: 328, height: 300, units: defaultUnits(mechanism.scene) };
    for (const diagram of GEAR_DIAGRAMS) {
      expect(diagram.subjects(mechanism)).toHaveLength(sections.meshes.length);
      sections.meshes.forEach((_, subject) => {
        const view = diagram.view(overview, { ...options, subject });
        for (const pose of poses) expectLegible(view.figure(pose, { fit: "cycle" }));
      });
    }
  });

  it("mark contact only at points that lie on both gears' flanks", () => {
    const pixels = 50_000;
    for (const action of assemblyOf(mechanism).actions) {
      const contact = new Contact(mechanism, action);
      const edges = [action.pinion, action.mate].map((form) => toothedEdge(form, pixels));
      for (const pose of poses) {
        for (const lean of [1, -1] as const) {
          const places = contact.placesIn(pose, lean);
          if (action.pair.toothing !== "rack") expect(places.length).toBeGreaterThan(0);
          for (const place of places) {
            const [cos, sin] = [Math.cos(action.pressureAngle), Math.sin(action.pressureAngle)];
            contact.framesIn(pose).forEach((frame, k) => {
              const point = scale(toLocal(frame, [lean * place * cos, place * sin]), pixels);
              const gaps = edges[k]
                .slice(1)
                .map((to, i) => distanceToSegment(point, edges[k][i], to));
              expect(Math.min(...gaps)).toBeLessThan(0.3);
            });
          }
        }
      }
    }
  });
});

it("draws a plain pitch circle where teeth would be under 2 px thick", () => {
  const { pinion } = assemblyOf(mechanismOf(pair({ teeth: 200 }, { teeth: 300 }))).actions[0];
  const spread = (pixels: number): number => {
    const radii = toothedEdge(pinion, pixels).map(magnitude);
    return Math.max(...radii) - Math.min(...radii);
  };
  // A tooth is π mm thick and 4.5 mm high.
  expect(spread(600)).toBeCloseTo(0, 6);
  expect(spread(700)).toBeCloseTo(3.15, 6);
});
