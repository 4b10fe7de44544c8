/** A square matrix that is factorised in place (LU, partial pivoting), with no allocation. */
export class SquareMatrix {
  /** Row by row. `factorise` overwrites them. */
  readonly entries: Float64Array;
  private readonly swaps: Int32Array;

  constructor(readonly order: number) {
    this.entries = new Float64Array(order * order);
    this.swaps = new Int32Array(order);
  }

  /** Returns the determinant of the matrix times `gain`, which keeps a large one in range. */
  factorise(gain = 1): number {
    const { entries, order, swaps } = this;
    let determinant = 1;
    for (let column = 0; column < order; column++) {
      const best = this.pivotRow(column);
      swaps[column] = best;
      if (best !== column) {
        this.swapRows(best, column);
        determinant = -determinant;
      }
      const diagonal = column * order + column;
      determinant *= entries[diagonal] * gain;
      // Solving then multiplies, which is quicker than dividing.
      const perPivot = (entries[diagonal] = 1 / entries[diagonal]);
      for (let below = diagonal + order; below < entries.length; below += order) {
        if (entries[below] === 0) continue;
        const factor = (entries[below] *= perPivot);
        for (let k = 1; k < order - column; k++) {
          entries[below + k] -= factor * entries[diagonal + k];
        }
      }
    }
    return determinant;
  }

  /** After `factorise`: replaces b with the x for which A x = b. */
  solve(b: Float64Array): void {
    const { entries, order, swaps } = this;
    for (let row = 0, start = 0; row < order; row++, start += order) {
      const swap = swaps[row];
      let sum = b[swap];
      b[swap] = b[row];
      for (let k = 0; k < row; k++) sum -= entries[start + k] * b[k];
      b[row] = sum;
    }
    for (let row = order - 1, start = row * order; row >= 0; row--, start -= order) {
      let sum = b[row];
      for (let k = order - 1; k > row; k--) sum -= entries[start + k] * b[k];
      b[row] = sum * entries[start + row];
    }
  }

  /** The row, from the diagonal down, with the largest entry in a column. */
  private pivotRow(column: number): number {
    const { entries, order } = this;
    let best = column;
    let most = Math.abs(entries[column * order + column]);
    for (let row = column + 1; row < order; row++) {
      const size = Math.abs(entries[row * order + column]);
      if (size <= most) continue;
      best = row;
      most = size;
    }
    return best;
  }

  private swapRows(first: number, second: number): void {
    const { entries, order } = this;
    for (let k = 0; k < order; k++) {
      const held = entries[first * order + k];
      entries[first * order + k] = entries[second * order + k];
      entries[second * order + k] = held;
    }
  }
}

export interface ReducedRow {
  readonly pivot: number;
  readonly entries: Float64Array;
}

/**
 * Gauss–Jordan elimination in place, pivoting only on the given columns.
 * Returns the independent rows, so their number is the rank.
 */
export function reduceRows(
  rows: readonly Float64Array[],
  columns: readonly number[],
  tolerance: number,
): ReducedRow[] {
  const waiting = new Set(rows);
  const reduced: ReducedRow[] = [];
  for (const pivot of columns) {
    let best: Float64Array | undefined;
    for (const row of waiting) {
      if (Math.abs(row[pivot]) > (best ? Math.abs(best[pivot]) : tolerance)) best = row;
    }
    if (!best) continue;
    waiting.delete(best);
    const divisor = best[pivot];
    for (let k = 0; k < best.length; k++) best[k] /= divisor;
    for (const row of rows) {
      const factor = row[pivot];
      if (row === best || factor === 0) continue;
      for (let k = 0; k < row.length; k++) row[k] -= factor * best[k];
    }
    reduced.push({ pivot, entries: best });
  }
  return reduced;
}

/** The reduced rows that fix their pivot's unknown whatever the other unknowns are. */
export function determinedRows(
  reduced: readonly ReducedRow[],
  columns: readonly number[],
  tolerance: number,
): ReducedRow[] {
  return reduced.filter(({ pivot, entries }) =>
    columns.every((column) => column === pivot || Math.abs(entries[column]) <= tolerance),
  );
}
