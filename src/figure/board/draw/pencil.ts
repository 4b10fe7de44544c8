import {
  add,
  between,
  distance,
  dot,
  heading,
  scale,
  subtract,
  type Vector,
} from "../../../math/vector";
import { circle, line, type Style } from "../../figure";
import { arc } from "../../outlines";
import { quiet } from "../../text";
import type { Brief } from "../brief";
import { SAME, isOpen, pointsOn, wayOf } from "../geometry";
import { isLine, type Arc, type Line, type Sketch } from "../sketch";
import type { Plate } from "./plate";

const PENCIL: Style = { stroke: "quiet", width: 0.9, opacity: 0.75 };
/** The rest of a curve that has done its work. It can still be crossed. */
const RUBBED: Style = { stroke: "guide", width: 0.8, opacity: 0.35 };
/** How far a used curve runs on past its points, in pixels. */
const OVERRUN = 40;

/** Writes a line's note, once the vertices have had their pick of the room. */
type Note = () => void;

/** Draws the construction lines and arcs. It returns a way to write their notes, which come last. */
export function drawPencil(plate: Plate, sketch: Sketch, working: boolean): () => void {
  const notes = sketch.curves.flatMap((curve) => {
    if (isLine(curve)) return drawLine(plate, sketch, curve, working);
    drawArc(plate, sketch, curve, working);
    return [];
  });
  return () => notes.toReversed().forEach((write) => write());
}

function drawLine(plate: Plate, sketch: Sketch, curve: Line, working: boolean): Note[] {
  const [{ lettering }, { through, note }, way] = [plate, curve, wayOf(curve)];
  const text = { runs: [quiet(note)], size: 12 };
  const open = isOpen(sketch, curve);
  if (working && !open) plate.rule(through, way, RUBBED);
  const ends = open
    ? plate.rule(through, way, PENCIL)
    : plate.segment(...usedPart(plate, sketch, curve), PENCIL);
  if (!ends) return [];
  const [from, to] = ends;
  lettering.avoid([{ from, to, radius: 0.5 }]);
  if (!open) return [() => lettering.near(note, to, 2, text, heading(subtract(to, from)))];
  const middle = between(from, to, 0.5);
  const write = (): void => {
    const count = lettering.labels.length;
    lettering.along(middle, to, [text]);
    if (lettering.labels.length === count) lettering.along(from, middle, [text]);
  };
  return [write];
}

/** A line from just before the point that it was drawn through to just past the farthest on it. */
function usedPart(plate: Plate, sketch: Sketch, curve: Line): [Vector, Vector] {
  const [{ through }, way] = [curve, wayOf(curve)];
  const reaches = pointsOn(sketch, curve).map(({ at }) => dot(subtract(at, through), way));
  const overrun = OVERRUN / plate.viewport.scale;
  const [back, ahead] = [Math.min(0, ...reaches) - overrun, Math.max(0, ...reaches) + overrun];
  const at = (reach: number): Vector => add(through, scale(way, reach));
  return ahead > -back ? [at(back), at(ahead)] : [at(ahead), at(back)];
}

function drawArc(plate: Plate, sketch: Sketch, curve: Arc, working: boolean): void {
  const [centre, radius] = [plate.pixel(curve.centre), curve.radius * plate.viewport.scale];
  const found = pointsOn(sketch, curve);
  if (found.length === 0 || working)
    plate.add(circle(centre, radius, found.length === 0 ? PENCIL : RUBBED));
  for (const { at } of found) {
    const [middle, half] = [heading(subtract(at, curve.centre)), Math.min(30 / radius, 0.6)];
    plate.add(line(arc(centre, radius, middle - half, middle + half), PENCIL));
  }
}

/**
 * Inks the student's polygon: the sides between the vertices that they have lettered, and the
 * parts that they have laid off to and from tips.
 */
export function drawSides(
  plate: Plate,
  brief: Brief,
  sketch: Sketch,
  places: ReadonlyMap<string, Vector>,
): void {
  const isVertex = (place: Vector): boolean =>
    [...places.values()].some((each) => distance(each, place) < SAME);
  for (const curve of sketch.curves.filter(isLine)) {
    const { through, body } = curve;
    if (body === undefined) continue;
    for (const { at } of pointsOn(sketch, curve)) {
      if (isVertex(at) && isVertex(through)) continue;
      plate.arrow(through, at, { ink: brief.colourOf(body), width: 1.8, head: 11 });
      plate.avoid(through, at, 2);
    }
  }
  for (const { role, body, ...ends } of brief.sides) {
    const [from, to] = [places.get(ends.from), places.get(ends.to)];
    if (!from || !to) continue;
    const ink = brief.colourOf(body);
    if (role === "edge") plate.segment(from, to, { stroke: ink, width: 1.6 });
    else plate.arrow(from, to, { ink, width: 2.8, head: 16 });
    plate.avoid(from, to, 2.5);
  }
}
