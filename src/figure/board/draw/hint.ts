import { POLE, type Step, type Stroke } from "../../../analysis/construction/step";
import { distance, type Vector } from "../../../math/vector";
import type { Run, Style } from "../../figure";
import { sidesIn, type Brief, type Placing } from "../brief";
import type { Sketch } from "../sketch";
import type { Plate } from "./plate";

/** The sides of the same diagram that a step builds on. */
function sidesBefore({ construction: { steps }, kind }: Brief, step: Step): Stroke[] {
  return sidesIn(steps.slice(0, steps.indexOf(step)), kind);
}

/** Where the vertices fall, up to a step. A line's far end is not yet found, so it is not told. */
export function hintPlaces(brief: Brief, placing: Placing, step: Step): Map<string, Vector> {
  if (step.diagram !== brief.kind) return new Map();
  const ids = [...sidesBefore(brief, step), ...step.strokes, ...(step.lit ?? [])].flatMap(
    ({ role, from, to }) => (role === "line" ? [from] : [from, to]),
  );
  if (step.operation.kind === "pole") ids.push(POLE);
  return new Map(
    ids.flatMap((id) => {
      const place = brief.truePlace(id, placing);
      return place ? [[id, place] as const] : [];
    }),
  );
}

/**
 * One step of the true construction, under the student's own. It returns a way to letter it, which
 * is told whether the true polygon has named the vertices already.
 */
export function drawHint(
  plate: Plate,
  brief: Brief,
  sketch: Sketch,
  placing: Placing,
  step: Step,
): (named: boolean) => void {
  const places = hintPlaces(brief, placing, step);
  for (const side of sidesBefore(brief, step)) {
    const [from, to] = [places.get(side.from), places.get(side.to)];
    if (!from || !to) continue;
    plate.segment(from, to, {
      stroke: brief.colourOf(side.body),
      width: 1.4,
      dash: [6, 5],
      opacity: 0.45,
    });
    plate.avoid(from, to, 1);
  }
  const notes = [...(step.lit ?? []), ...step.strokes].flatMap((stroke) => {
    const [from, to] = [places.get(stroke.from), places.get(stroke.to)];
    const ink = brief.colourOf(stroke.body);
    const draw = (style: Style): [Vector, Vector] | undefined => {
      if (from && stroke.role === "line" && stroke.direction)
        return plate.rule(from, stroke.direction, style);
      return from && to && plate.segment(from, to, style);
    };
    draw({ stroke: ink, width: 12, opacity: 0.2 });
    const ends = draw({ stroke: ink, width: 1.8, dash: [6, 5] });
    if (!ends) return [];
    plate.lettering.avoid([{ from: ends[0], to: ends[1], radius: 3 }]);
    return stroke.note ? [{ ends, runs: [{ text: stroke.note, ink, bold: true }] }] : [];
  });

  return (named) => {
    for (const [id, place] of places) {
      if ("to" in step.operation && step.operation.to === id)
        plate.dot(place, 12, { fill: "text", opacity: 0.12 });
      if (named && brief.construction.labels.has(id)) continue;
      if (sketch.points.some(({ at }) => distance(at, place) * plate.viewport.scale < 7)) continue;
      plate.dot(place, 5, { fill: "card", stroke: "quiet", width: 1.6 });
      const text = brief.construction.labels.get(id) ?? id;
      const runs: Run[] = [{ text, ink: "quiet", bold: true, italic: true }];
      plate.lettering.near(`hint ${id}`, plate.pixel(place), 10, { runs, size: 15 });
    }
    for (const { ends, runs } of notes) plate.lettering.along(...ends, [{ runs, size: 13 }]);
  };
}
