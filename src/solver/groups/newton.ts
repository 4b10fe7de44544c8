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
import { SINGULAR } from "./tolerance";

const MOST_ITERATIONS = 50;
/** Longer steps, in radians, would leap to another assembly. */
const LONGEST_STEP = 0.4;
const ROUNDING = 1e-15;
/** Convergence is quadratic, so after a step this short only rounding is left. */
const LAST_STEP = 1e-9;
/** A step this short leaves the Jacobian as it was, to rounding, so its factors still serve. */
const IDLE_STEP = 1e-13;
/** A run is fine where no unknown moves by more than this from one pose to the next. */
const FINE = 5e-3;
/** With this margin, any other assembly lies far beyond such a move. */
const CLEAR = 0.01;
/** So many times the driver's rate is a wild one. */
const WILD = 20;
/** An arm under this share of the size turns by `LAST_STEP` within rounding. */
const SHORT = 1e-5;

/** Loops that no closed form takes apart, such as a triad, solved together by Newton's method. */
export class NewtonGroup implements Group {
  readonly kind = "Newton";
  readonly loops: readonly Loop[];
  readonly coordinates: readonly number[];

  private readonly linearised: Linearised;
  /** Scales the Jacobian so that its determinant is about 1 at best. */
  private readonly gain: number;
  /** The change in each unknown that `extrapolate` foresees. */
  private readonly foreseen: Float64Array;
  /** Of the Jacobian as `close` left it. */
  private determinant = NaN;

  constructor(
    readonly slot: number,
    private readonly skeleton: Skeleton,
    private readonly closure: Closure,
  ) {
    this.loops = closure.loops;
    this.coordinates = closure.unknowns;
    this.linearised = new Linearised(closure);
    this.foreseen = new Float64Array(closure.unknowns.length);
    const random = seededRandom(1);
    // The sketch may itself be singular, so the scale comes from poses shaken well clear of it.
    const gains = range(8).map(() => this.gainIn(shakenPose(skeleton, random, TURN)));
    this.gain = Math.min(...gains.filter((gain) => gain > 0));
  }

  solve(poses: Poses): void {
    const { margin, branch } = poses.groups[this.slot];
    // How many poses before this one closed clearly.
    let clear = 0;
    for (let i = 0; i < poses.count; i++) {
      if (clear < 4 || !this.extrapolate(poses, i)) this.closure.settle(poses, i);
      const gap = this.close(poses, i);
      const { determinant } = this;
      margin[i] = gap === 0 ? determinant * determinant : -gap;
      branch[i] = determinant < 0 ? -1 : 1;
      clear = margin[i] > CLEAR ? clear + 1 : 0;
      this.solveRates(poses, i, "rate");
      this.solveRates(poses, i, "acceleration");
    }
  }

  /**
   * As `passingTolerance`, for a ram whose eye passes its pivot. The column of its angle shrinks
   * with its length, and a real miss shows in how wildly it swings.
   */
  tolerance(poses: Poses): number {
    const { closure, coordinates, skeleton } = this;
    closure.measurePosition(poses, 0);
    const { scale } = skeleton.coordinates[skeleton.inputs[0]];
    const lengths = coordinates.map((each, column) =>
      Math.abs(poses.coordinates[each].rate[0]) * scale > WILD ? this.lengthOf(column) : 1,
    );
    return SINGULAR * Math.min(1, ...lengths);
  }

  /** In a fine and even run, a cubic through the last four poses leaves little or no step to take. */
  private extrapolate(poses: Poses, i: number): boolean {
    const { travel } = poses;
    const { coordinates, foreseen } = this;
    const stride = travel[i] - travel[i - 1];
    for (let k = i - 3; k < i; k++) {
      if (Math.abs(travel[k] - travel[k - 1] - stride) > 1e-6 * Math.abs(stride)) return false;
    }
    for (let k = 0; k < coordinates.length; k++) {
      const { value } = poses.coordinates[coordinates[k]];
      const { scale } = this.skeleton.coordinates[coordinates[k]];
      const last = value[i - 1];
      const move = 3 * (last - 2 * value[i - 2] + value[i - 3]) + (value[i - 3] - value[i - 4]);
      // The survey's guess says which assembly it is, so the new one must stay close to it.
      const stray = last + move - value[i];
      if (!(Math.abs(move) < FINE * scale && Math.abs(stray) < 2 * FINE * scale)) return false;
      foreseen[k] = move / scale;
    }
    this.closure.move(poses, i, foreseen, 1, i - 1);
    return true;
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
    let least = 1;
    let step = Infinity;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const gap = closure.measurePosition(poses, i);
      this.determinant = linearised.factorise(this.gain);
      if (gap < ROUNDING || step < LAST_STEP) return 0;
      // The angle of a ram with next to no length is lost in rounding, so its steps stay long.
      if (gap < 20 * ROUNDING && gap >= least && this.hasShortColumn()) return 0;
      if (gap < least) least = gap;
      step = linearised.solve();
      if (!Number.isFinite(step)) break;
      closure.move(poses, i, linearised.solution, -Math.min(1, LONGEST_STEP / step));
      if (step < IDLE_STEP) return 0;
    }
    return least;
  }

  private hasShortColumn(): boolean {
    return this.coordinates.some((_, column) => this.lengthOf(column) < SHORT);
  }

  /** The length of a column of the Jacobian. For an angle, it is that of the arm that turns. */
  private lengthOf(column: number): number {
    return Math.hypot(...this.closure.jacobian.map((row) => row[column]));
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
