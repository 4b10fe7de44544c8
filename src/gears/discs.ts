import type { CutGear } from "./train";

/** The room that a wheel takes about its axis. A ring leaves a hollow. */
export interface Disc {
  readonly inner: number;
  readonly outer: number;
}

export const pitchRadius = ({ teeth, module }: CutGear): number => (teeth * module) / 2;

/** A worm's diameter is free. Ten modules is a common choice. */
export const wormRadius = ({ module }: CutGear): number => 5 * module;

export const wormLength = (worm: CutGear): number => 6 * Math.PI * worm.module;

/** The standard distance between the centres of two wheels in mesh. */
export const standardDistance = ([a, b]: readonly [CutGear, CutGear]): number =>
  Math.abs(pitchRadius(a) + (a.internal || b.internal ? -1 : 1) * pitchRadius(b));

/** Out to the tips of its teeth, one module from the pitch circle, or to a ring's rim. */
export function discOf(gear: CutGear): Disc {
  const radius = pitchRadius(gear);
  if (!gear.internal) return { inner: 0, outer: radius + gear.module };
  return { inner: radius - gear.module, outer: radius + Math.max(4 * gear.module, radius / 10) };
}

/** How deeply two discs overlap with their centres so far apart. Negative is their clearance. */
export const depthOfOverlap = (a: Disc, b: Disc, apart: number): number =>
  Math.min(
    a.outer + b.outer - apart,
    a.inner > 0 ? apart + b.outer - a.inner : Infinity,
    b.inner > 0 ? apart + a.outer - b.inner : Infinity,
  );
