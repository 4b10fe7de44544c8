import { numbersPerPose, type Poses } from "../solver/poses";
import { GROUND_ANGLE } from "../solver/skeleton";
import { LinkworkError } from "../text/error";
import type { Mechanism } from "./mechanism";
import { Pose } from "./pose";
import { stateOf, type State } from "./state";
import { summaryOf, type Summary } from "./summary";

const MOST_STEPS = 1_000_000;
/** A sweep is solved a block at a time. A block of so many numbers stays in the processor's cache. */
const BLOCK_NUMBERS = 24_000;
const LEAST_BLOCK = 64;
/** Columns that have not been asked for may hold this many numbers more than those that have. */
const MOST_SPARE = 6_000_000;

/** The whole cycle, in equal steps of the first driver. */
export class Sweep {
  private readonly block: Poses;
  /** The frame that the block starts with. */
  private first: number | undefined;
  /** The block's columns that are likely to be asked for, and have not yet been filled. */
  private waiting: Float64Array[];
  /** Whole columns that were filled along with one that was asked for, by the block's own. */
  private readonly spare = new Map<Float64Array, Float64Array>();
  private columnsGiven = 0;

  constructor(
    private readonly mechanism: Mechanism,
    readonly steps: number,
  ) {
    if (!Number.isInteger(steps) || steps < 1 || steps > MOST_STEPS) {
      throw new LinkworkError(
        `a sweep takes a whole number of steps from 1 to the limit of 1,000,000, not ${steps}.`,
      );
    }
    const { motion } = mechanism;
    const fitting = Math.floor(BLOCK_NUMBERS / numbersPerPose(motion.plan));
    this.block = motion.poses(Math.min(steps, Math.max(LEAST_BLOCK, fitting)));
    this.waiting = this.usualColumns();
  }

  get summary(): Summary {
    return summaryOf(this.mechanism);
  }

  /** A quantity such as "ax(C)" in every frame, in SI. It is NaN only where the JSON has null. */
  column(name: string): Float64Array {
    const quantity = this.mechanism.quantity(name);
    if (quantity.column) {
      const values = this.whole(quantity.column(this.block));
      quantity.finish?.(values);
      return values;
    }
    const values = new Float64Array(this.steps);
    const pose = new Pose(this.mechanism.motion.skeleton, this.block);
    for (let frame = 0; frame < this.steps; frame++) {
      pose.index = this.indexOf(frame);
      values[frame] = quantity.read(pose);
    }
    return values;
  }

  /** Each frame in turn, shaped like the result of `solve`. */
  *frames(): Generator<State> {
    for (const pose of this.poses()) yield stateOf(this.mechanism, pose);
  }

  /** Each pose in turn. Read one before asking for the next: they share their storage. */
  *poses(): Generator<Pose> {
    for (let frame = 0; frame < this.steps; frame++)
      yield new Pose(this.mechanism.motion.skeleton, this.block, this.indexOf(frame));
  }

  /** One of the block's columns, through every frame. The caller may keep it and change it. */
  private whole(source: Float64Array): Float64Array {
    if (!this.spare.has(source)) this.gather([source, ...this.companionsOf(source)]);
    const values = this.spare.get(source)!;
    this.spare.delete(source);
    this.columnsGiven++;
    return values;
  }

  /**
   * One pass solves every column, so it also keeps those that come next. There is room for more as
   * more are taken, and so reading all of a long chain takes few passes.
   */
  private companionsOf(source: Float64Array): Float64Array[] {
    const room = Math.floor(MOST_SPARE / this.steps) + this.columnsGiven - this.spare.size;
    const place = this.waiting.indexOf(source);
    const others = [...this.waiting.slice(place + 1), ...this.waiting.slice(0, Math.max(place, 0))];
    this.waiting = others.slice(room);
    return others.slice(0, room);
  }

  /** Those of everything that moves. */
  private usualColumns(): Float64Array[] {
    const { coordinates, points } = this.block;
    const { fixedPoints, inputs } = this.mechanism.motion.skeleton;
    const moving = points
      .slice(0, this.mechanism.points.length)
      .filter((_, k) => !fixedPoints.has(k));
    const turning = coordinates.filter((_, k) => k !== GROUND_ANGLE && !inputs.includes(k));
    return [
      ...moving.flatMap(({ x, y, vx, vy, ax, ay }) => [x, y, vx, vy, ax, ay]),
      ...turning.flatMap(({ value, rate, acceleration }) => [value, rate, acceleration]),
    ];
  }

  private gather(sources: readonly Float64Array[]): void {
    const columns = sources.map(() => new Float64Array(this.steps));
    const { count } = this.block;
    for (let first = 0; first < this.steps; first += count) {
      this.solveFrom(first);
      const left = this.steps - first;
      sources.forEach((source, k) => {
        columns[k].set(left < count ? source.subarray(0, left) : source, first);
      });
    }
    sources.forEach((source, k) => this.spare.set(source, columns[k]));
  }

  /** Brings a frame into the block, and gives its place there. */
  private indexOf(frame: number): number {
    const index = frame % this.block.count;
    this.solveFrom(frame - index);
    return index;
  }

  /** The last block is filled up with the last frame. */
  private solveFrom(first: number): void {
    if (this.first === first) return;
    const { block, steps } = this;
    const { motion, cycle } = this.mechanism;
    for (let i = 0; i < block.count; i++)
      block.travel[i] = cycle.frameTravel(Math.min(first + i, steps - 1), steps);
    motion.solve(block);
    this.first = first;
  }
}
