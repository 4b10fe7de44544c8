import { TURN } from "../math/angle";
import { convexHull } from "../math/hull";
import { leastBy, range } from "../math/numbers";
import { add, distance, polar, toWorld, type Placement, type Vector } from "../math/vector";

export interface Disc {
  readonly at: Vector;
  readonly radius: number;
}

/** A shape that passes these, in pixels, is being measured and not drawn, and gets no more detail. */
const LARGEST_RADIUS = 20_000;
const MOST_STROKES = 2000;

/** Points along an arc, close enough that the chords stay within a twentieth of a pixel of it. */
export function arc(centre: Vector, radius: number, from: number, to: number): Vector[] {
  const bounded = Math.min(Math.abs(radius), LARGEST_RADIUS);
  const steps = Math.max(2, Math.ceil(Math.abs(to - from) * Math.sqrt(bounded / 0.4)));
  return range(steps + 1).map((k) => add(centre, polar(radius, from + ((to - from) * k) / steps)));
}

export const ring = ({ at, radius }: Disc): Vector[] => arc(at, radius, 0, TURN).slice(0, -1);

/** A band stretched round some discs: a rounded bar for two, a plate for more. */
export const band = (discs: readonly Disc[]): Vector[] =>
  convexHull(discs.flatMap(ring), (point) => point);

/** A rectangle from `from` to `to` along the x axis, with rounded corners. */
export function slab(from: number, to: number, halfWidth: number, corner: number): Vector[] {
  const radius = Math.min(corner, halfWidth, (to - from) / 2);
  const [left, right, top] = [from + radius, to - radius, halfWidth - radius];
  const centres: Vector[] = [
    [right, top],
    [left, top],
    [left, -top],
    [right, -top],
  ];
  return centres.flatMap((centre, k) => arc(centre, radius, (k * TURN) / 4, ((k + 1) * TURN) / 4));
}

export const placed = (frame: Placement, points: readonly Vector[]): Vector[] =>
  points.map((point) => toWorld(frame, point));

/** Two corners of the box that some discs of one body stay in, as it takes each of its places. */
export function sweptCorners(discs: readonly Disc[], frames: readonly Placement[]): Vector[] {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { origin, angle } of frames) {
    if (!Number.isFinite(origin[0] + origin[1] + angle)) continue;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    for (const { at, radius } of discs) {
      const x = origin[0] + cos * at[0] - sin * at[1];
      const y = origin[1] + sin * at[0] + cos * at[1];
      if (x - radius < left) left = x - radius;
      if (x + radius > right) right = x + radius;
      if (y - radius < bottom) bottom = y - radius;
      if (y + radius > top) top = y + radius;
    }
  }
  return [
    [left, bottom],
    [right, top],
  ];
}

/** One outline that leaves a hole unfilled, by a cut of no width. Both run counter-clockwise. */
export function pierced(outer: readonly Vector[], hole: readonly Vector[]): Vector[] {
  const door = leastBy(range(outer.length), (k) => distance(outer[k], hole[0]))!;
  return [...outer.slice(0, door + 1), hole[0], ...hole.toReversed(), ...outer.slice(door)];
}

/** The strokes at 45° that mark a wall along the x axis as fixed. `depth` is signed. */
export function hatching(from: number, to: number, y: number, depth: number): Vector[][] {
  const spacing = Math.max(Math.min(8, Math.abs(depth)), (to - from) / MOST_STROKES);
  const count = Math.max(0, Math.floor((to - from - Math.abs(depth)) / spacing) + 1);
  return range(count).map((k) => {
    const x = from + k * spacing + Math.max(0, -depth);
    return [
      [x, y],
      [x + depth, y + depth],
    ];
  });
}
