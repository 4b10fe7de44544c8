import { clamp } from "./numbers";
import type { Vector } from "./vector";

/** Everything within `radius` of a segment. */
export interface Capsule {
  readonly from: Vector;
  readonly to: Vector;
  readonly radius: number;
}

export function distanceToSegment(point: Vector, from: Vector, to: Vector): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const px = point[0] - from[0];
  const py = point[1] - from[1];
  const share = clamp((px * dx + py * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.sqrt((px - share * dx) ** 2 + (py - share * dy) ** 2);
}

/** Whether any of a capsule is nearer to a point than `distance`. */
export const reaches = ({ from, to, radius }: Capsule, point: Vector, distance: number): boolean =>
  distanceToSegment(point, from, to) < radius + distance;

/** How deeply two capsules overlap, or 0. */
export function overlap(a: Capsule, b: Capsule): number {
  if (apartAlong(0, a, b) || apartAlong(1, a, b)) return 0;
  const gap =
    straddles(a, b) && straddles(b, a)
      ? 0
      : Math.min(
          distanceToSegment(a.from, b.from, b.to),
          distanceToSegment(a.to, b.from, b.to),
          distanceToSegment(b.from, a.from, a.to),
          distanceToSegment(b.to, a.from, a.to),
        );
  return Math.max(0, a.radius + b.radius - gap);
}

/** Most pairs are told apart by their extents along one axis, which is far quicker. */
function apartAlong(axis: 0 | 1, a: Capsule, b: Capsule): boolean {
  const middles = Math.abs(a.from[axis] + a.to[axis] - b.from[axis] - b.to[axis]);
  const lengths = Math.abs(a.to[axis] - a.from[axis]) + Math.abs(b.to[axis] - b.from[axis]);
  return middles - lengths > 2 * (a.radius + b.radius);
}

/** Whether the ends of `b` lie on opposite sides of the line through `a`. */
function straddles(a: Capsule, b: Capsule): boolean {
  const side = (point: Vector): number =>
    (a.to[0] - a.from[0]) * (point[1] - a.from[1]) - (a.to[1] - a.from[1]) * (point[0] - a.from[0]);
  return side(b.from) * side(b.to) < 0;
}
