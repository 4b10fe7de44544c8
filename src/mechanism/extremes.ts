import { leastBy, modulo } from "../math/numbers";
import { root } from "../math/roots";
import type { Motion } from "../solver/motion";
import type { Cycle } from "./cycle";

export interface Extreme {
  readonly travel: number;
  readonly value: number;
}

/** The two ends of a slider's stroke or a rocker's swing. */
export interface Extremes {
  readonly least: Extreme;
  readonly greatest: Extreme;
  /** The longer time between the two over the shorter, when the motion goes round and repeats. */
  readonly timeRatio: number | null;
}

/** The extremes of one coordinate over the cycle, at the roots of its rate. */
export function extremesOf(motion: Motion, cycle: Cycle, coordinate: number): Extremes {
  const { period } = motion.survey;
  const travels = cycle.samples();
  const last = travels.length - 1;
  // Going on past the end catches a turning point that rounding hides at the seam.
  if (period) travels.push(travels[last] + 1e-6 * cycle.size);
  const { value, rate } = motion.posesAt(travels, "unit").coordinates[coordinate];
  const { scale } = motion.skeleton.coordinates[coordinate];
  const single = motion.poses(1);
  const rateAt = (travel: number): number => {
    single.travel[0] = travel;
    return motion.solve(single, "unit").coordinates[coordinate].rate[0];
  };

  const still = value.every((each) => Math.abs(each - value[0]) < 1e-9 * scale);
  const turns: Extreme[] = [];
  for (let i = 1; i < travels.length && !still; i++) {
    if (!(rate[i - 1] * rate[i] <= 0)) continue;
    const travel = root(rateAt, travels[i - 1], travels[i]);
    rateAt(travel);
    turns.push({ travel, value: single.coordinates[coordinate].value[0] });
  }
  const ends = [0, last].map((i) => ({ travel: travels[i], value: value[i] }));
  const returns = period && Math.abs(period.gains[coordinate]) < 1e-6 * scale && turns.length > 1;
  const candidates = returns ? turns : [...turns, ...ends];
  const least = leastBy(candidates, (each) => each.value)!;
  const greatest = leastBy(candidates, (each) => -each.value)!;
  const timeRatio = returns ? timeRatioOf(turns, least.value, greatest.value, cycle.size) : null;
  return { least, greatest, timeRatio };
}

/**
 * The quickest passage from one end to the other, against the rest of one stroke there and back.
 * That also settles a motion that touches an end twice, or makes several strokes in a cycle.
 */
function timeRatioOf(turns: Extreme[], least: number, greatest: number, cycle: number): number {
  const stroke = greatest - least;
  const visits = turns.filter(
    ({ value }) => Math.min(value - least, greatest - value) < 1e-9 * stroke,
  );
  const passages = visits.flatMap((from, index) => {
    const to = visits[(index + 1) % visits.length];
    return Math.abs(to.value - from.value) > stroke / 2
      ? [modulo(to.travel - from.travel, cycle)]
      : [];
  });
  const thereAndBack = (2 * cycle) / passages.length;
  return thereAndBack / Math.min(...passages) - 1;
}
