import { DEGREE } from "../../math/angle";
import {
  add,
  direction,
  distance,
  dot,
  perpendicular,
  polar,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";

// These only sketch an assembly. Where links cannot meet they give the nearest miss, so that the
// solver still has a scene to refuse in its own words.

export type Side = 1 | -1;

const leg = (hypotenuse: number, other: number): number =>
  Math.sqrt(Math.max(0, hypotenuse ** 2 - other ** 2));

export const crankPin = (pivot: Vector, crank: number, degrees: number): Vector =>
  add(pivot, polar(crank, degrees * DEGREE));

/** The pin at `near` from `from` and `far` from `to`. Side 1 is the left, looking towards `to`. */
export function knee(from: Vector, near: number, to: Vector, far: number, side: Side): Vector {
  const span = distance(from, to);
  const axis = direction(subtract(to, from));
  const along = span > 0 ? (near ** 2 - far ** 2 + span ** 2) / (2 * span) : 0;
  return add(add(from, scale(axis, along)), scale(perpendicular(axis), side * leg(near, along)));
}

/** A line of stroke. Its axis points right or up. */
export interface Stroke {
  readonly through: Vector;
  readonly axis: Vector;
}

export const strokeOf = (through: Vector, vertical: boolean): Stroke => ({
  through,
  axis: vertical ? [0, 1] : [1, 0],
});

/** Where a rod from `pin` meets a line of stroke. Side 1 is the further along its axis. */
export function sliderPin(pin: Vector, rod: number, { through, axis }: Stroke, side: Side): Vector {
  const foot = add(through, scale(axis, dot(subtract(pin, through), axis)));
  return add(foot, scale(axis, side * leg(rod, distance(pin, foot))));
}

/** The word for a direction, to stand before a point's name: "above", "left of". */
export function bearing([x, y]: Vector): string {
  if (Math.abs(x) > Math.abs(y)) return x > 0 ? "right of" : "left of";
  return y > 0 ? "above" : "below";
}
