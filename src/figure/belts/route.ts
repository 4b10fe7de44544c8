import type { BeltRun, Passage } from "../../belts/belt";
import { pitchesOf, tensionAt } from "../../belts/curves";
import { DEGREE } from "../../math/angle";
import { range } from "../../math/numbers";

const ARC_STEP = 3 * DEGREE;
const SPAN_STEPS = 20;

/** The lengths that are drawn of a rope's two ends, in radii of its drum. */
export const TAILS = { haul: 3.4, hold: 2.4 };

/** A place on a belt's way round, whatever view it is seen in. */
export interface Stop {
  /** An index into the run's passages. */
  readonly passage: number;
  /** On that pulley, on the span after it, or on the end of a rope that comes to it. */
  readonly on: "wrap" | "span" | "tail";
  /** How far through that wrap, span or tail it is, from 0 to 1. */
  readonly share: number;
  /** The length of belt before it, along the pitch line, in metres. */
  readonly along: number;
  readonly tension: number | undefined;
}

/** 1 if a pulley turns counter-clockwise with the belt, else −1. */
export const spinOf = (run: BeltRun, { contact }: Passage): number => run.sense * contact.side;

/** The direction from a pulley's centre to the belt, `angle` after the belt comes to it. */
export function bearingOn(run: BeltRun, passage: Passage, angle: number): number {
  const { arrival, side, wrap } = passage.contact;
  // A drum hauls from the left, over its top or under its bottom.
  const reversed = run.path.belt.capstan ? -arrival : arrival + side * wrap;
  return (run.sense > 0 ? arrival : reversed) + spinOf(run, passage) * angle;
}

/** Shares of a wrap, one of which is exactly where the creep arc starts. */
function sharesOf({ contact: { wrap }, creepArc = 0 }: Passage): number[] {
  const steps = Math.ceil(wrap / ARC_STEP);
  const even = range(steps + 1).map((k) => k / steps);
  const start = 1 - creepArc / wrap;
  const isNew = even.every((share) => Math.abs(share - start) > 1e-6);
  return isNew ? [...even, start].sort((a, b) => a - b) : even;
}

/** Stops in the direction of running, from where the belt comes to its driver and back to there. */
export function routeOf(run: BeltRun): Stop[] {
  const { belt, length } = run.path;
  const stops: Stop[] = [];
  let before = 0;
  const straight = (passage: number, on: Stop["on"], span: number, tension?: number): void => {
    for (const share of range(SPAN_STEPS + 1).map((k) => k / SPAN_STEPS)) {
      stops.push({ passage, on, share, along: before + share * span, tension });
    }
    before += span;
  };
  // What a whole number of pitches leaves over hangs in the slack side.
  const spare = belt.pitch === undefined ? 0 : pitchesOf(run)! * belt.pitch - length;
  for (const [k, passage] of run.passages.entries()) {
    const { pitchRadius, wrap } = passage.contact;
    if (belt.capstan) straight(k, "tail", TAILS.haul * pitchRadius, passage.tension?.[0]);
    for (const share of sharesOf(passage)) {
      const along = before + share * wrap * pitchRadius;
      const tension = tensionAt(run, passage, share * wrap);
      stops.push({ passage: k, on: "wrap", share, along, tension });
    }
    before += wrap * pitchRadius;
    const span = belt.capstan ? TAILS.hold * pitchRadius : passage.span + (k === 0 ? spare : 0);
    straight(k, "span", span, passage.tension?.[1]);
  }
  return stops;
}
