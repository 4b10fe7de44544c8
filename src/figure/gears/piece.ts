import { TURN } from "../../math/angle";
import type { Capsule } from "../../math/capsule";
import { range } from "../../math/numbers";
import { ORIGIN, polar, toWorld, type Placement, type Vector } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { circle, type Shape } from "../figure";
import type { Colour, Ink } from "../palette";
import type { Viewport } from "../viewport";

/** What every piece of one drawing shares. Sizes are in pixels. */
export interface GearStyle {
  /** Pixels for a metre. */
  readonly scale: number;
  readonly colours: readonly Colour[];
  readonly outline: number;
  readonly toothLine: number;
  /** The radius of a shaft. */
  readonly pin: number;
}

/** A wheel, ring, rack, arm or guide, in pixels in its own frame. */
export interface Piece {
  readonly kind: "wheel" | "ring" | "rack" | "arm" | "guide";
  readonly body: number;
  /** Larger is nearer the reader. */
  readonly depth: number;
  /** Where it lies in the world, in metres. */
  frameIn(pose: Pose): Placement;
  readonly capsules: readonly Capsule[];
  /** Made when first drawn, since most drafts of a figure are only measured. */
  shapes(): Shape[];
  /** Its edge alone: a halo, a shadow's rim or a hidden line. */
  edge(): readonly (readonly Vector[])[];
  /** What its caption says. Further planets and guides have none. */
  readonly caption?: { readonly name: string; readonly teeth?: number; readonly held: boolean };
  /** The radii between which its face is free for a caption or an arrow. */
  readonly face: readonly [inner: number, outer: number];
  /** A wheel's root radius: a caption may stray on to its rim as far as this. */
  readonly root?: number;
  /** Which way from an arm's axis its arrow is best placed. */
  readonly aim?: number;
  /** Whether an arm lies in front of its planets. */
  readonly inFront?: boolean;
  /** A stretch of an arm that is always in sight, along which its name can be written. */
  readonly bar?: readonly [Vector, Vector];
  /** The radius of all of it. For a rack, how far its back lies below its pitch line. */
  readonly radius: number;
  /** The sign of its motion: counter-clockwise, or for a rack along its x axis. */
  senseIn(pose: Pose): number;
}

/** A shaft is at most this share of its wheel's root radius. */
export const PIN_SHARE = 0.19;

/** Slower than this share of the driver's speed is standing still. */
const STILL = 1e-9;

export function signOfRate(rate: number, pose: Pose): number {
  const driver = pose.skeleton.chain.drives[0];
  return Math.abs(rate) > STILL * Math.abs(driver.speed) ? Math.sign(rate) : 0;
}

export const discAt = (at: Vector, radius: number): Capsule => ({ from: at, to: at, radius });

/** The room taken by the band between two radii. */
export function hoop(inner: number, outer: number): Capsule[] {
  const sides = 28;
  const corner = (k: number): Vector => polar((inner + outer) / 2, (k * TURN) / sides);
  return range(sides).map((k) => ({
    from: corner(k),
    to: corner(k + 1),
    radius: (outer - inner) / 2,
  }));
}

export const placedCapsule = (frame: Placement, { from, to, radius }: Capsule): Capsule => ({
  from: toWorld(frame, from),
  to: toWorld(frame, to),
  radius,
});

/** The end of a shaft, with a dot on its axis. */
export const shaftEnd = (radius: number, style: GearStyle, at: Vector = ORIGIN): Shape[] => [
  circle(at, radius, { fill: "card", stroke: "text", width: 0.8 * style.outline }),
  circle(at, 0.3 * radius, { fill: "text" }),
];

/** A held member has the ground's colours. */
export const inksOf = (colour: Colour, held: boolean): { line: Ink; fill: Ink; wash: Ink } =>
  held
    ? { line: "quiet", fill: "ground", wash: "ground" }
    : { line: colour, fill: `${colour} fill`, wash: `${colour} wash` };

/** Works a value out when it is first needed. */
export function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

/** The room that a piece takes in the figure. */
export function roomOf(piece: Piece, pose: Pose, viewport: Viewport): Capsule[] {
  const place = viewport.place(piece.frameIn(pose));
  return piece.capsules.map((each) => placedCapsule(place, each));
}
