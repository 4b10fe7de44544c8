import { TURN } from "../math/angle";
import { largest, range } from "../math/numbers";
import { distance } from "../math/vector";
import type { Mechanism } from "../mechanism/mechanism";
import { Pose } from "../mechanism/pose";

const POSES_PER_TURN = 120;
/** How many cycles are shown of a motion that never repeats. */
const DRIFTING_CYCLES = 12;

/** The motion that is shown, sampled once, for framing figures and drawing paths. */
export class Overview {
  /** The travel at which the timeline starts and ends. It runs backwards for a clockwise crank. */
  readonly from: number;
  readonly to: number;
  readonly poses: readonly Pose[];

  constructor(readonly mechanism: Mechanism) {
    const { cycle, motion } = mechanism;
    [this.from, this.to] = cycle.limits
      ? watchableLimits(mechanism, cycle.limits)
      : [0, cycle.travelAt(cycle.periodic ? 1 : DRIFTING_CYCLES)];

    const count = POSES_PER_TURN * Math.min(Math.ceil(this.turns - 1e-9) + 1, DRIFTING_CYCLES);
    // Links move fastest at the driver's limits, so the samples crowd there.
    const share = (k: number): number =>
      cycle.limits ? Math.sin((Math.PI * k) / count / 2) ** 2 : k / count;
    const run = motion.posesAt(range(count + 1).map((k) => this.travelAt(share(k))));
    this.poses = range(count + 1).map((index) => new Pose(motion.skeleton, run, index));
  }

  /** How many turns the fastest link makes on the timeline, by its rate in the file's pose. */
  get turns(): number {
    const { motion, chain } = this.mechanism;
    const { start } = motion.survey;
    const geared = motion.skeleton.shaping.filter((each) =>
      motion.plan.groups.every(({ coordinates }) => !coordinates.includes(each)),
    );
    const rates = geared.map(
      (each) => Math.abs(start.rates[each]) / motion.skeleton.coordinates[each].scale,
    );
    return chain.drives[0].moves === "angle"
      ? (largest(rates) * Math.abs(this.to - this.from)) / TURN || 1
      : 1;
  }

  /** The poses that are clear of the dead centres, near which rates grow without bound. */
  get steadyPoses(): readonly Pose[] {
    if (this.mechanism.motion.survey.ends.every((end) => !end || end.stop)) return this.poses;
    return this.poses.filter(({ travel }) => Math.abs(this.shareAt(travel) - 0.5) < 0.42);
  }

  travelAt(share: number): number {
    return share === 1 ? this.to : this.from + share * (this.to - this.from);
  }

  shareAt(travel: number): number {
    return (travel - this.from) / (this.to - this.from);
  }
}

/** The limits, drawn in where a slider runs so far away that the rest would shrink to a dot. */
function watchableLimits(
  mechanism: Mechanism,
  limits: readonly [number, number],
): [number, number] {
  const { motion, chain, cycle } = mechanism;
  const start = mechanism.poseAt(0);
  const inSight = (travel: number): boolean => {
    const pose = mechanism.poseAt(travel);
    return chain.points.every(
      (_, point) => distance(pose.position(point), start.position(point)) < 1.5 * chain.size,
    );
  };
  const [lowest, highest] = [-1, 1].map((way, end) => {
    if (motion.survey.ends[end]?.runaway === undefined) return limits[end];
    const outward = cycle.samples().filter((travel) => way * travel > 0);
    if (way < 0) outward.reverse();
    return outward.find((travel) => !inSight(travel)) ?? limits[end];
  });
  return [lowest, highest];
}
