import { largest } from "../math/numbers";
import { Closure } from "./closure";
import type { Misfit } from "./fault";
import { feedInputs } from "./inputs";
import type { Plan } from "./plan";
import { Poses } from "./poses";

/** A group whose margin is within this of zero is singular, as far as rounding can tell. */
export const SINGULAR = 1e-12;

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
  private readonly checks: { body: number; closure: Closure }[];

  constructor(readonly plan: Plan) {
    this.pose = new Poses(plan, 1);
    this.checks = plan.redundant ? checksOf(plan) : [];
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
    const margins = groups.map(({ margin }) => margin[0]);
    const margin = Math.min(1, ...margins);
    return {
      travel: travel[0],
      values: coordinates.map(({ value }) => value[0]),
      rates: coordinates.map(({ rate }) => rate[0]),
      accelerations: coordinates.map(({ acceleration }) => acceleration[0]),
      branches: groups.map(({ branch }) => branch[0]),
      margins,
      margin: Number.isNaN(margin) ? -1 : margin,
    };
  }

  /** The worst misfit of a redundant chain in the pose last solved, where one matters. */
  misfit(): Misfit | undefined {
    // Near a singular pose, rounding grows as the determinant shrinks.
    const margin = Math.min(1, ...this.pose.groups.map((group) => group.margin[0]));
    let worst: Misfit | undefined;
    for (const { body, closure } of this.checks) {
      closure.measurePosition(this.pose, 0);
      const gap = Math.hypot(...closure.residual);
      const allowed = FIT + 1e-14 / Math.sqrt(Math.max(margin, 1e-16));
      if (!(gap <= (worst?.gap ?? allowed))) worst = { body, gap };
    }
    return worst;
  }

  /** A change in a coordinate, in radians or as a share of the chain's size. */
  scaled(coordinate: number, change: number, near: Waypoint): number {
    const { kind, scale } = this.plan.skeleton.coordinates[coordinate];
    const far =
      kind === "position" ? Math.abs(near.values[coordinate] - this.sketch(coordinate)) : 0;
    return Math.abs(change) / Math.max(scale, far);
  }

  /** The travel in which the fastest link turns a radian. */
  pace(at: Waypoint): number {
    const { shaping } = this.plan.skeleton;
    return 1 / largest(shaping.map((each) => this.scaled(each, at.rates[each], at)));
  }

  /** How far some coordinates of a waypoint lie from where an earlier one predicts. */
  surprise(from: Waypoint, to: Waypoint, coordinates: readonly number[]): number {
    const gaps = coordinates.map((each) =>
      this.scaled(each, to.values[each] - predict(from, each, to.travel), from),
    );
    return Math.max(0, ...gaps);
  }

  private sketch(coordinate: number): number {
    return this.plan.skeleton.coordinates[coordinate].sketch;
  }
}

/** Every arm and every coupling, each as an equation of its own. */
function checksOf({ skeleton }: Plan): { body: number; closure: Closure }[] {
  const arms = skeleton.arms.map((arm) => ({
    body: arm.body,
    closure: new Closure(skeleton, [{ ...arm, legs: [{ arm, sign: 1 }] }], [], []),
  }));
  const couplings = [...skeleton.couplings, ...skeleton.driveEquations].map((equation) => ({
    body: skeleton.coordinates[equation.terms.at(-1)!.coordinate].body,
    closure: new Closure(skeleton, [], [equation], []),
  }));
  return [...arms, ...couplings];
}
