import { assemble } from "./assembly";
import { BRIDGE_REACH, Bridge, WIDEST_SPACING, bestSpacing } from "./bridge";
import type { Chain } from "./chain";
import { DeadCentre } from "./dead-centre";
import { ChainFault } from "./fault";
import { feedInputs, type Pacing } from "./inputs";
import { worstMisfit } from "./misfit";
import { makePlan, type Plan } from "./plan";
import { Poses, type Column } from "./poses";
import { mobilityAt } from "./rank";
import { Skeleton } from "./skeleton";
import { Survey } from "./survey";
import type { ChangePoint, Limit } from "./walk";
import { Probe } from "./waypoint";

/** A pose within this many radians of a limit is the limit, as typed to ten digits. */
const AT_LIMIT = 1e-9;
/** So near a limit, a pose that rounding has tipped into the other assembly is the limit too. */
const TIPPING = 3e-8;
/** Within this many radians of a limit, its series is better than the closed forms. */
const NEAR_LIMIT = 1e-3;
/** A pose from a series must close its loops to this share of the chain's size. */
const CLOSED = 5e-10;
/** A pose further than this from a bridge has left the smooth branch, as a kite's does to whip round. */
const ON_BRIDGE = 1e-3;

/** Gives a pose near a singular one, from regular poses around it. */
interface Series {
  fill(poses: Poses, i: number): void;
}

/** The motion of a chain in one assembly: any pose, as a function of the first driver's travel. */
export class Motion {
  readonly skeleton: Skeleton;
  readonly plan: Plan;
  readonly survey: Survey;
  /** The number of freedoms that the chain really has, whatever Kutzbach's count says. */
  readonly mobility: number;

  private readonly spacings = new Map<ChangePoint, number>();
  private readonly deadCentres = {
    stated: new Map<Limit, DeadCentre>(),
    unit: new Map<Limit, DeadCentre>(),
  };

  /** Throws a `ChainFault` when the chain has no single motion. */
  constructor(chain: Chain) {
    this.skeleton = new Skeleton(chain);
    this.plan = makePlan(this.skeleton);
    const probe = new Probe(this.plan);
    this.survey = new Survey(probe, assemble(probe));
    // The survey may have set out beside a singular pose, in an assembly that stops short of it.
    const [lowest, highest] = this.survey.ends.map((end) => (end ? end.travel / end.pace : 0));
    if (lowest > 1e-5 || highest < -1e-5) throw new ChainFault({ kind: "stuck" });
    // A plan with no equation to spare is a square system of full rank.
    this.mobility = this.plan.redundant ? this.measureMobility(probe) : chain.drives.length;
  }

  /** Room for a run of poses. Set their `travel`, then `solve` them. */
  poses(count: number): Poses {
    return new Poses(this.plan, count);
  }

  /** Solves the poses at these travels. */
  posesAt(travels: ArrayLike<number>, pacing: Pacing = "stated"): Poses {
    const poses = this.poses(travels.length);
    poses.travel.set(travels);
    return this.solve(poses, pacing);
  }

  /** Whether the driver can move there from the file's pose. */
  reaches(travel: number): boolean {
    this.survey.extendTo(travel);
    const [lowest, highest] = this.survey.ends;
    return (
      (!lowest || travel >= lowest.travel - AT_LIMIT * lowest.pace) &&
      (!highest || travel <= highest.travel + AT_LIMIT * highest.pace)
    );
  }

  /** Fills the poses from their `travel`, which the driver must be able to reach. */
  solve(poses: Poses, pacing: Pacing = "stated"): Poses {
    this.solveRegular(poses, pacing);
    poses.deadCentres.clear();
    this.bridgeChangePoints(poses, pacing);
    const [lowest, highest] = this.survey.ends;
    if (lowest) this.fillLimit(poses, pacing, lowest, 1);
    if (highest) this.fillLimit(poses, pacing, highest, -1);
    return poses;
  }

  private solveRegular(poses: Poses, pacing: Pacing): Poses {
    feedInputs(this.skeleton, poses, pacing);
    for (let first = 0; first < poses.count;) first = this.guessRun(poses, first);
    for (const step of this.plan.steps) step.solve(poses);
    return poses;
  }

  private regularPosesAt(travels: readonly number[], pacing: Pacing): Poses {
    const poses = this.poses(travels.length);
    poses.travel.set(travels);
    return this.solveRegular(poses, pacing);
  }

  /** Gives branches and guesses to the poses from `first` on that share its waypoint. */
  private guessRun(poses: Poses, first: number): number {
    const { period, start, stretches } = this.survey;
    const { travel, count } = poses;
    const cycles = period ? Math.floor((travel[first] - start.travel) / period.travel) : 0;
    const shift = cycles * (period?.travel ?? 0);
    const stretch = stretches[this.survey.stretchAt(travel[first] - shift)];
    const from = shift + (period ? Math.max(stretch.from, start.travel) : stretch.from);
    const to = shift + (period ? Math.min(stretch.to, start.travel + period.travel) : stretch.to);
    let end = first + 1;
    while (end < count && travel[end] >= from && travel[end] < to) end++;

    const { waypoint } = stretch;
    for (const { kind, slot, coordinates } of this.plan.groups) {
      poses.groups[slot].branch.fill(waypoint.branches[slot], first, end);
      for (const each of coordinates) {
        const { value } = poses.coordinates[each];
        const base = waypoint.values[each] + cycles * (period?.gains[each] ?? 0);
        // A closed form needs its guess only to say which turn an angle is in.
        if (kind !== "Newton") {
          value.fill(base, first, end);
          continue;
        }
        // As `predict`, with its terms read once.
        const rate = waypoint.rates[each];
        const bend = 0.5 * waypoint.accelerations[each];
        for (let i = first; i < end; i++) {
          const step = travel[i] - shift - waypoint.travel;
          value[i] = base + step * (rate + step * bend);
        }
      }
    }
    return end;
  }

  private bridgeChangePoints(poses: Poses, pacing: Pacing): void {
    const { changePoints, period } = this.survey;
    for (const changePoint of changePoints) {
      let bridge: Bridge | undefined;
      for (let i = 0; i < poses.count; i++) {
        const cycles = period
          ? Math.round((poses.travel[i] - changePoint.travel) / period.travel)
          : 0;
        const centre = changePoint.travel + cycles * (period?.travel ?? 0);
        const needed = Math.abs(poses.travel[i] - centre) / BRIDGE_REACH;
        if (needed > WIDEST_SPACING * changePoint.pace) continue;
        const spacing = this.spacingAt(changePoint);
        if (needed >= spacing) continue;
        if (bridge?.centre !== centre) {
          bridge = new Bridge(centre, spacing, (travels) => this.regularPosesAt(travels, pacing));
        }
        this.mend(poses, i, bridge, ON_BRIDGE);
      }
    }
  }

  private spacingAt(changePoint: ChangePoint): number {
    const { travel, pace } = changePoint;
    const spacing =
      this.spacings.get(changePoint) ??
      bestSpacing(travel, pace, (travels) => this.regularPosesAt(travels, "unit"));
    this.spacings.set(changePoint, spacing);
    return spacing;
  }

  private fillLimit(poses: Poses, pacing: Pacing, limit: Limit, way: 1 | -1): void {
    if (limit.stop) return;
    for (let i = 0; i < poses.count; i++) {
      const distance = (way * (poses.travel[i] - limit.travel)) / limit.pace;
      if (distance > NEAR_LIMIT) continue;
      const isAtLimit = distance <= (this.hasTipped(poses, i) ? TIPPING : AT_LIMIT);
      // Rounding can stall a group a little short of a limit that lies on a change point.
      const isSingular = poses.groups.some(({ margin }) => margin[i] <= 0);
      const deadCentre = this.deadCentreAt(limit, way, pacing);
      if (isAtLimit || (isSingular && !this.isAtChangePoint(poses.travel[i], limit))) {
        this.mend(poses, i, { fill: () => deadCentre.place(poses, i) });
        this.mend(poses, i, deadCentre);
      } else if (!isSingular) {
        this.mend(poses, i, { fill: () => deadCentre.refine(poses, i) });
      }
    }
  }

  /** Whether Newton's method has left the survey's branch, as it can where two of them meet. */
  private hasTipped({ groups, travel }: Poses, i: number): boolean {
    const { branches } = this.survey.stretches[this.survey.stretchAt(travel[i])].waypoint;
    return groups.some(({ branch }, slot) => branch[i] !== branches[slot]);
  }

  /** Whether a singular pose belongs to a change point that is passed just before a limit. */
  private isAtChangePoint(travel: number, limit: Limit): boolean {
    const toLimit = Math.abs(travel - limit.travel);
    return this.survey.changePoints.some((each) => Math.abs(travel - each.travel) < toLimit);
  }

  /** Replaces pose `i` from a series. The plan's own places stay if they close better, within `leeway`. */
  private mend(poses: Poses, i: number, series: Series, leeway = Infinity): void {
    const plain = poses.columns.map(({ values }) => values[i]);
    const plainGap = worstMisfit(this.skeleton, poses, i).gap;
    series.fill(poses, i);
    if (worstMisfit(this.skeleton, poses, i).gap <= Math.max(plainGap, CLOSED)) return;
    const isAstray = ({ values, order, scale }: Column, column: number): boolean =>
      order === 0 && Math.abs(values[i] - plain[column]) > leeway * scale;
    if (poses.columns.some(isAstray)) return;
    poses.columns.forEach(({ values, order }, column) => {
      if (order === 0) values[i] = plain[column];
    });
  }

  private deadCentreAt(limit: Limit, way: 1 | -1, pacing: Pacing): DeadCentre {
    const known = this.deadCentres[pacing].get(limit);
    if (known) return known;
    const { pace } = limit;
    const { speed, acceleration } = this.skeleton.chain.drives[0];
    const stated = Math.abs(speed) / pace + Math.sqrt(Math.abs(acceleration) / pace);
    const briskness = pacing === "stated" ? stated : 1 / pace;
    const room = way * Math.min(pace, this.survey.cycle);
    const deadCentre = new DeadCentre(limit, room, briskness, (travels) =>
      this.regularPosesAt(travels, pacing),
    );
    this.deadCentres[pacing].set(limit, deadCentre);
    return deadCentre;
  }

  private measureMobility(probe: Probe): number {
    const { waypoint } = this.survey.stretches.reduce((best, each) =>
      each.waypoint.margin > best.waypoint.margin ? each : best,
    );
    probe.solve(waypoint.travel, waypoint);
    return mobilityAt(this.skeleton, probe.pose);
  }
}
