import { range } from "../math/numbers";
import type { Leg, Loop } from "./loops";
import { ratesOf, setAngle, type Poses } from "./poses";
import type { LinearEquation, Skeleton } from "./skeleton";
import { turnFrom } from "./turning";

const NONE = -1;

/**
 * A leg R(θ)(c + s u) as the equations use it: signed, in shares of the chain's size, and of one
 * flat shape whether or not it slides, which keeps the inner loops quick.
 */
class ScaledLeg {
  readonly angle: number;
  readonly position: number;
  readonly cx: number;
  readonly cy: number;
  readonly ux: number;
  readonly uy: number;

  constructor({ arm, sign }: Leg, size: number) {
    this.angle = arm.angle;
    this.position = arm.slide?.position ?? NONE;
    this.cx = (sign * arm.fixed[0]) / size;
    this.cy = (sign * arm.fixed[1]) / size;
    this.ux = (sign * (arm.slide?.direction[0] ?? 0)) / size;
    this.uy = (sign * (arm.slide?.direction[1] ?? 0)) / size;
  }
}

/**
 * The equations that close some loops and couplings, two rows a loop and one a coupling, with
 * their Jacobian in some unknown coordinates. Rows and unknowns are scaled to be free of units.
 */
export class Closure {
  readonly rowCount: number;
  readonly residual: Float64Array;
  /** One row for each equation, and one column for each unknown. */
  readonly jacobian: Float64Array[];

  private readonly size: number;
  private readonly scaledLoops: { from: number; to: number; legs: ScaledLeg[] }[];
  private readonly columnOf: Int32Array;
  private readonly angles: readonly number[];
  private readonly couplingScales: number[];

  constructor(
    private readonly skeleton: Skeleton,
    readonly loops: readonly Loop[],
    readonly couplings: readonly LinearEquation[],
    readonly unknowns: readonly number[],
  ) {
    this.rowCount = 2 * loops.length + couplings.length;
    this.residual = new Float64Array(this.rowCount);
    this.jacobian = range(this.rowCount).map(() => new Float64Array(unknowns.length));
    this.size = skeleton.chain.size;
    this.scaledLoops = loops.map(({ from, to, legs }) => ({
      from,
      to,
      legs: legs.map((leg) => new ScaledLeg(leg, this.size)),
    }));
    this.columnOf = new Int32Array(skeleton.coordinates.length).fill(NONE);
    unknowns.forEach((coordinate, column) => (this.columnOf[coordinate] = column));
    this.angles = unknowns.filter((each) => skeleton.coordinates[each].kind === "angle");
    this.couplingScales = couplings.map(({ terms }) =>
      Math.hypot(...terms.map((term) => term.factor * skeleton.coordinates[term.coordinate].scale)),
    );
  }

  /** Fills the residual and the Jacobian for pose `i`, and returns the largest residual. */
  measurePosition(poses: Poses, i: number): number {
    const { residual } = this;
    for (let loop = 0; loop < this.loops.length; loop++) this.measureLoop(poses, i, loop);
    for (let k = 0; k < this.couplings.length; k++) this.measureCoupling(poses, i, k);
    let worst = 0;
    for (let row = 0; row < residual.length; row++) {
      worst = Math.max(worst, Math.abs(residual[row]));
    }
    return worst;
  }

  /** Fills the residual with the first or second derivative of the equations in time. */
  measureRates({ points, coordinates }: Poses, i: number, order: "rate" | "acceleration"): void {
    const { residual, size, scaledLoops } = this;
    const second = order === "acceleration";
    let row = 0;
    for (let loop = 0; loop < scaledLoops.length; loop++) {
      const { legs } = scaledLoops[loop];
      const from = points[scaledLoops[loop].from];
      const to = points[scaledLoops[loop].to];
      let x = (second ? from.ax[i] - to.ax[i] : from.vx[i] - to.vx[i]) / size;
      let y = (second ? from.ay[i] - to.ay[i] : from.vy[i] - to.vy[i]) / size;
      for (let k = 0; k < legs.length; k++) {
        // In the arm's own frame first, as in `carry`, and then turned.
        const leg = legs[k];
        const turn = coordinates[leg.angle];
        const omega = turn.rate[i];
        const across = second ? turn.acceleration[i] : omega;
        const inward = second ? omega * omega : 0;
        let localX = -across * leg.cy - inward * leg.cx;
        let localY = across * leg.cx - inward * leg.cy;
        if (leg.position !== NONE) {
          const slide = coordinates[leg.position];
          const along = (second ? slide.acceleration[i] : slide.rate[i]) - inward * slide.value[i];
          const aside = across * slide.value[i] + (second ? 2 * omega * slide.rate[i] : 0);
          localX += along * leg.ux - aside * leg.uy;
          localY += along * leg.uy + aside * leg.ux;
        }
        const cos = turn.cos[i];
        const sin = turn.sin[i];
        x += cos * localX - sin * localY;
        y += sin * localX + cos * localY;
      }
      residual[row++] = x;
      residual[row++] = y;
    }
    for (let k = 0; k < this.couplings.length; k++) {
      let sum = 0;
      for (const { coordinate, factor } of this.couplings[k].terms) {
        sum += factor * ratesOf(coordinates[coordinate], order)[i];
      }
      residual[row++] = sum / this.couplingScales[k];
    }
  }

  /** Gives the unknown angles of pose `i` the cosines and sines of their values. */
  settle(poses: Poses, i: number): void {
    for (const coordinate of this.angles) {
      const track = poses.coordinates[coordinate];
      setAngle(track, i, track.value[i]);
    }
  }

  /** Sets the unknowns of pose `i` to those of pose `from` and `share` × `change`, in scaled units. */
  move(poses: Poses, i: number, change: Float64Array, share: number, from = i): void {
    for (let column = 0; column < this.unknowns.length; column++) {
      const track = poses.coordinates[this.unknowns[column]];
      const { kind, scale } = this.skeleton.coordinates[this.unknowns[column]];
      const step = share * change[column] * scale;
      if (kind === "angle") turnFrom(track, from, i, step);
      else track.value[i] = track.value[from] + step;
    }
  }

  private measureLoop({ points, coordinates }: Poses, i: number, loop: number): void {
    const { columnOf, size } = this;
    const { from, to, legs } = this.scaledLoops[loop];
    const slopesX = this.jacobian[2 * loop];
    const slopesY = this.jacobian[2 * loop + 1];
    for (let k = 0; k < slopesX.length; k++) slopesX[k] = slopesY[k] = 0;
    let x = (points[from].x[i] - points[to].x[i]) / size;
    let y = (points[from].y[i] - points[to].y[i]) / size;
    for (let k = 0; k < legs.length; k++) {
      const leg = legs[k];
      const cos = coordinates[leg.angle].cos[i];
      const sin = coordinates[leg.angle].sin[i];
      let rx = cos * leg.cx - sin * leg.cy;
      let ry = sin * leg.cx + cos * leg.cy;
      if (leg.position !== NONE) {
        const ux = cos * leg.ux - sin * leg.uy;
        const uy = sin * leg.ux + cos * leg.uy;
        rx += coordinates[leg.position].value[i] * ux;
        ry += coordinates[leg.position].value[i] * uy;
        const column = columnOf[leg.position];
        if (column !== NONE) {
          slopesX[column] += ux * size;
          slopesY[column] += uy * size;
        }
      }
      const column = columnOf[leg.angle];
      if (column !== NONE) {
        slopesX[column] -= ry;
        slopesY[column] += rx;
      }
      x += rx;
      y += ry;
    }
    this.residual[2 * loop] = x;
    this.residual[2 * loop + 1] = y;
  }

  private measureCoupling({ coordinates }: Poses, i: number, coupling: number): void {
    const { terms, constant } = this.couplings[coupling];
    const row = 2 * this.loops.length + coupling;
    const slopes = this.jacobian[row].fill(0);
    let sum = -constant;
    for (const { coordinate, factor } of terms) {
      sum += factor * coordinates[coordinate].value[i];
      const column = this.columnOf[coordinate];
      if (column === NONE) continue;
      const { scale } = this.skeleton.coordinates[coordinate];
      slopes[column] += (factor * scale) / this.couplingScales[coupling];
    }
    this.residual[row] = sum / this.couplingScales[coupling];
  }
}
