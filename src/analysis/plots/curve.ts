import { TURN } from "../../math/angle";
import { largest } from "../../math/numbers";
import type { Pose } from "../../mechanism/pose";
import type { Quantity } from "../../mechanism/quantities";
import type { CycleAxis } from "./axis";
import { ownerOf, partsOf, plottedQuantity, roundingOf } from "./measures";
import { troughsOf, type CurvePoint } from "./troughs";

/** The share of the axis, at each end, in which a rate may be running away to a dead centre. */
const NEAR_END = 0.06;
/** A mechanical advantage above this is the rounding of an infinite one. */
const TOGGLE = 1e7;

/** One quantity over the cycle, in SI. */
export class Curve {
  readonly quantity: Quantity;
  readonly body: number | undefined;
  /** At each of the axis's samples. It is NaN where the line breaks. */
  readonly values: readonly number[];
  readonly constant: boolean;
  /** Every place where it is at its least, or its greatest. There is none if it has no such bound. */
  readonly least: readonly CurvePoint[];
  readonly greatest: readonly CurvePoint[];
  /** The shares at which a mechanical advantage is infinite. */
  readonly toggles: readonly number[];
  /** Whether it grows without bound towards a dead centre. */
  readonly runsAway: boolean;
  /** The lowest and highest value that a plot should hold. */
  readonly span: readonly [number, number];

  private readonly read: (pose: Pose) => number;

  constructor(
    private readonly axis: CycleAxis,
    name: string,
  ) {
    const { mechanism, poses, shares } = axis;
    const quantity = (this.quantity = plottedQuantity(mechanism, name));
    const [word] = partsOf(quantity);
    this.body = ownerOf(mechanism, quantity);
    const swing = word === "angle" ? swingingAngle(poses, this.body) : undefined;
    const rounding = roundingOf(mechanism, quantity.kind);
    const exact = (pose: Pose): number => (swing ? swing(pose) : quantity.read(pose));
    const tidy = (value: number): number => (Math.abs(value) <= rounding ? 0 : value);
    this.read = (pose) => tidy(exact(pose));

    const samples = poses.map(this.read);
    const finite = samples.filter(Number.isFinite);
    const [lowest, highest] = [Math.min(...finite), Math.max(...finite)];
    const alike = 1e-8 * largest([-lowest, highest]) + rounding;
    this.constant = !(highest - lowest > alike);
    const wraps = word === "angle" && !swing;
    this.values = wraps ? brokenAtTurns(samples) : samples;

    const searched = !this.constant && !wraps;
    this.toggles = searched && word === "advantage" ? this.togglesIn(samples) : [];
    const runaways = [poses[0], poses[poses.length - 1]].map((pose, end) => {
      if (!pose.deadCentre || Number.isFinite(this.read(pose)) || word === "advantage") return 0;
      return Math.sign(end === 0 ? finite[0] : finite[finite.length - 1]);
    });
    this.runsAway = runaways.some(Boolean);

    [this.least, this.greatest] = [-1, 1].map((way) => {
      if (!searched || runaways.includes(way) || (way > 0 && this.toggles.length > 0)) return [];
      const flipped = poses.map((pose) => -way * exact(pose));
      const troughs = troughsOf(axis, flipped, (share) => -way * exact(axis.poseAt(share)));
      return distinct(troughs.filter(({ value }) => value - troughs[0].value <= alike)).map(
        ({ share, value }) => ({ share, value: tidy(-way * value) }),
      );
    });

    const steady = samples.filter(
      (value, k) => Number.isFinite(value) && Math.abs(shares[k] - 0.5) < 0.5 - NEAR_END,
    );
    const low = this.least.at(0)?.value ?? (this.runsAway ? Math.min(...steady) : lowest);
    const high = this.greatest.at(0)?.value ?? (this.runsAway ? Math.max(...steady) : highest);
    const median = finite.sort((a, b) => a - b)[finite.length >> 1];
    if (finite.length === 0) this.span = [0, 0];
    else if (wraps) this.span = [0, TURN];
    else this.span = word === "advantage" ? [0, Math.min(high, 4 * median)] : [low, high];
  }

  valueAt(share: number): number {
    return this.read(this.axis.poseAt(share));
  }

  /** The output stands still where the reciprocal of the advantage falls to zero. */
  private togglesIn(samples: readonly number[]): number[] {
    const slowness = (advantage: number): number => (Number.isNaN(advantage) ? 0 : 1 / advantage);
    const troughs = troughsOf(this.axis, samples.map(slowness), (share) =>
      slowness(this.valueAt(share)),
    );
    return distinct(troughs.filter(({ value }) => value < 1 / TOGGLE)).map(({ share }) => share);
  }
}

/** From left to right, and once each, since two samples either side of a peak may both find it. */
function distinct(points: readonly CurvePoint[]): CurvePoint[] {
  const sorted = points.toSorted((a, b) => a.share - b.share);
  return sorted.filter(({ share }, k) => k === 0 || share - sorted[k - 1].share > 1e-4);
}

/** The angle of a body that does not turn right round. It goes below 0° sooner than jump there. */
function swingingAngle(
  poses: readonly Pose[],
  body: number | undefined,
): ((pose: Pose) => number) | undefined {
  if (body === undefined) return undefined;
  const angles = poses.map((pose) => pose.angle(body));
  const highest = Math.max(...angles);
  if (highest - Math.min(...angles) > TURN - 1e-6) return undefined;
  const turns = TURN * Math.floor(highest / TURN + 1e-9);
  return (pose) => pose.angle(body) - turns;
}

/** No line joins 360° to 0°. */
const brokenAtTurns = (angles: readonly number[]): number[] =>
  angles.map((angle, k) => (Math.abs(angle - angles[k - 1]) > TURN / 2 ? NaN : angle));
