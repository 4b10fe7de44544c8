import type { Vector } from "../math/vector";
import type { BodyEntry } from "./scene";

export const GEAR_KINDS = ["spur", "helical", "bevel", "worm", "rack"] as const;

export const MOST_TEETH = 2000;

export const MOST_PLANETS = 24;

export interface Gear extends BodyEntry {
  readonly kind: (typeof GEAR_KINDS)[number];
  /** A worm's starts. Unstated, the centre distances give it. */
  readonly teeth: number | undefined;
  /** In metres, like every length. Unstated, it comes from a mate. */
  readonly module: number | undefined;
  readonly pressureAngle: number | undefined;
  /** A helical gear's, positive for a right hand. It changes only the drawing. */
  readonly helixAngle: number | undefined;
  readonly internal: boolean;
  /** A place, or any point's name. */
  readonly at: Vector | string | undefined;
  readonly coaxial: string | undefined;
  /** The arm or link on which it is a planet. */
  readonly carrier: string | undefined;
  /** How many planets like it are drawn. */
  readonly count: number;
  /** `side: far` on a bevel, or `hand: left` on a worm. */
  readonly reversed: boolean;
}

/** A planet carrier. */
export interface Arm extends BodyEntry {
  readonly at: Vector | string | undefined;
  readonly coaxial: string | undefined;
  /** The arm or link on which it is itself a planet. */
  readonly carrier: string | undefined;
}

export interface Mesh {
  readonly line: number;
  readonly gears: readonly [string, string];
}
