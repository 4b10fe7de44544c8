import { range } from "../math/numbers";
import type { Loop } from "./loops";
import { ratesOf, setAngle, turnBy, type Poses } from "./poses";
import type { LinearEquation, Skeleton } from "./skeleton";

/**
 * The equations that close some loops and couplings, two rows a loop and one a coupling, with
 * their Jacobian in some unknown coordinates. Rows and unknowns are scaled to be free of units.
 */
export class Closure {
  readonly rowCount: number;
  readonly residual: Float64Array;
  /** One row for each equation, and one column for each unknown. */
  readonly jacobian: Float64Array[];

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
    this.columnOf = new Int32Array(skeleton.coordinates.length).fill(-1);
    unknowns.forEach((coordinate, column) => (this.columnOf[coordinate] = column));
    this.angles = unknowns.filter((each) => skeleton.coordinates[each].kind === "angle");
    this.couplingScales = couplings.map(({ terms }) =>
      Math.hypot(...terms.map((term) => term.factor * skeleton.coordinates[term.coordinate].scale)),
    );
  }

  /** Fills the residual and the Jacobian for pose `i`, and returns the largest residual. */
  measurePosition(poses: Poses, i: number): number {
    const { residual, jacobian, columnOf } = this;
    const { size } = this.skeleton.chain;
    for (const entries of jacobian) for (let k = 0; k < entries.length; k++) entries[k] = 0;
    let row = 0;
    for (const { from, to, legs } of this.loops) {
      let x = poses.points[from].x[i] - poses.points[to].x[i];
      let y = poses.points[from].y[i] - poses.points[to].y[i];
      for (const { arm, sign } of legs) {
        const cos = sign * poses.coordinates[arm.angle].cos[i];
        const sin = sign * poses.coordinates[arm.angle].sin[i];
        let rx = cos * arm.fixed[0] - sin * arm.fixed[1];
        let ry = sin * arm.fixed[0] + cos * arm.fixed[1];
        if (arm.slide) {
          const { position, direction } = arm.slide;
          const ux = cos * direction[0] - sin * direction[1];
          const uy = sin * direction[0] + cos * direction[1];
          rx += poses.coordinates[position].value[i] * ux;
          ry += poses.coordinates[position].value[i] * uy;
          this.addSlope(row, columnOf[position], ux, uy);
        }
        this.addSlope(row, columnOf[arm.angle], -ry / size, rx / size);
        x += rx;
        y += ry;
      }
      residual[row++] = x / size;
      residual[row++] = y / size;
    }
    for (let k = 0; k < this.couplings.length; k++, row++) {
      let sum = -this.couplings[k].constant;
      for (const { coordinate, factor } of this.couplings[k].terms) {
        sum += factor * poses.coordinates[coordinate].value[i];
        if (columnOf[coordinate] < 0) continue;
        const { scale } = this.skeleton.coordinates[coordinate];
        jacobian[row][columnOf[coordinate]] += (factor * scale) / this.couplingScales[k];
      }
      residual[row] = sum / this.couplingScales[k];
    }
    let worst = 0;
    for (row = 0; row < this.rowCount; row++) worst = Math.max(worst, Math.abs(residual[row]));
    return worst;
  }

  /** Fills the residual with the first or second derivative of the equations in time. */
  measureRates(poses: Poses, i: number, order: "rate" | "acceleration"): void {
    const { residual } = this;
    const { size } = this.skeleton.chain;
    const second = order === "acceleration";
    let row = 0;
    for (const loop of this.loops) {
      const from = poses.points[loop.from];
      const to = poses.points[loop.to];
      let x = second ? from.ax[i] - to.ax[i] : from.vx[i] - to.vx[i];
      let y = second ? from.ay[i] - to.ay[i] : from.vy[i] - to.vy[i];
      for (const { arm, sign } of loop.legs) {
        // In the arm's own frame first, as in `carry`, and then turned.
        const turn = poses.coordinates[arm.angle];
        const omega = turn.rate[i];
        const across = second ? turn.acceleration[i] : omega;
        const inward = second ? omega * omega : 0;
        let localX = -across * arm.fixed[1] - inward * arm.fixed[0];
        let localY = across * arm.fixed[0] - inward * arm.fixed[1];
        if (arm.slide) {
          const slide = poses.coordinates[arm.slide.position];
          const { direction } = arm.slide;
          const along = (second ? slide.acceleration[i] : slide.rate[i]) - inward * slide.value[i];
          const aside = across * slide.value[i] + (second ? 2 * omega * slide.rate[i] : 0);
          localX += along * direction[0] - aside * direction[1];
          localY += along * direction[1] + aside * direction[0];
        }
        x += sign * (turn.cos[i] * localX - turn.sin[i] * localY);
        y += sign * (turn.sin[i] * localX + turn.cos[i] * localY);
      }
      residual[row++] = x / size;
      residual[row++] = y / size;
    }
    for (let k = 0; k < this.couplings.length; k++) {
      let sum = 0;
      for (const { coordinate, factor } of this.couplings[k].terms) {
        sum += factor * ratesOf(poses.coordinates[coordinate], order)[i];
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

  /** Moves the unknowns of pose `i` by `share` × `change`, in scaled units. */
  move(poses: Poses, i: number, change: Float64Array, share: number): void {
    for (let column = 0; column < this.unknowns.length; column++) {
      const track = poses.coordinates[this.unknowns[column]];
      const { kind, scale } = this.skeleton.coordinates[this.unknowns[column]];
      const step = share * change[column] * scale;
      if (kind === "angle") turnBy(track, i, step);
      else track.value[i] += step;
    }
  }

  private addSlope(row: number, column: number, x: number, y: number): void {
    if (column < 0) return;
    this.jacobian[row][column] += x;
    this.jacobian[row + 1][column] += y;
  }
}
