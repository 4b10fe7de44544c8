import { TURN, withinTurn } from "../../math/angle";
import { clamp, modulo, range } from "../../math/numbers";
import type { Mechanism } from "../../mechanism/mechanism";
import { Pose } from "../../mechanism/pose";
import { plain } from "../../units/format";
import { sizeOf } from "../../units/units";
import { captionsOf } from "../captions";
import type { Overview } from "../overview";

const SAMPLES_PER_TURN = 360;
const MOST_TURNS = 12;

/**
 * The cycle along the foot of a plot. It runs the way that the driver goes, so that time runs to
 * the right and each rate has the sign of the slope of the curve above it.
 */
export class CycleAxis {
  readonly mechanism: Mechanism;
  readonly unit: string;
  readonly title: string;
  /** The driver's value at the left end and at the right, in SI. */
  readonly ends: readonly [number, number];
  /** Whether the right end is the same pose as the left. */
  readonly closed: boolean;
  /** From 0 at the left to 1 at the right, with the pose at each. */
  readonly shares: readonly number[];
  readonly poses: readonly Pose[];

  private readonly start: number;
  private readonly oneTurn: boolean;
  private readonly probe: Pose;

  constructor(overview: Overview) {
    const { chain, cycle, motion, scene } = (this.mechanism = overview.mechanism);
    const [{ start, moves, body }] = chain.drives;
    this.start = start;
    this.unit = moves === "angle" ? "°" : scene.units;
    this.closed = cycle.periodic && !cycle.limits;
    this.oneTurn = this.closed && moves === "angle" && Math.abs(cycle.size - TURN) < 1e-9;
    const [low, high] = this.oneTurn
      ? [0, TURN]
      : [start + overview.from, start + overview.to].sort((a, b) => a - b);
    this.ends = cycle.way > 0 ? [low, high] : [high, low];
    const sense = moves === "angle" && cycle.way < 0 ? ", turning clockwise" : "";
    this.title = `${captionsOf(this.mechanism)[body].text} ${moves}${sense}`;

    const count = SAMPLES_PER_TURN * clamp(Math.round(overview.turns), 1, MOST_TURNS);
    // Rates change fastest at the driver's limits, so the samples crowd there.
    this.shares = range(count + 1).map((k) =>
      cycle.limits ? Math.sin((Math.PI * k) / count / 2) ** 2 : k / count,
    );
    const run = motion.posesAt(this.shares.map((share) => this.travelAt(share)));
    this.poses = this.shares.map((_, index) => new Pose(motion.skeleton, run, index));
    this.probe = this.mechanism.poseAt(0);
  }

  /** The driver's value, in SI. */
  valueAt(share: number): number {
    return this.ends[0] + share * (this.ends[1] - this.ends[0]);
  }

  travelAt(share: number): number {
    return this.valueAt(share) - this.start;
  }

  shareAt(travel: number): number {
    const share = (this.start + travel - this.ends[0]) / (this.ends[1] - this.ends[0]);
    return this.closed ? Math.max(0, modulo(share + 1e-9, 1) - 1e-9) : clamp(share, 0, 1);
  }

  /** A pose that lasts only until the next is asked for. */
  poseAt(share: number): Pose {
    this.probe.poses.travel[0] = this.travelAt(share);
    this.mechanism.motion.solve(this.probe.poses);
    return this.probe;
  }

  /** The driver's value with its unit, rounded so that a root found just short of a turn reads 0°. */
  textAt(share: number): string {
    const grain = 1e-6 * Math.abs(this.ends[1] - this.ends[0]);
    const rounded = grain * Math.round(this.valueAt(share) / grain);
    const value = (this.oneTurn ? withinTurn(rounded) : rounded) / sizeOf(this.unit);
    return `${plain(value, Math.abs(value) < 1e4 ? 4 : 6)}${this.unit === "°" ? "" : " "}${this.unit}`;
  }
}
