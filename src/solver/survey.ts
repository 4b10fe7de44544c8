import { TURN } from "../math/angle";
import { largest } from "../math/numbers";
import { ChainFault } from "./fault";
import { periodWithin, slowestTurns, type Period } from "./period";
import { Walk, type ChangePoint, type Limit } from "./walk";
import type { Probe, Waypoint } from "./waypoint";

/** A linkage that has not repeated after this many turns of its slowest crank is not periodic. */
const MOST_TURNS = 12;

/** The travel over which one waypoint speaks for the assembly. */
export interface Stretch {
  readonly waypoint: Waypoint;
  readonly from: number;
  readonly to: number;
}

/**
 * The whole motion of one assembly, walked once: its limits, change points and period.
 * Every pose is later solved from it, so seeking, playing and sweeping agree.
 */
export class Survey {
  readonly period: Period | undefined;
  /** The size of the cycle: the period, the range between the limits, or one slow turn. */
  readonly cycle: number;
  /** The two ends of a driver that cannot turn right round. */
  readonly limits: readonly [Limit, Limit] | undefined;
  /** In order of travel, with no gaps. */
  stretches: Stretch[] = [];

  private readonly ahead: Walk;
  private readonly behind: Walk;

  constructor(
    private readonly probe: Probe,
    readonly start: Waypoint,
  ) {
    this.ahead = new Walk(probe, start, 1);
    this.behind = new Walk(probe, start, -1);
    this.period = Number.isFinite(start.pace) ? this.walkAhead() : this.spinWheels();
    if (!this.period) this.walkBehind();

    const { ahead, behind } = this;
    if (this.period) {
      this.cycle = this.period.travel;
    } else if (ahead.limit || behind.limit) {
      this.limits = [this.endOf(behind), this.endOf(ahead)];
      this.cycle = this.limits[1].travel - this.limits[0].travel;
      const { coordinates, inputs } = probe.plan.skeleton;
      if (this.cycle < 1e-7 * coordinates[inputs[0]].scale) throw new ChainFault({ kind: "stuck" });
    } else {
      this.cycle = (ahead.last.travel - start.travel) / slowestTurns(probe, start, ahead.last);
    }
    this.divide();
  }

  get changePoints(): ChangePoint[] {
    return [...this.behind.changePoints, ...this.ahead.changePoints];
  }

  /** The lowest and highest travel that the chain is known to be unable to pass. */
  get ends(): readonly [Limit | undefined, Limit | undefined] {
    return this.limits ?? [this.behind.limit, this.ahead.limit];
  }

  /** Walks on as far as `travel`, where the motion neither repeats nor has ended. */
  extendTo(travel: number): void {
    if (this.period || this.limits) return;
    const walk = travel > this.start.travel ? this.ahead : this.behind;
    const known = walk.waypoints.length;
    while (!walk.limit && walk.way * (travel - walk.last.travel) > 0) walk.advance();
    if (walk.waypoints.length > known) this.divide();
  }

  /** The index of the stretch that holds `travel`. */
  stretchAt(travel: number): number {
    let low = 0;
    let high = this.stretches.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (travel < this.stretches[middle].to) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private walkAhead(): Period | undefined {
    const { ahead, probe, start } = this;
    while (this.goesOn(ahead)) {
      const before = ahead.last;
      ahead.advance();
      const period = periodWithin(probe, start, before, ahead.last);
      if (period) return period;
    }
    return undefined;
  }

  /** With no link or slider to move, the cycle is one turn of the slowest body that turns. */
  private spinWheels(): Period {
    const { probe, start } = this;
    const travel = TURN / Math.min(...start.rates.map(Math.abs).filter((rate) => rate > 1e-12));
    probe.solve(start.travel + 1, start);
    const misfit = probe.misfit();
    if (misfit) throw new ChainFault({ kind: "misfit", misfit, atStart: false });
    return { travel, gains: start.rates.map((rate) => rate * travel) };
  }

  private walkBehind(): void {
    this.behind.agreeWith(this.ahead);
    while (this.goesOn(this.behind)) this.behind.advance();
  }

  private goesOn(walk: Walk): boolean {
    return !walk.limit && slowestTurns(this.probe, this.start, walk.last) < MOST_TURNS + 1e-6;
  }

  /** Drivers that drift apart may meet a limit one way only. The other end is then a plain stop. */
  private endOf(walk: Walk): Limit {
    const end = walk.limit ?? { travel: walk.last.travel, stop: true };
    // A walk that starts close to its limit has seen no ordinary pace of its own.
    const waypoints = [...this.behind.waypoints, ...this.ahead.waypoints];
    const pace = largest(waypoints.map((each) => each.pace));
    // A sliding driver that runs away sets a pace that says nothing of its other end.
    const { drives, size } = this.probe.plan.skeleton.chain;
    return { ...end, pace: drives[0].moves === "position" ? Math.min(pace, size) : pace };
  }

  /** Neighbours share the travel between them equally, unless a change point divides it. */
  private divide(): void {
    const waypoints = [...this.behind.waypoints.slice(1).reverse(), ...this.ahead.waypoints];
    const changes = new Set(this.changePoints.map(({ travel }) => travel));
    let from = -Infinity;
    this.stretches = waypoints.map((waypoint, index) => {
      const upper = waypoints.at(index + 1);
      let to = Infinity;
      if (upper) {
        const earlier = upper.travel > this.start.travel ? waypoint : upper;
        to = changes.has(earlier.travel) ? earlier.travel : (waypoint.travel + upper.travel) / 2;
      }
      const stretch = { waypoint, from, to };
      from = to;
      return stretch;
    });
  }
}
