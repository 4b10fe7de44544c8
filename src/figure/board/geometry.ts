import { DEGREE, withinTurn } from "../../math/angle";
import { modulo } from "../../math/numbers";
import {
  add,
  cross,
  direction,
  distance,
  dot,
  heading,
  perpendicular,
  polar,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";
import { isLine, type Arc, type Curve, type Line, type Point, type Sketch } from "./sketch";

/** Places within a pencil's point of each other, in centimetres, are one place. */
export const SAME = 0.005;
/** Lines within this many radians of each other are parallel. */
const PARALLEL = 1e-4;
/** Circles that miss by less than this many centimetres touch, since radii are typed rounded. */
const GRAZE = 0.02;

/** Three decimals keep a sketch short, and are far finer than any pencil. */
export const rounded = (value: number): number => Math.round(value * 1000) / 1000 + 0;

export const roundedPlace = ([x, y]: Vector): Vector => [rounded(x), rounded(y)];

/** A direction in degrees, from 0 to 360. */
export const bearingOf = (way: Vector): number => withinTurn(heading(way)) / DEGREE;

export const slopeOf = (degrees: number): number => modulo(rounded(modulo(degrees, 180)), 180);

export const wayOf = ({ angle }: Pick<Line, "angle">): Vector => polar(1, angle * DEGREE);

export const areParallel = (first: Vector, second: Vector): boolean =>
  Math.abs(cross(direction(first), direction(second))) < PARALLEL;

/** The place on a curve that is nearest to another. */
export function footOn(curve: Curve, place: Vector): Vector {
  if (!isLine(curve))
    return add(curve.centre, scale(direction(subtract(place, curve.centre)), curve.radius));
  const way = wayOf(curve);
  return add(curve.through, scale(way, dot(subtract(place, curve.through), way)));
}

export const gapTo = (curve: Curve, place: Vector): number => distance(place, footOn(curve, place));

export const pointsOn = (sketch: Sketch, curve: Curve): Point[] =>
  sketch.points.filter(({ at }) => gapTo(curve, at) < (isLine(curve) ? SAME : GRAZE));

export const pointAt = (sketch: Sketch, place: Vector): Point | undefined =>
  sketch.points.find(({ at }) => distance(at, place) < SAME);

export const anchorOf = (curve: Curve): Vector => (isLine(curve) ? curve.through : curve.centre);

/** Whether nothing has yet been found with a curve. */
export const isOpen = (sketch: Sketch, curve: Curve): boolean =>
  pointsOn(sketch, curve).every(({ at }) => distance(at, anchorOf(curve)) < SAME);

/** p + s u = q + t w. Crossing with w removes t. */
function lineAndLine(first: Line, second: Line): Vector[] {
  const [u, w] = [wayOf(first), wayOf(second)];
  if (areParallel(u, w)) return [];
  const reach = cross(subtract(second.through, first.through), w) / cross(u, w);
  return [add(first.through, scale(u, reach))];
}

/** The ends of the chord whose middle is `offset` from the centre of a circle. */
function chord(middle: Vector, way: Vector, radius: number, offset: number): Vector[] {
  const half = Math.sqrt(Math.max(0, radius ** 2 - offset ** 2));
  return half < SAME ? [middle] : [half, -half].map((reach) => add(middle, scale(way, reach)));
}

function lineAndArc(line: Line, { centre, radius }: Arc): Vector[] {
  const offset = gapTo(line, centre);
  return offset > radius + GRAZE ? [] : chord(footOn(line, centre), wayOf(line), radius, offset);
}

/** The common chord lies (d² + r₁² − r₂²) ÷ 2d from the first centre. */
function arcAndArc(first: Arc, second: Arc): Vector[] {
  const apart = distance(first.centre, second.centre);
  const miss = Math.max(
    apart - first.radius - second.radius,
    Math.abs(first.radius - second.radius) - apart,
  );
  if (apart < SAME || miss > GRAZE) return [];
  const way = direction(subtract(second.centre, first.centre));
  const offset = (apart ** 2 + first.radius ** 2 - second.radius ** 2) / (2 * apart);
  const reach = Math.sign(offset) * Math.min(Math.abs(offset), first.radius);
  return chord(add(first.centre, scale(way, reach)), perpendicular(way), first.radius, offset);
}

export function meet(first: Curve, second: Curve): Vector[] {
  if (isLine(first)) return isLine(second) ? lineAndLine(first, second) : lineAndArc(first, second);
  return isLine(second) ? lineAndArc(second, first) : arcAndArc(first, second);
}

export interface Crossing {
  readonly at: Vector;
  /** The earlier curve, and then the later. */
  readonly curves: readonly [Curve, Curve];
  /** The other place where the same two cross. */
  readonly twin: Vector | undefined;
}

/** Every crossing that is not yet marked, the newest first. */
export function crossingsOf(sketch: Sketch): Crossing[] {
  const newest = sketch.curves.toReversed();
  return newest
    .flatMap((later, k) =>
      newest.slice(k + 1).flatMap((earlier) => {
        const places = meet(earlier, later);
        return places.map((at, n): Crossing => {
          return { at, curves: [earlier, later], twin: places.at(1 - n) };
        });
      }),
    )
    .filter(({ at }) => !pointAt(sketch, at));
}
