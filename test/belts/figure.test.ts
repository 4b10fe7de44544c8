import { describe, expect, it } from "vitest";
import { beltRows } from "../../src/analysis/belt-readouts";
import { defaultUnits } from "../../src/analysis/display-units";
import { Overview } from "../../src/analysis/overview";
import { BELT_DIAGRAMS } from "../../src/figure/belts/diagrams";
import { usualExaggeration } from "../../src/figure/belts/layer";
import { pointsOf, type Figure } from "../../src/figure/figure";
import { MechanismView } from "../../src/figure/mechanism-view";
import { capsuleOf } from "../../src/figure/text";
import { overlap } from "../../src/math/capsule";
import { toWorld } from "../../src/math/vector";
import { bundled } from "./support";

const SCENES = [
  "open-belt",
  "crossed-belt",
  "idler-pulley",
  "serpentine-belt",
  "compound-belt",
  "stepped-cones",
  "fast-and-loose",
  "quarter-turn-belt",
  "guided-quarter-turn",
  "v-belts",
  "rope-drive",
  "chain-drive",
  "toothed-belt",
  "capstan",
];

const SIZES = [
  { width: 328, height: 300 },
  { width: 840, height: 460 },
];

const wordsOf = ({ labels }: Figure): string[] =>
  labels.map(({ runs }) => runs.map(({ text }) => text).join(""));

/** What is wrong with a figure: points off the sheet or not finite, and labels on each other. */
function flawsOf(figure: Figure): string[] {
  const { width, height, parts, labels } = figure;
  const points = parts.flatMap(({ shapes, place }) =>
    shapes
      .flatMap((shape) => (shape.kind === "circle" ? [shape.centre] : pointsOf(shape)))
      .map((point) => (place ? toWorld(place, point) : point)),
  );
  const words = wordsOf(figure);
  const circles = parts.flatMap(({ shapes }) => shapes.filter((shape) => shape.kind === "circle"));
  const rooms = labels.map((label) => capsuleOf(label));
  return [
    ...(points.every(([x, y]) => x >= 0 && x <= width && y >= 0 && y <= height)
      ? []
      : ["off the sheet"]),
    ...(circles.every(({ radius }) => radius > 0) ? [] : ["a circle inside out"]),
    ...words.filter((_, k) => rooms.slice(0, k).some((other) => overlap(rooms[k], other) > 0.5)),
  ];
}

describe.each(SCENES)("the scene %s", (name) => {
  const ends = bundled(name).scene.params.flatMap(({ name: param, range }) =>
    range ? [{ [param]: range.min }, { [param]: range.max }] : [],
  );

  it("opens without a warning, and fits a thumbnail", () => {
    const mechanism = bundled(name);
    const view = new MechanismView(new Overview(mechanism), {
      width: 66,
      height: 46,
      detail: "thumbnail",
    });
    expect(mechanism.warnings).toEqual([]);
    expect(flawsOf(view.figure(mechanism.poseAt(0)))).toEqual([]);
  });

  it.each([{}, ...ends])(
    "is drawn whole, with its names and no labels on each other, at %j",
    (set) => {
      const mechanism = bundled(name, set);
      const [overview, pose, units] = [
        new Overview(mechanism),
        mechanism.poseAt(1),
        defaultUnits(mechanism.scene),
      ];
      for (const size of SIZES) {
        const figure = new MechanismView(overview, { ...size, detail: "plate" }).figure(pose);
        expect(flawsOf(figure)).toEqual([]);
        for (const { pulley } of mechanism.belts.flatMap(({ path }) => path.contacts)) {
          expect(wordsOf(figure).join().toLowerCase()).toContain(
            (pulley.label ?? pulley.name).toLowerCase(),
          );
        }
      }
      for (const diagram of BELT_DIAGRAMS.filter((each) => each.subjects(mechanism).length > 0)) {
        const view = diagram.view(overview, { ...SIZES[0], units, subject: 0 });
        expect(flawsOf(view.figure(pose, { fit: "pose" }))).toEqual([]);
      }
    },
  );
});

describe("what is said of creep", () => {
  it("is exaggerated by the same amount at any load, and not at all for a chain", () => {
    const amounts = [0, 220, 320].map((load) => usualExaggeration(bundled("open-belt", { load })));
    expect(amounts).toEqual([150, 150, 150]);
    expect(usualExaggeration(bundled("chain-drive"))).toBeUndefined();
  });

  it("is in the rows, with the names of the quantities", () => {
    const { belts, scene } = bundled("open-belt", { load: 240 });
    expect(beltRows(belts[0], defaultUnits(scene))).toEqual(
      expect.arrayContaining([
        { label: "Speed lost to creep", digits: "0.6482", unit: "%", quantity: "creep(flat)" },
        { label: "Tight side", digits: "2397", unit: "N", quantity: "tight(flat)" },
        { label: "Wrap on pump", digits: "197.3", unit: "deg", quantity: "wrap(pump)" },
      ]),
    );
  });
});
