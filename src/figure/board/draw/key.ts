import { POLE } from "../../../analysis/construction/step";
import { senseOf } from "../../../analysis/construction/wording";
import { boxAround, centreOf } from "../../../math/box";
import { add, cross, distance, heading, scale, subtract, type Vector } from "../../../math/vector";
import { arrow } from "../../arrows";
import { polygon, type Run } from "../../figure";
import { arc } from "../../outlines";
import type { Colour } from "../../palette";
import type { Brief, Placing } from "../brief";
import type { Sketch } from "../sketch";
import type { Plate } from "./plate";

/** A vertex within this many pixels of its true place covers it. */
const COVERED = 7;
/** A triangle needs this much room inside, in pixels, to show which way its letters run. */
const ROOMY = 22;

const PARTS: Readonly<Record<string, string | undefined>> = {
  radial: "radial",
  tangential: "tangential",
  coriolis: "Coriolis",
};

/** The true polygon, laid on the student's pole at the student's scale. */
export class Key {
  private readonly truth = new Map<string, Vector>();

  constructor(
    private readonly plate: Plate,
    private readonly brief: Brief,
    placing: Placing,
    /** Where the student has each vertex. */
    private readonly theirs: ReadonlyMap<string, Vector>,
    private readonly sketch: Sketch,
  ) {
    for (const id of brief.construction.drawing[brief.kind].keys()) {
      const place = brief.truePlace(id, placing);
      if (place) this.truth.set(id, place);
    }
  }

  /** A band for every side, dashed too where the student's does not lie on it. */
  drawSides(): void {
    const { plate, brief } = this;
    const sides = brief.sides.flatMap((side) => {
      const [from, to] = [this.truth.get(side.from), this.truth.get(side.to)];
      return from && to ? [{ side, from, to, colour: brief.colourOf(side.body) }] : [];
    });
    for (const { from, to, colour } of sides)
      plate.segment(from, to, { stroke: colour, width: 9, opacity: 0.16 });
    for (const { side, from, to, colour } of sides) {
      if (this.isCovered(side.from) && this.isCovered(side.to)) continue;
      plate.segment(from, to, { stroke: colour, width: 1.6, dash: [6, 5] });
      plate.avoid(from, to, 3);
    }
  }

  /** Shades a mirrored image and the true one, and shows which way round each runs. */
  drawMirrored(id: string): void {
    const { steps } = this.brief.construction;
    for (const { diagram, operation, body } of steps) {
      if (diagram !== this.brief.kind || operation.kind !== "image" || operation.to !== id)
        continue;
      const ids = [...operation.side, id];
      const cornersIn = (places: ReadonlyMap<string, Vector>): Vector[] =>
        ids.flatMap((each) => (places.has(each) ? [this.plate.pixel(places.get(each)!)] : []));
      this.drawTriangle(cornersIn(this.truth), this.brief.colourOf(body));
      this.drawTriangle(cornersIn(this.theirs), "wrong");
    }
  }

  /** A ring and a name for each vertex that the student has elsewhere, or not at all. */
  drawVertices(): void {
    const { plate, brief } = this;
    const middle = centreOf(boxAround(this.truth.values()));
    for (const [id, label] of brief.construction.labels) {
      const place = this.truth.get(id);
      if (!place || this.isCovered(id) || !plate.shows(place)) continue;
      const ink = brief.colourOf(brief.sides.find(({ to }) => to === id)?.body);
      plate.dot(place, 5.5, { fill: "card", stroke: ink, width: 1.8 });
      const runs: Run[] = [
        ...(id === POLE ? [] : [{ text: "true ", ink }]),
        { text: label, ink, bold: true, italic: true },
      ];
      const outwards = heading(subtract(place, middle));
      plate.lettering.near(`true ${id}`, plate.pixel(place), 9, { runs, size: 14 }, outwards);
    }
  }

  /** Names the parts of an acceleration, where there is room. */
  writeParts(): void {
    const { plate, brief, truth } = this;
    for (const { role, body, from, to } of brief.sides) {
      const [text, start, end] = [PARTS[role], truth.get(from), truth.get(to)];
      if (!text || !start || !end) continue;
      const runs = [{ text, ink: brief.colourOf(body) }];
      plate.lettering.along(plate.pixel(start), plate.pixel(end), [{ runs, size: 12 }]);
    }
  }

  /** A tip has no fixed letter, so any point may cover it. */
  private isCovered(id: string): boolean {
    const covers = (place: Vector | undefined): boolean =>
      !!place && distance(this.truth.get(id)!, place) * this.plate.viewport.scale < COVERED;
    if (this.brief.construction.labels.has(id)) return covers(this.theirs.get(id));
    return this.sketch.points.some(({ at }) => covers(at));
  }

  private drawTriangle(corners: readonly Vector[], ink: Colour): void {
    if (corners.length < 3) return;
    const { plate } = this;
    plate.add(polygon(corners, { fill: ink, opacity: 0.08 }));
    // The incentre weighs each corner by the side opposite, and the inradius is 2 × area ÷ perimeter.
    const opposite = corners.map((_, k) => distance(corners[(k + 1) % 3], corners[(k + 2) % 3]));
    const perimeter = opposite[0] + opposite[1] + opposite[2];
    const twiceArea = cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0]));
    const room = Math.abs(twiceArea) / perimeter;
    if (!(room > ROOMY)) return;
    const centre = corners.map((corner, k) => scale(corner, opposite[k] / perimeter)).reduce(add);
    const sense = Math.sign(twiceArea);
    const sweep = arc(centre, 13, Math.PI / 2 - 2.4 * sense, Math.PI / 2 + 2.6 * sense);
    plate.add(...arrow(sweep, { ink, width: 1.4, head: 8 }));
    plate.lettering.reserve({ from: centre, to: centre, radius: 15 });
    if (room < 1.8 * ROOMY) return;
    const text = senseOf(sense);
    plate.lettering.pin({ runs: [{ text, ink }], size: 12, at: add(centre, [0, -27]) });
  }
}
