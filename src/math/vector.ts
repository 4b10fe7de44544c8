/** A point or a direction in the plane: x right, y up. */
export type Vector = readonly [x: number, y: number];

export const ORIGIN: Vector = [0, 0];

export const add = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1]];

export const subtract = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1]];

export const scale = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1];

export const cross = (a: Vector, b: Vector): number => a[0] * b[1] - a[1] * b[0];

/** `Math.hypot` is many times slower, and guards against sizes that no scene may have. */
const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);

export const magnitude = (a: Vector): number => lengthOf(a[0], a[1]);

export const distance = (a: Vector, b: Vector): number => lengthOf(a[0] - b[0], a[1] - b[1]);

/** The angle from the x axis, in (−π, π]. */
export const heading = (a: Vector): number => Math.atan2(a[1], a[0]);

/** From 0 to π. */
export const angleBetween = (a: Vector, b: Vector): number =>
  Math.atan2(Math.abs(cross(a, b)), dot(a, b));

/** Turned a quarter turn counter-clockwise. */
export const perpendicular = (a: Vector): Vector => [-a[1], a[0]];

export const polar = (radius: number, angle: number): Vector => [
  radius * Math.cos(angle),
  radius * Math.sin(angle),
];

export function rotate(a: Vector, angle: number): Vector {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return [a[0] * cos - a[1] * sin, a[0] * sin + a[1] * cos];
}

/** The unit vector along `a`, or the x axis when `a` has no length. */
export function direction(a: Vector): Vector {
  const length = magnitude(a);
  return length > 0 ? scale(a, 1 / length) : [1, 0];
}

export const between = (a: Vector, b: Vector, share: number): Vector =>
  add(a, scale(subtract(b, a), share));

/** Where a body lies: its origin, and the angle of its x axis. */
export interface Placement {
  readonly origin: Vector;
  readonly angle: number;
}

export const toWorld = (frame: Placement, local: Vector): Vector =>
  add(frame.origin, rotate(local, frame.angle));

export const toLocal = (frame: Placement, world: Vector): Vector =>
  rotate(subtract(world, frame.origin), -frame.angle);
