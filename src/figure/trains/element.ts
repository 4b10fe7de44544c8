import type { Capsule } from "../../math/capsule";
import type { Placement, Vector } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import type { Shaft } from "../../scene/shafts";
import { polygon, type Shape } from "../figure";
import { inksOf, type GearStyle } from "../gears/piece";
import { placed, slab } from "../outlines";
import type { Ink } from "../palette";

/** Shapes at one height above the page, in pixels from the world's origin. */
export interface Solid {
  readonly depth: number;
  readonly shapes: readonly Shape[];
}

/** The free end of a shaft, where its sense is shown. */
export interface ShaftEnd {
  /** Its x axis points out along the shaft. */
  readonly place: Placement;
  /** +1 if positive spin is counter-clockwise when seen from this end, else −1. */
  readonly facing: number;
  /** The side, +1 for its left, on which its sense is written. */
  readonly side: number;
  readonly radius: number;
}

/** A worm, bevel or cage in one pose, seen from the side. */
export interface Sight {
  readonly solids: readonly Solid[];
  readonly capsules: readonly Capsule[];
  readonly end: ShaftEnd | undefined;
  /** What its name points at, and the way in which the name would rather stand off. */
  readonly tag: { readonly at: Vector; readonly towards: number };
  /** The place on it to which a line leads from there, if its name must stand far off. */
  readonly leader?: Vector;
}

export interface Element {
  readonly name: string;
  /** Points that enclose it in a pose, without the cost of drawing it. */
  bounds(pose: Pose): Vector[];
  seen(pose: Pose): Sight;
}

export interface Kit extends GearStyle {
  readonly mechanism: Mechanism;
  readonly shafts: ReadonlyMap<string, Shaft>;
  readonly held: ReadonlySet<string>;
}

export const inksFor = (kit: Kit, name: string): { line: Ink; fill: Ink; wash: Ink } =>
  inksOf(kit.colours[kit.mechanism.bodyNamed(name)], kit.held.has(name));

/** A length of shaft that lies in the figure's plane. */
export function shaftAlong(
  kit: Kit,
  name: string,
  axis: Placement,
  [from, to]: readonly [number, number],
  radius: number,
): Shape {
  const { line, fill } = inksFor(kit, name);
  const outline = placed(axis, slab(Math.min(from, to), Math.max(from, to), radius, radius / 3));
  return polygon(outline, { fill, stroke: line, width: kit.outline });
}

/** The corners of a box along an axis. */
export const cornersAlong = (axis: Placement, from: number, to: number, half: number): Vector[] =>
  placed(axis, [
    [from, -half],
    [to, -half],
    [to, half],
    [from, half],
  ]);

/** The side of a shaft, +1 for its left, on which its sense is written: below, or else to the right. */
export const senseSideOf = ({ angle }: Placement): number =>
  Math.cos(angle) + 0.1 * Math.sin(angle) < 0 ? 1 : -1;
