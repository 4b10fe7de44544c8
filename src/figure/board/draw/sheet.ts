import type { Step } from "../../../analysis/construction/step";
import type { Vector } from "../../../math/vector";
import type { Brief, Marked } from "../brief";
import type { Sketch } from "../sketch";
import { drawHint, hintPlaces } from "./hint";
import { Key } from "./key";
import { drawPencil, drawSides } from "./pencil";
import type { Plate } from "./plate";
import { drawPoints, marksByVertex } from "./points";

/** A sketch, and the feedback that is laid on it. */
export interface Work {
  readonly brief: Brief;
  readonly sketch: Sketch;
  readonly marking?: Marked | undefined;
  readonly showTrue?: boolean;
  readonly hint?: Step | undefined;
  /** Whether it is still being drawn, so that used lines should show in full. */
  readonly working?: boolean;
}

/** The places that a view of the work should hold. */
export function placesIn({ brief, sketch, marking, showTrue, hint }: Work): Vector[] {
  const placing = brief.placingOf(sketch, marking);
  const ids = showTrue ? [...brief.construction.drawing[brief.kind].keys()] : [];
  return [
    ...sketch.points.map(({ at }) => at),
    ...ids.map((id) => brief.truePlace(id, placing)).filter((place) => place !== undefined),
    ...(hint ? hintPlaces(brief, placing, hint).values() : []),
  ];
}

/** Strokes go down first, and then words in the order of their claim to room. */
export function drawWork(plate: Plate, work: Work): void {
  const { brief, sketch, marking, showTrue, hint, working = false } = work;
  const placing = brief.placingOf(sketch, marking);
  const marks = marksByVertex(brief, marking);
  const theirs = new Map<string, Vector>();
  for (const [id, label] of placing.labels) {
    const point = sketch.points.find((each) => each.label === label);
    if (point) theirs.set(id, point.at);
  }

  const key = showTrue ? new Key(plate, brief, placing, theirs, sketch) : undefined;
  for (const [id, { diagnosis }] of marks)
    if (diagnosis === "mirrored-image") key?.drawMirrored(id);
  key?.drawSides();
  const letterHint = hint && drawHint(plate, brief, sketch, placing, hint);
  const writeNotes = drawPencil(plate, sketch, working);
  drawSides(plate, brief, sketch, theirs);
  drawPoints(plate, brief, sketch, placing, marks);
  key?.drawVertices();
  letterHint?.(key !== undefined);
  key?.writeParts();
  writeNotes();
}
