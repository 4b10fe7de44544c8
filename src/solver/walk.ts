import { boundary } from "../math/roots";
import type { Slide } from "./chain";
import { ChainFault } from "./fault";
import type { Group } from "./groups/step";
import { SINGULAR } from "./groups/tolerance";
import type { Probe, Waypoint } from "./waypoint";

/** No link turns further than this between waypoints, in radians. */
const STRIDE = 0.05;
/** How far past a change point the walk lands, in the same measure. */
const HOP = 0.004;
/** Groups with less margin than this are so near their change points as to share one hop. */
const NEARLY_SINGULAR = 1e-6;
/** A slider this many sizes of the chain from its sketch is taken to be running away for ever. */
const RUNAWAY = 100;
/** How many times wider, or narrower, tolerances grow once a singular pose has been judged. */
const LEANING = 3;
const MOST_WAYPOINTS = 60_000;

/** Where the driver can go no further. */
export interface Limit {
  readonly travel: number;
  /** The travel in which the fastest link turns a radian, in the regular poses before it. */
  readonly pace: number;
  /** The margin that counts as zero there, where that is not `SINGULAR`. */
  readonly tolerance?: number;
  /** Set where the walk was only stopped. Any other limit is a dead centre. */
  readonly stop?: boolean;
  /** The slider that stopped it by running away. */
  readonly runaway?: number;
}

/** Where two assemblies cross. The walk keeps to the one whose motion is smooth. */
export interface ChangePoint {
  readonly travel: number;
  readonly pace: number;
}

/**
 * Follows one assembly from a regular pose, one way. Its steps shrink with each group's
 * determinant, so it comes up to every singular pose and never steps over a narrow gap.
 */
export class Walk {
  readonly waypoints: Waypoint[];
  readonly changePoints: ChangePoint[] = [];
  limit: Limit | undefined;

  private readonly sliders: readonly { body: number; position: number; slide: Slide }[];
  private stride: number;
  private regularPace: number;
  /** Each group's, at the last waypoint. */
  private tolerances: readonly number[];
  /** Scales them, so that a gap on the very edge of tolerance is judged alike each time it is met. */
  private leniency = 1;
  /** What `leniency` becomes once a change point has been passed. */
  private leniencyAfterPassing = LEANING;

  constructor(
    private readonly probe: Probe,
    start: Waypoint,
    readonly way: 1 | -1,
  ) {
    const { skeleton } = probe.plan;
    this.sliders = skeleton.chain.bodies.flatMap(({ slide }, body) =>
      slide ? [{ body, position: skeleton.positionOf(body), slide }] : [],
    );
    this.waypoints = [start];
    this.regularPace = start.pace;
    this.tolerances = probe.plan.groups.map(() => SINGULAR);
    this.stride = STRIDE * this.regularPace * Math.sqrt(start.margin) * 0.1;
  }

  get last(): Waypoint {
    return this.waypoints[this.waypoints.length - 1];
  }

  /** Leans the way that a finished walk did, towards passing a doubtful gap or stopping at it. */
  agreeWith(other: Walk): void {
    this.leniency = other.changePoints.length > 0 ? Math.sqrt(LEANING) : 1 / LEANING;
    // Passing some other change point must not open the gap that stopped that walk.
    if (other.limit) this.leniencyAfterPassing = this.leniency;
  }

  /** Adds a waypoint, or finds the limit. */
  advance(): void {
    if (this.waypoints.length > MOST_WAYPOINTS) throw new ChainFault({ kind: "endless" });
    const { probe, last } = this;
    const shortest = 4 * Number.EPSILON * Math.max(Math.abs(last.travel), this.regularPace);
    // A small determinant d that is not yet falling can still curve down to zero within about √d.
    const clear = 0.5 * Math.abs(last.margin) ** 0.25 * this.regularPace;
    const longest = Math.min(STRIDE * last.pace, clear);
    let stride = Math.min(this.stride, longest, 0.2 * this.wayToZero(probe.plan.groups));
    const regular = last.margins.every((margin, slot) => margin > this.tolerances[slot]);
    for (; regular && stride > shortest; stride /= 2) {
      const next = probe.solve(last.travel + this.way * stride, last);
      if (!this.follows(last, next)) continue;
      this.stride = 2 * stride;
      this.keep(next);
      return;
    }
    const beyond = this.firstFailure();
    if (beyond === undefined) this.hop();
    else this.endBefore(beyond);
  }

  private keep(next: Waypoint): void {
    const { probe } = this;
    const misfit = probe.misfit();
    if (misfit) throw new ChainFault({ kind: "misfit", misfit, atStart: false });
    const before = this.last;
    this.waypoints.push(next);
    if (Math.min(before.margin, next.margin) <= SINGULAR) this.tolerances = probe.tolerances();
    if (next.margin > 1e-2) this.regularPace = next.pace;
    if (!this.withinRanges(next)) {
      const within = (travel: number): boolean => this.withinRanges(probe.solve(travel, next));
      this.limit = {
        travel: boundary(within, before.travel, next.travel),
        pace: this.regularPace,
        stop: true,
      };
      return;
    }
    const far = RUNAWAY * probe.plan.skeleton.chain.size;
    const runaway = this.sliders.find(
      ({ position, slide }) => Math.abs(next.values[position] - slide.sketchPosition) > far,
    );
    if (!runaway) return;
    this.limit = { travel: next.travel, pace: this.regularPace, stop: true, runaway: runaway.body };
  }

  /** Whether every rack is still in mesh. */
  private withinRanges({ values }: Waypoint): boolean {
    return this.sliders.every(
      ({ position, slide: { range } }) =>
        !range || (values[position] >= range[0] && values[position] <= range[1]),
    );
  }

  /** The travel in which the fastest-falling of some determinants would reach zero. */
  private wayToZero(groups: readonly Group[], before = this.waypoints.at(-2)): number {
    const { last } = this;
    if (!before || before === last) return Infinity;
    let steepest = 1;
    for (const { slot } of groups) {
      const ratio = before.margins[slot] / last.margins[slot];
      if (ratio > steepest) steepest = ratio;
    }
    return Math.abs(last.travel - before.travel) / (Math.sqrt(steepest) - 1);
  }

  /** Whether `next` is the smooth sequel of `last`, in the same assembly. */
  private follows(last: Waypoint, next: Waypoint): boolean {
    const { probe } = this;
    const { skeleton, groups } = probe.plan;
    for (const { slot } of groups) {
      if (next.branches[slot] !== last.branches[slot]) return false;
      if (!(next.margins[slot] > 0.3 * last.margins[slot])) return false;
    }
    const step = next.travel - last.travel;
    const tolerance = 0.2 / Math.min(last.pace, next.pace);
    for (const each of skeleton.shaping) {
      const gap = Math.abs(next.rates[each] - last.rates[each] - step * last.accelerations[each]);
      if (!(gap <= tolerance * probe.scaleOf(each, last.values))) return false;
    }
    return probe.surprise(last, next, skeleton.shaping) < 0.1 * STRIDE;
  }

  /** The margins just past the last waypoint. A group that leaps to a distant assembly has none. */
  private marginsAt(travel: number): number[] {
    const { probe, last } = this;
    // The least miss spoils the last rates before a change point, so a far pose is foreseen from
    // earlier ones. Towards a limit the rates truly grow, and the last are the best.
    const earlier = this.behindBy(0.1 * Math.abs(travel - last.travel));
    const from = earlier.pace > 0.5 * this.regularPace ? earlier : last;
    const there = probe.solve(travel, from);
    return probe.plan.groups.map(({ kind, slot, coordinates }) => {
      const strayed = kind === "Newton" && probe.surprise(from, there, coordinates) > 2 * STRIDE;
      return strayed && last.margins[slot] < NEARLY_SINGULAR ? -1 : there.margins[slot];
    });
  }

  private singularGroups(): Group[] {
    return this.probe.plan.groups.filter(({ slot }) => this.last.margins[slot] < NEARLY_SINGULAR);
  }

  /** The first of a ladder of poses just ahead that does not close. At a change point all do. */
  private firstFailure(): number | undefined {
    // Past a change point its group is still on the old branch, so those after it tell nothing.
    const trusted = this.probe.plan.groups.map((group) =>
      this.last.margins[group.slot] < 1e-8 ? 0.9 * this.wayToZero([group]) : Infinity,
    );
    let firstDoubt: number | undefined;
    for (let share = 1e-13; share < 1e-4; share *= 2) {
      const distance = share * this.regularPace;
      const travel = this.last.travel + this.way * distance;
      const passed = trusted.findIndex((reach) => distance > reach);
      const margins = this.marginsAt(travel).slice(0, passed < 0 ? undefined : passed + 1);
      if (margins.every((margin) => margin >= 0)) continue;
      firstDoubt ??= travel;
      if (!this.closeButForRounding(margins)) return firstDoubt;
    }
    return undefined;
  }

  /** A group that is nearly singular magnifies rounding, and passes it on to those after it. */
  private closeButForRounding(margins: readonly number[]): boolean {
    let inherited = 0;
    return margins.every((margin, slot) => {
      const allowed = this.tolerances[slot] * (this.leniency + inherited / SINGULAR);
      inherited += Number.EPSILON / Math.sqrt(Math.max(margin, Number.EPSILON));
      return margin >= -allowed;
    });
  }

  private endBefore(beyond: number): void {
    const closes = (travel: number): boolean =>
      this.marginsAt(travel).every((margin) => margin >= 0);
    this.limit = {
      travel: boundary(closes, this.last.travel, beyond),
      pace: this.regularPace,
      tolerance: Math.min(...this.tolerances),
    };
  }

  /** The latest waypoint that is at least so far behind the last. */
  private behindBy(distance: number): Waypoint {
    const { waypoints, last } = this;
    return (
      waypoints.findLast((each) => Math.abs(each.travel - last.travel) >= distance) ?? waypoints[0]
    );
  }

  /** Steps over a change point, giving each singular group the branch that keeps it smooth. */
  private hop(): void {
    const { probe, last } = this;
    const singular = this.singularGroups();
    const others = probe.plan.groups.filter((group) => !singular.includes(group));
    const pace = Math.min(this.regularPace, this.behindBy(1e-5 * this.regularPace).pace);
    // Newton's method has no branch to choose, and shows only afterwards which one it has found.
    const iterated = singular.flatMap(({ kind, coordinates }) =>
      kind === "Newton" ? coordinates : [],
    );
    // It must land short of any other group's singular pose.
    const longest = Math.min(HOP * pace, 0.5 * this.wayToZero(others, this.behindBy(1e-4 * pace)));
    for (let hop = longest; hop > 1e-5 * pace; hop /= 2) {
      const travel = last.travel + this.way * hop;
      const from = this.behindBy(hop);
      let branches = last.branches;
      for (const { slot, coordinates } of singular) {
        const [kept, flipped] = [branches, branches.with(slot, -branches[slot])];
        const surprise = (tried: readonly number[]): number =>
          probe.surprise(from, probe.solve(travel, from, tried), coordinates);
        branches = surprise(flipped) < surprise(kept) ? flipped : kept;
      }
      const next = probe.solve(travel, from, branches);
      if (!(next.margin > SINGULAR)) continue;
      if (probe.surprise(from, next, iterated) > (0.1 * hop) / pace) continue;
      this.changePoints.push({ travel: last.travel, pace });
      this.stride = hop / 4;
      this.leniency = this.leniencyAfterPassing;
      this.keep(next);
      return;
    }
    this.endOnChangePoint();
  }

  /** A limit lies on the change point, where the determinant falls to zero in a straight line. */
  private endOnChangePoint(): void {
    const { last, regularPace: pace } = this;
    // The last margins are mostly rounding, so the line is drawn through two from before them.
    const [near, far] = [this.behindBy(1e-5 * pace), this.behindBy(3e-5 * pace)];
    const fall = Math.sqrt(far.margin / near.margin) - 1;
    const zero = near.travel + (near.travel - far.travel) / fall;
    const onward = this.way * (zero - last.travel);
    this.limit = { travel: onward > 0 && onward < 1e-4 * pace ? zero : last.travel, pace };
  }
}
