import { TURN } from "../../math/angle";
import { boundary } from "../../math/roots";
import type { SizedGear } from "../train";
import { circularPitch, clearanceOf, type Cutter } from "./cutter";
import { involute, involuteAt } from "./involute";

export type Toothing = "external" | "internal" | "rack";

/** What decides a tooth's flanks. */
interface Flanks {
  readonly gear: SizedGear;
  readonly toothing: Toothing;
  readonly cutter: Cutter;
  /** The profile shift in modules, towards the tips: a positive one thickens a tooth. */
  readonly shift: number;
  /** Taken off a tooth's thickness at the pitch circle, as backlash. */
  readonly thinning: number;
  readonly pitch: number;
  readonly base: number;
}

/** One gear's teeth. A level is a radius, or for a rack a height above its pitch line. */
export interface ToothForm extends Flanks {
  readonly tip: number;
  readonly root: number;
  /** Where the involute ends and the fillet begins. */
  readonly foot: number;
  readonly undercut: boolean;
}

/** A level on a flank, and half of the tooth's width there: an angle, or for a rack a length. */
export type FlankPoint = readonly [level: number, half: number];

/** The narrowest top or bottom land, in modules. */
const LEAST_LAND = 0.16;

export const toothingOf = ({ kind, internal }: SizedGear): Toothing =>
  kind === "rack" ? "rack" : internal ? "internal" : "external";

/** The way from root to tip: outwards, or inwards for an internal gear. */
export const outwards = ({ toothing }: Flanks): 1 | -1 => (toothing === "internal" ? -1 : 1);

/** From one tooth to the next, in the measure of a flank point's `half`. */
export const spacingOf = ({ toothing, gear, cutter }: Flanks): number =>
  toothing === "rack" ? circularPitch(cutter) : TURN / gear.teeth;

/** s = m(π/2 + 2x tan φ) at the pitch circle, and the involute turns by inv φ from the base circle. */
export function halfWidthAt(flanks: Flanks, level: number): number {
  const { toothing, cutter, shift, thinning, pitch, base } = flanks;
  const slope = Math.tan(cutter.pressureAngle);
  const half = circularPitch(cutter) / 4 + shift * cutter.module * slope - thinning / 2;
  if (toothing === "rack") return half - level * slope;
  const turned = involuteAt(base, level) - involute(cutter.pressureAngle);
  return half / pitch - outwards(flanks) * turned;
}

/**
 * The point of an external gear's fillet that the cutter's corner leaves where their common normal,
 * which passes through the pitch point, makes an angle with the pitch line: from 90° down to φ.
 */
export function trochoidAt(flanks: Flanks, normal: number): FlankPoint {
  const { cutter, shift, thinning, pitch } = flanks;
  const depth = cutter.dedendum - shift * cutter.module - cutter.corner;
  const along = depth / Math.tan(normal);
  const x = along + cutter.corner * Math.cos(normal);
  const y = pitch - depth - cutter.corner * Math.sin(normal);
  const rolled = (along - cutter.halfLand - thinning / 2) / pitch;
  return [Math.hypot(x, y), spacingOf(flanks) / 2 - Math.atan2(x, y) + rolled];
}

/** The least shift that avoids undercutting: the cutter's flank must end outside the base tangent. */
export const shiftAgainstUndercut = (teeth: number, cutter: Cutter): number =>
  cutter.addendum / cutter.module - (teeth * Math.sin(cutter.pressureAngle) ** 2) / 2;

/** The normal, as in `trochoidAt`, at which the fillet meets the involute. */
export function footNormal(flanks: Flanks): number {
  const { pressureAngle } = flanks.cutter;
  if (!isUndercut(flanks)) return pressureAngle;
  const cutsDeeper = (normal: number): boolean => {
    const [level, half] = trochoidAt(flanks, normal);
    return level < flanks.base || half < halfWidthAt(flanks, level);
  };
  return boundary(cutsDeeper, TURN / 4, pressureAngle);
}

/** A gear's teeth at their full height, or as near to it as they go before they come to a point. */
export function cutTeeth(gear: SizedGear, cutter: Cutter, shift = 0, thinning = 0): ToothForm {
  const toothing = toothingOf(gear);
  const pitch = toothing === "rack" ? 0 : (cutter.module * gear.teeth) / 2;
  const base = pitch * Math.cos(cutter.pressureAngle);
  const flanks = { gear, toothing, cutter, shift, thinning, pitch, base };
  const way = outwards(flanks);
  const middle = pitch + way * shift * cutter.module;
  const halfLand = (LEAST_LAND * cutter.module) / 2 / (pitch || 1);

  let root = middle - way * cutter.dedendum;
  if (toothing === "internal") {
    const open = (level: number): boolean =>
      halfWidthAt(flanks, level) <= spacingOf(flanks) / 2 - halfLand / 4;
    root = asFarAs(open, base, root);
  }
  const foot =
    toothing === "external"
      ? trochoidAt(flanks, footNormal(flanks))[0]
      : root + way * clearanceOf(cutter);
  const blunt = (level: number): boolean => halfWidthAt(flanks, level) >= halfLand;
  const full = middle + way * cutter.addendum;
  const tip = asFarAs(blunt, foot, toothing === "internal" ? Math.max(full, base) : full);
  return { ...flanks, tip, root, foot, undercut: isUndercut(flanks) };
}

const isUndercut = ({ toothing, gear, cutter, shift }: Flanks): boolean =>
  toothing === "external" && shift < shiftAgainstUndercut(gear.teeth, cutter) - 1e-6;

const asFarAs = (holds: (level: number) => boolean, from: number, to: number): number =>
  holds(to) ? to : boundary(holds, from, to);
