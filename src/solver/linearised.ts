import { SquareMatrix } from "../math/matrix";
import type { Closure } from "./closure";

/**
 * Solves J x = r for a closure's present Jacobian and residual. With more equations than unknowns
 * (redundant links), or with damping, it solves the normal equations (JᵀJ + λ) x = Jᵀr.
 */
export class Linearised {
  readonly solution: Float64Array;
  private readonly matrix: SquareMatrix;
  private square = true;

  constructor(private readonly closure: Closure) {
    this.solution = new Float64Array(closure.unknowns.length);
    this.matrix = new SquareMatrix(closure.unknowns.length);
  }

  /** Returns the determinant of `gain` × J, or its size alone when J is not square. */
  factorise(gain = 1, damping = 0): number {
    const { jacobian, rowCount } = this.closure;
    const { entries, order } = this.matrix;
    this.square = rowCount === order && damping === 0;
    if (this.square) {
      for (let row = 0; row < order; row++) {
        const slopes = jacobian[row];
        for (let k = 0; k < order; k++) entries[row * order + k] = slopes[k];
      }
      return this.matrix.factorise(gain);
    }
    entries.fill(0);
    for (const row of jacobian) {
      for (let j = 0; j < order; j++) {
        if (row[j] === 0) continue;
        for (let k = 0; k < order; k++) entries[j * order + k] += row[j] * row[k];
      }
    }
    for (let k = 0; k < order; k++) entries[k * order + k] += damping;
    return Math.sqrt(Math.abs(this.matrix.factorise(gain * gain)));
  }

  /** Fills `solution`, and returns its largest entry. */
  solve(): number {
    const { solution } = this;
    const { residual } = this.closure;
    if (this.square) for (let k = 0; k < solution.length; k++) solution[k] = residual[k];
    else this.projectResidual();
    this.matrix.solve(solution);
    let most = 0;
    for (let k = 0; k < solution.length; k++) most = Math.max(most, Math.abs(solution[k]));
    return most;
  }

  /** Jᵀr. */
  private projectResidual(): void {
    const { solution } = this;
    const { jacobian, residual, rowCount } = this.closure;
    for (let k = 0; k < solution.length; k++) {
      let sum = 0;
      for (let row = 0; row < rowCount; row++) sum += jacobian[row][k] * residual[row];
      solution[k] = sum;
    }
  }
}
