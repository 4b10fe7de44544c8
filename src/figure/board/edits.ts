import { distance, scale, subtract, add, type Vector } from "../../math/vector";
import { LinkworkError } from "../../text/error";
import type { Brief } from "./brief";
import { SAME, areParallel, gapTo, pointAt, rounded, roundedPlace, wayOf } from "./geometry";
import { MOST_MARKS, isLine, lettersOf, type Curve, type Point, type Sketch } from "./sketch";

function needRoom(marks: readonly unknown[], noun: string): void {
  if (marks.length < MOST_MARKS) return;
  throw new LinkworkError(`A sheet holds at most ${MOST_MARKS} ${noun}. Erase some first.`);
}

/** Marks a place with a spare letter, unless it is marked already. */
export function withPoint(brief: Brief, sketch: Sketch, place: Vector): [Sketch, Point] {
  const there = pointAt(sketch, place);
  if (there) return [sketch, there];
  needRoom(sketch.points, "points");
  const point = { at: roundedPlace(place), label: brief.spareLetter(sketch) };
  return [{ ...sketch, points: [...sketch.points, point] }, point];
}

function coincide(first: Curve, second: Curve): boolean {
  if (isLine(first) && isLine(second))
    return areParallel(wayOf(first), wayOf(second)) && gapTo(first, second.through) < SAME;
  if (isLine(first) || isLine(second)) return false;
  return distance(first.centre, second.centre) + Math.abs(first.radius - second.radius) < SAME;
}

/** A curve that is drawn over another takes its place. */
export function withCurve(sketch: Sketch, curve: Curve): Sketch {
  const others = sketch.curves.filter((each) => !coincide(each, curve));
  needRoom(others, "lines and arcs");
  return { ...sketch, curves: [...others, curve] };
}

/** Any other point that bore one of the letters gives it up. */
export function withLabel(brief: Brief, sketch: Sketch, point: Point, label: string): Sketch {
  const letters = lettersOf(label);
  const points = sketch.points.map((each) => {
    if (each === point) return { ...each, label };
    const own = lettersOf(each.label);
    const kept = own.filter((letter) => !letters.includes(letter));
    return kept.length === own.length ? each : { ...each, label: kept.join(", ") };
  });
  points.forEach((each, k) => {
    if (each.label === "") points[k] = { ...each, label: brief.spareLetter({ ...sketch, points }) };
  });
  return { ...sketch, points };
}

export const withMoved = (sketch: Sketch, point: Point, place: Vector): Sketch => ({
  ...sketch,
  points: sketch.points.map((each) =>
    each === point ? { ...each, at: roundedPlace(place) } : each,
  ),
});

export const without = (sketch: Sketch, mark: Point | Curve): Sketch => ({
  ...sketch,
  points: sketch.points.filter((each) => each !== mark),
  curves: sketch.curves.filter((each) => each !== mark),
});

/** The same drawing, larger or smaller about a place. */
export function enlarged(sketch: Sketch, about: Vector, factor: number): Sketch {
  // Not rounded, or points would drift off their lines as the drawing grew.
  const moved = (place: Vector): Vector => add(about, scale(subtract(place, about), factor));
  return {
    ...sketch,
    points: sketch.points.map((point) => ({ ...point, at: moved(point.at) })),
    curves: sketch.curves.map((curve) =>
      isLine(curve)
        ? { ...curve, through: moved(curve.through) }
        : { centre: moved(curve.centre), radius: Math.max(rounded(curve.radius * factor), SAME) },
    ),
  };
}
