import { numbersPerPose, type Poses } from "../solver/poses";
import { LinkworkError } from "../text/error";
import type { Mechanism } from "./mechanism";
import { Pose } from "./pose";
import { stateOf, type State } from "./state";
import { summaryOf, type Summary } from "./summary";

const MOST_STEPS = 1_000_000;
/** A longer sweep is solved a block at a time, so that memory stays bounded. */
const MOST_NUMBERS = 6_000_000;

/** The whole cycle, in equal steps of the first driver. */
export class Sweep {
  private readonly blockSize: number;
  private block: { first: number; poses: Poses } | undefined;

  constructor(
    private readonly mechanism: Mechanism,
    readonly steps: number,
  ) {
    if (!Number.isInteger(steps) || steps < 1 || steps > MOST_STEPS) {
      throw new LinkworkError(
        `a sweep takes a whole number of steps from 1 to the limit of 1,000,000, not ${steps}.`,
      );
    }
    this.blockSize = Math.min(
      steps,
      Math.ceil(MOST_NUMBERS / numbersPerPose(mechanism.motion.plan)),
    );
  }

  get summary(): Summary {
    return summaryOf(this.mechanism);
  }

  /** A quantity such as "ax(C)" in every frame, in SI. It is NaN only where the JSON has null. */
  column(name: string): Float64Array {
    const quantity = this.mechanism.quantity(name);
    const values = new Float64Array(this.steps);
    for (let first = 0; first < this.steps; first += this.blockSize) {
      const poses = this.blockFrom(first);
      if (quantity.column) {
        values.set(quantity.column(poses), first);
        continue;
      }
      const pose = new Pose(this.mechanism.motion.skeleton, poses);
      for (; pose.index < poses.count; pose.index++)
        values[first + pose.index] = quantity.read(pose);
    }
    return values;
  }

  /** Each frame in turn, shaped like the result of `solve`. */
  *frames(): Generator<State> {
    for (const pose of this.poses()) yield stateOf(this.mechanism, pose);
  }

  /** Each pose in turn. Read one before asking for the next: they share their storage. */
  *poses(): Generator<Pose> {
    for (let frame = 0; frame < this.steps; frame++) {
      const index = frame % this.blockSize;
      yield new Pose(this.mechanism.motion.skeleton, this.blockFrom(frame - index), index);
    }
  }

  private blockFrom(first: number): Poses {
    if (this.block?.first === first) return this.block.poses;
    const { motion, cycle } = this.mechanism;
    const count = Math.min(this.blockSize, this.steps - first);
    const poses = this.block?.poses.count === count ? this.block.poses : motion.poses(count);
    for (let i = 0; i < count; i++) poses.travel[i] = cycle.frameTravel(first + i, this.steps);
    this.block = { first, poses: motion.solve(poses) };
    return poses;
  }
}
