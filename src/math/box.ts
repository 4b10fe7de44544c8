import type { Vector } from "./vector";

export interface Box {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

/** The least box round those of the points that are finite. */
export function boxAround(points: Iterable<Vector>): Box {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    if (!Number.isFinite(x + y)) continue;
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return { left, bottom, right, top };
}

export const widthOf = (box: Box): number => box.right - box.left;

/** Clockwise from the top left, as people go round a page. */
export const cornersOf = ({ left, bottom, right, top }: Box): Vector[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

export const heightOf = (box: Box): number => box.top - box.bottom;

export const centreOf = (box: Box): Vector => [
  (box.left + box.right) / 2,
  (box.bottom + box.top) / 2,
];

/** A negative margin grows the box. */
export const inset = (box: Box, margin: number): Box => ({
  left: box.left + margin,
  bottom: box.bottom + margin,
  right: box.right - margin,
  top: box.top - margin,
});

export const contains = (box: Box, at: Vector): boolean =>
  at[0] >= box.left && at[0] <= box.right && at[1] >= box.bottom && at[1] <= box.top;

/** The part of a segment that lies in the box, if any does (Liang and Barsky). */
export function clipSegment(box: Box, from: Vector, to: Vector): [Vector, Vector] | undefined {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  let [enter, leave] = [0, 1];
  const walls = [
    [-dx, from[0] - box.left],
    [dx, box.right - from[0]],
    [-dy, from[1] - box.bottom],
    [dy, box.top - from[1]],
  ];
  for (const [approach, room] of walls) {
    if (approach === 0 && room < 0) return undefined;
    if (approach < 0) enter = Math.max(enter, room / approach);
    if (approach > 0) leave = Math.min(leave, room / approach);
  }
  const at = (share: number): Vector => [from[0] + share * dx, from[1] + share * dy];
  return enter <= leave && Number.isFinite(dx + dy) ? [at(enter), at(leave)] : undefined;
}
