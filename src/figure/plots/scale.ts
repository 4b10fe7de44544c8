import { range } from "../../math/numbers";
import { plain } from "../../units/format";
import { ticksOf } from "./first-quadrant";

/** An axis in the unit that is shown. It may be signed, and may run from high to low. */
export interface Scale {
  readonly from: number;
  readonly to: number;
  readonly ticks: readonly number[];
}

const DEGREE_STEPS = [10, 15, 30, 45, 60, 90, 180, 360, 720, 1080, 1800, 3600];

function stepFor(span: number, count: number, unit: string): number {
  const decimal = ticksOf({ title: "", unit: "", most: span }, count)[1];
  if (unit !== "°" || decimal < DEGREE_STEPS[0]) return decimal;
  return DEGREE_STEPS.find((step) => step >= span / Math.floor(count) - 1e-9) ?? decimal;
}

const multiples = (first: number, last: number, step: number): number[] =>
  range(last - first + 1).map((k) => (first + k) * step);

/** Between exactly these ends, with about `count` round steps. */
export function scaleWithin(from: number, to: number, count: number, unit: string): Scale {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const step = stepFor(high - low, count, unit);
  const ticks = multiples(Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9), step);
  return { from, to, ticks };
}

/** Widened to the round values either side. */
export function scaleAround(low: number, high: number, count: number, unit: string): Scale {
  const step = stepFor(high - low || Math.abs(high) || 1, count, unit);
  const first = Math.floor(low / step + 1e-6);
  const ticks = multiples(first, Math.max(Math.ceil(high / step - 1e-6), first + 1), step);
  return { from: ticks[0], to: ticks[ticks.length - 1], ticks };
}

export const tickText = (tick: number, unit: string): string =>
  plain(tick, 7) + (unit === "°" ? unit : "");

export const shareOf = ({ from, to }: Scale, value: number): number => (value - from) / (to - from);
