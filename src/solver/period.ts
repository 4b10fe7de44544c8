import { TURN } from "../math/angle";
import { root } from "../math/roots";
import type { Probe, Waypoint } from "./waypoint";

/** The least travel that brings every link and slider back to its pose. */
export interface Period {
  readonly travel: number;
  /** What each coordinate gains in that travel: whole turns for a link, anything for a wheel. */
  readonly gains: readonly number[];
}

/** The period, if the chain passes through its starting pose between two waypoints. */
export function periodWithin(
  probe: Probe,
  start: Waypoint,
  before: Waypoint,
  after: Waypoint,
): Period | undefined {
  const { shaping, linkAngles, coordinates } = probe.plan.skeleton;
  const isBack = (valueOf: (coordinate: number) => number, tolerance: number): boolean =>
    shaping.every((each) => {
      const gain = valueOf(each) - start.values[each];
      const turns = coordinates[each].kind === "angle" ? Math.round(gain / TURN) : 0;
      return Math.abs(gain - turns * TURN) < tolerance * coordinates[each].scale;
    });

  // Any link that has just made a whole number of turns says when to compare the others.
  for (const crank of linkAngles) {
    const from = before.values[crank] - start.values[crank];
    const to = after.values[crank] - start.values[crank];
    const whole = TURN * Math.trunc(to / TURN);
    if (Math.abs(whole) <= Math.abs(from)) continue;
    const share = (whole - from) / (to - from);
    const estimate = (each: number): number =>
      before.values[each] + share * (after.values[each] - before.values[each]);
    if (!isBack(estimate, 0.05)) continue;

    const solve = (travel: number): Waypoint => probe.solve(travel, after);
    const target = start.values[crank] + whole;
    const end = solve(root((t) => solve(t).values[crank] - target, before.travel, after.travel));
    if (!isBack((each) => end.values[each], 1e-8)) continue;
    const gains = end.values.map((value, each) => value - start.values[each]);
    return { travel: end.travel - start.travel, gains };
  }
  return undefined;
}

/** How many turns the slowest crank has made between two waypoints, or 0 without a crank. */
export function slowestTurns(probe: Probe, start: Waypoint, now: Waypoint): number {
  let least = Infinity;
  for (const each of probe.plan.skeleton.linkAngles) {
    const made = Math.abs(now.values[each] - start.values[each]) / TURN;
    // One that is geared to the driver is a crank even before its first turn is done.
    const geared = start.rates[each] !== 0 && now.rates[each] === start.rates[each];
    if (made >= 1 || geared) least = Math.min(least, made);
  }
  return least < Infinity ? least : 0;
}
