import { leastBy } from "../../math/numbers";
import { add, distance, dot, scale, subtract, type Vector } from "../../math/vector";
import { crossingsOf, footOn, gapTo, wayOf, type Crossing } from "./geometry";
import { isLine, type Curve, type Point, type Sketch } from "./sketch";

/** What a hand can set on a ruler, in centimetres. */
const MILLIMETRE = 0.1;

export type Snap = { readonly at: Vector } & (
  | { readonly kind: "point"; readonly point: Point }
  | { readonly kind: "crossing"; readonly crossing: Crossing }
  | { readonly kind: "curve"; readonly curve: Curve }
  | { readonly kind: "grid" }
);

export const toMillimetre = (length: number): number =>
  MILLIMETRE * Math.round(length / MILLIMETRE);

function nearest<Item>(
  items: readonly Item[],
  gapOf: (item: Item) => number,
  reach: number,
): Item | undefined {
  const best = leastBy(items, gapOf);
  return best && gapOf(best) <= reach ? best : undefined;
}

export const pointNear = (
  points: readonly Point[],
  place: Vector,
  reach: number,
): Point | undefined => nearest(points, ({ at }) => distance(at, place), reach);

export const curveNear = <Kind extends Curve>(
  curves: readonly Kind[],
  place: Vector,
  reach: number,
): Kind | undefined => nearest(curves, (curve) => gapTo(curve, place), reach);

/** A place on a line falls a whole number of millimetres along it. */
function along(curve: Curve, place: Vector): Vector {
  if (!isLine(curve)) return footOn(curve, place);
  const way = wayOf(curve);
  return add(curve.through, scale(way, toMillimetre(dot(subtract(place, curve.through), way))));
}

/**
 * Where a pencil that is put down near a place lands: on a point or a crossing, else on a curve,
 * and only then on the grid. It knows nothing but the student's own sketch.
 */
export function snap(sketch: Sketch, place: Vector, reach: number): Snap {
  const corners: Snap[] = [
    ...sketch.points.map((point) => ({ kind: "point", at: point.at, point }) as const),
    ...crossingsOf(sketch).map(
      (crossing) => ({ kind: "crossing", at: crossing.at, crossing }) as const,
    ),
  ];
  const corner = nearest(corners, ({ at }) => distance(at, place), reach);
  if (corner) return corner;
  const curve = curveNear(sketch.curves, place, reach);
  if (curve) return { kind: "curve", at: along(curve, place), curve };
  return { kind: "grid", at: [toMillimetre(place[0]), toMillimetre(place[1])] };
}
