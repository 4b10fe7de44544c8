import { boundary } from "../math/roots";

/** One pulley and the span after it, in the direction of running. The driver's comes first. */
export interface Stage {
  /** The rise in tension that the pulley's load asks for. */
  readonly pull: number;
  /** e^(μ′θ), the greatest ratio of tensions that it can hold. Infinite if friction is unknown. */
  readonly grip: number;
  readonly span: number;
}

/** Tensions here are net of the centrifugal tension, which presses on no pulley. */
export interface Tensions {
  /** In the span after each pulley. */
  readonly spans: readonly number[];
  /** Whether the belt slides over the whole of each pulley. */
  readonly slides: readonly boolean[];
}

const meanOf = (stages: readonly Stage[], spans: readonly number[]): number =>
  spans.reduce((sum, tension, k) => sum + tension * stages[k].span, 0) /
  stages.reduce((sum, { span }) => sum + span, 0);

/** The tension steps by each pulley's pull, and its mean over the spans, by length, is given. */
export function steppedTensions(stages: readonly Stage[], mean: number): number[] {
  let tension = 0;
  const steps = stages.map(({ pull }, k) => (k === 0 ? 0 : (tension += pull)));
  const slack = mean - meanOf(stages, steps);
  return steps.map((step) => slack + step);
}

const holds = (a: number, b: number, grip: number): boolean =>
  Math.min(a, b) > 0 && Math.max(a, b) <= grip * Math.min(a, b) * (1 + 1e-12);

/** How many times the present loads the belt can carry before it slides anywhere. */
export function loadFactor(stages: readonly Stage[], mean: number): number {
  if (mean <= 0) return 0;
  // T = mean + λd in each span, and T_high ≤ grip × T_low at each pulley.
  const swings = steppedTensions(stages, 0);
  return stages.reduce((least, { grip }, k) => {
    const ends = [swings.at(k - 1)!, swings[k]];
    const excess = Math.max(...ends) / grip - Math.min(...ends);
    return excess > 0 ? Math.min(least, (mean * (1 - 1 / grip)) / excess) : least;
  }, Infinity);
}

/** Round the loop from the slack side, each pulley taking its share of load or what it can hold. */
function walk(stages: readonly Stage[], slack: number, share: number): Tensions {
  const spans = [slack];
  const slides = [false];
  for (const { pull, grip } of stages.slice(1)) {
    const arriving = spans[spans.length - 1];
    const wanted = arriving + share * pull;
    const most = grip === Infinity ? Infinity : arriving * grip;
    const leaving = Math.max(arriving / grip, Math.min(wanted, most));
    spans.push(leaving);
    slides.push(leaving !== wanted);
  }
  return { spans, slides };
}

/** Every tension rises with the slack side's, so bisection finds the one with the right mean. */
function settle(stages: readonly Stage[], mean: number, share: number): Tensions {
  const isLow = (slack: number): boolean =>
    meanOf(stages, walk(stages, slack, share).spans) <= mean;
  const pulls = stages.reduce((sum, { pull }) => sum + Math.abs(pull), 0);
  return walk(stages, boundary(isLow, 0, mean + pulls), share);
}

/**
 * The steady tensions. A pulley that asks for more than it can hold takes its limiting ratio.
 * If the driver cannot hold what the others then take, they all take the same share of their loads.
 */
export function tensionsOf(stages: readonly Stage[], mean: number): Tensions {
  if (mean <= 0) return { spans: stages.map(() => mean), slides: stages.map(() => true) };
  const spans = steppedTensions(stages, mean);
  if (stages.every(({ grip }, k) => holds(spans.at(k - 1)!, spans[k], grip))) {
    return { spans, slides: stages.map(() => false) };
  }
  const driverHolds = ({ spans: each }: Tensions): boolean =>
    holds(each[0], each[each.length - 1], stages[0].grip);
  const limited = settle(stages, mean, 1);
  if (driverHolds(limited)) return limited;
  const share = boundary((trial) => driverHolds(settle(stages, mean, trial)), 0, 1);
  const stalled = settle(stages, mean, share);
  return { spans: stalled.spans, slides: stalled.slides.with(0, true) };
}
