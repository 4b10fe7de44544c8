import { TURN } from "../../math/angle";

/** The basic rack that generates every gear of a set that mesh together. Lengths are in metres. */
export interface Cutter {
  readonly module: number;
  readonly pressureAngle: number;
  /** Of the teeth that it cuts. */
  readonly addendum: number;
  readonly dedendum: number;
  /** The radius of the corners of its own teeth. */
  readonly corner: number;
  /** Half of the flat between those corners. */
  readonly halfLand: number;
}

/** Full depth: an addendum of m and a dedendum of 1.25 m, or less where steep flanks would meet. */
export function cutterOf(module: number, pressureAngle: number): Cutter {
  const halfTooth = (TURN * module) / 8;
  const dedendum = Math.min(1.25 * module, (0.95 * halfTooth) / Math.tan(pressureAngle));
  const addendum = dedendum / 1.25;
  const halfTip = halfTooth - dedendum * Math.tan(pressureAngle);
  // A corner of radius ρ takes ρ(1 − sin φ) off the flank's height and ρ(1 − sin φ)/cos φ off the tip.
  const rise = 1 - Math.sin(pressureAngle);
  const corner = Math.min(dedendum - addendum, halfTip * Math.cos(pressureAngle)) / rise;
  const halfLand = halfTip - (corner * rise) / Math.cos(pressureAngle);
  return { module, pressureAngle, addendum, dedendum, corner, halfLand };
}

export const circularPitch = ({ module }: Cutter): number => Math.PI * module;

/** The distance between like flanks along the line of action. */
export const basePitch = (cutter: Cutter): number =>
  circularPitch(cutter) * Math.cos(cutter.pressureAngle);

export const clearanceOf = ({ addendum, dedendum }: Cutter): number => dedendum - addendum;
