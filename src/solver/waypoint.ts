import { SINGULAR } from "./groups/tolerance";
import { feedInputs } from "./inputs";
import { worstMisfit, type Misfit } from "./misfit";
import type { Plan } from "./plan";
import { Poses } from "./poses";

/** Redundant links must fit to this share of the chain's size. */
const FIT = 1e-9;

/** A solved pose that is kept, to say which assembly holds near it. Rates are by travel. */
export interface Waypoint {
  readonly travel: number;
  readonly values: readonly number[];
  readonly rates: readonly number[];
  readonly accelerations: readonly number[];
  readonly branches: readonly number[];
  readonly margins: readonly number[];
  /** The least margin, or −1 where a group has no answer. */
  readonly margin: number;
  /** The travel in which the fastest link turns a radian. */
  readonly pace: number;
}

/** Taylor's series from a waypoint. */
export function predict(from: Waypoint, coordinate: number, travel: number): number {
  const step = travel - from.travel;
  const rate = from.rates[coordinate] + 0.5 * step * from.accelerations[coordinate];
  return from.values[coordinate] + step * rate;
}

/** Solves single poses, for assembling a chain and for walking its cycle. */
export class Probe {
  readonly pose: Poses;

  constructor(readonly plan: Plan) {
    this.pose = new Poses(plan, 1);
  }

  moveTo(travel: number): void {
    this.pose.travel[0] = travel;
    feedInputs(this.plan.skeleton, this.pose, "unit");
  }

  /** The pose at `travel` that a nearby waypoint leads to. */
  solve(travel: number, from: Waypoint, branches = from.branches): Waypoint {
    const { plan, pose } = this;
    this.moveTo(travel);
    for (const { slot, coordinates } of plan.groups) {
      pose.groups[slot].branch[0] = branches[slot];
      for (const each of coordinates) pose.coordinates[each].value[0] = predict(from, each, travel);
    }
    for (const step of plan.steps) step.solve(pose);
    return this.waypoint();
  }

  waypoint(): Waypoint {
    const { coordinates, groups, travel } = this.pose;
    const values = new Array<number>(coordinates.length);
    const rates = new Array<number>(coordinates.length);
    const accelerations = new Array<number>(coordinates.length);
    for (let each = 0; each < coordinates.length; each++) {
      values[each] = coordinates[each].value[0];
      rates[each] = coordinates[each].rate[0];
      accelerations[each] = coordinates[each].acceleration[0];
    }
    const branches = new Array<number>(groups.length);
    const margins = new Array<number>(groups.length);
    let margin = 1;
    for (let slot = 0; slot < groups.length; slot++) {
      branches[slot] = groups[slot].branch[0];
      margins[slot] = groups[slot].margin[0];
      margin = Math.min(margin, margins[slot]);
    }
    if (Number.isNaN(margin)) margin = -1;
    const pace = this.paceOf(values, rates);
    return { travel: travel[0], values, rates, accelerations, branches, margins, margin, pace };
  }

  /** For each group, the margin that counts as zero in the pose last solved. */
  tolerances(): number[] {
    return this.plan.groups.map((group) => group.tolerance?.(this.pose) ?? SINGULAR);
  }

  /** The worst misfit of a redundant chain in the pose last solved, where one matters. */
  misfit(): Misfit | undefined {
    if (!this.plan.redundant) return undefined;
    const worst = worstMisfit(this.plan.skeleton, this.pose, 0);
    if (worst.gap <= FIT) return undefined;
    // Near a singular pose, rounding grows as the determinant shrinks.
    const margin = Math.min(1, ...this.pose.groups.map((group) => group.margin[0]));
    return worst.gap <= FIT + 1e-14 / Math.sqrt(Math.max(margin, 1e-16)) ? undefined : worst;
  }

  /** How much of a coordinate counts as a radian: 1, the chain's size, or a far slider's distance. */
  scaleOf(coordinate: number, values: readonly number[]): number {
    const { kind, scale, sketch } = this.plan.skeleton.coordinates[coordinate];
    return kind === "position" ? Math.max(scale, Math.abs(values[coordinate] - sketch)) : scale;
  }

  /** How far some coordinates of a waypoint lie from where an earlier one predicts. */
  surprise(from: Waypoint, to: Waypoint, coordinates: readonly number[]): number {
    let most = 0;
    for (const each of coordinates) {
      const gap = Math.abs(to.values[each] - predict(from, each, to.travel));
      most = Math.max(most, gap / this.scaleOf(each, from.values));
    }
    return most;
  }

  private paceOf(values: readonly number[], rates: readonly number[]): number {
    let fastest = 0;
    for (const each of this.plan.skeleton.shaping) {
      const rate = Math.abs(rates[each]) / this.scaleOf(each, values);
      if (rate > fastest && rate < Infinity) fastest = rate;
    }
    return 1 / fastest;
  }
}
