import { TURN } from "../../math/angle";
import { range } from "../../math/numbers";
import { seededRandom } from "../../math/random";
import type { Closure } from "../closure";
import { Linearised } from "../linearised";
import type { Loop } from "../loops";
import { ratesOf, type Poses } from "../poses";
import { shakenPose } from "../rank";
import type { Skeleton } from "../skeleton";
import type { Group } from "./step";

const MOST_ITERATIONS = 50;
/** Longer steps, in radians, would leap to another assembly. */
const LONGEST_STEP = 0.4;
const ROUNDING = 1e-15;
/** Convergence is quadratic, so after a step this short only rounding is left. */
const LAST_STEP = 1e-9;
/** A run is fine where no unknown moves by more than this from one pose to the next. */
const FINE = 1e-3;
/** With this margin, any other assembly lies far beyond such a move. */
const CLEAR = 0.01;

/** Loops that no closed form takes apart, such as a triad, solved together by Newton's method. */
export class NewtonGroup implements Group {
  readonly kind = "Newton";
  readonly loops: readonly Loop[];
  readonly coordinates: readonly number[];

  private readonly linearised: Linearised;
  /** Scales the Jacobian so that its determinant is about 1 at best. */
  private readonly gain: number;

  constructor(
    readonly slot: number,
    private readonly skeleton: Skeleton,
    private readonly closure: Closure,
  ) {
    this.loops = closure.loops;
    this.coordinates = closure.unknowns;
    this.linearised = new Linearised(closure);
    const random = seededRandom(1);
    // The sketch may itself be singular, so the scale comes from poses shaken well clear of it.
    const gains = range(8).map(() => this.gainIn(shakenPose(skeleton, random, TURN)));
    this.gain = Math.min(...gains.filter((gain) => gain > 0));
  }

  solve(poses: Poses): void {
    const { margin, branch } = poses.groups[this.slot];
    for (let i = 0; i < poses.count; i++) {
      if (i >= 3 && margin[i - 1] > CLEAR) this.extrapolate(poses, i);
      const gap = this.close(poses, i);
      const determinant = this.linearised.factorise(this.gain);
      margin[i] = gap === 0 ? determinant * determinant : -gap;
      branch[i] = determinant < 0 ? -1 : 1;
      this.solveRates(poses, i, "rate");
      this.solveRates(poses, i, "acceleration");
    }
  }

  /** In a fine and even run, a parabola through the last three poses leaves one step to take. */
  private extrapolate({ travel, coordinates }: Poses, i: number): void {
    const stride = travel[i] - travel[i - 1];
    const bend = Math.abs(travel[i - 1] - travel[i - 2] - stride);
    if (bend + Math.abs(travel[i - 2] - travel[i - 3] - stride) > 1e-6 * Math.abs(stride)) return;
    for (const each of this.coordinates) {
      const { value } = coordinates[each];
      const move = value[i - 1] - value[i - 2];
      const reach = FINE * this.skeleton.coordinates[each].scale;
      const guess = value[i - 3] + 3 * move;
      // The survey's guess says which assembly it is, so the new one must stay close to it.
      if (Math.abs(move) < reach && Math.abs(guess - value[i]) < 10 * reach) value[i] = guess;
    }
  }

  private gainIn(pose: Poses): number {
    const { closure } = this;
    closure.measurePosition(pose, 0);
    const order = closure.unknowns.length;
    const typical = Math.hypot(...closure.jacobian.map((row) => Math.hypot(...row))) / order ** 0.5;
    return Math.abs(this.linearised.factorise(1 / typical)) ** (-1 / order) / typical;
  }

  /**
   * Returns 0 once it settles, else the least gap that it saw. Equations to spare settle on their
   * best fit, and whether that is good enough is checked as for any redundant link.
   */
  private close(poses: Poses, i: number): number {
    const { closure, linearised } = this;
    closure.settle(poses, i);
    let least = 1;
    let step = Infinity;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const gap = closure.measurePosition(poses, i);
      if (gap < ROUNDING || step < LAST_STEP) return 0;
      if (gap < least) least = gap;
      linearised.factorise();
      step = linearised.solve();
      if (!Number.isFinite(step)) break;
      closure.move(poses, i, linearised.solution, -Math.min(1, LONGEST_STEP / step));
    }
    return least;
  }

  /** The equations are linear in the unknown rates, so one step from zero is exact. */
  private solveRates(poses: Poses, i: number, order: "rate" | "acceleration"): void {
    const { coordinates, linearised } = this;
    for (let k = 0; k < coordinates.length; k++)
      ratesOf(poses.coordinates[coordinates[k]], order)[i] = 0;
    this.closure.measureRates(poses, i, order);
    linearised.solve();
    for (let k = 0; k < coordinates.length; k++) {
      const { scale } = this.skeleton.coordinates[coordinates[k]];
      ratesOf(poses.coordinates[coordinates[k]], order)[i] = -linearised.solution[k] * scale;
    }
  }
}
