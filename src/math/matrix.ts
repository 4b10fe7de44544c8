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
      let best = column;
      for (let row = column + 1; row < order; row++) {
        const size = Math.abs(entries[row * order + column]);
        if (size > Math.abs(entries[best * order + column])) best = row;
      }
      swaps[column] = best;
      if (best !== column) {
        this.swapRows(best, column);
        determinant = -determinant;
      }
      const pivot = entries[column * order + column];
      determinant *= pivot * gain;
      for (let row = column + 1; row < order; row++) {
        if (entries[row * order + column] === 0) continue;
        const factor = (entries[row * order + column] /= pivot);
        for (let k = column + 1; k < order; k++) {
          entries[row * order + k] -= factor * entries[column * order + k];
        }
      }
    }
    return determinant;
  }

  /** After `factorise`: replaces b with the x for which A x = b. */
  solve(b: Float64Array): void {
    const { entries, order, swaps } = this;
    for (let row = 0; row < order; row++) {
      let sum = b[swaps[row]];
      b[swaps[row]] = b[row];
      for (let k = 0; k < row; k++) sum -= entries[row * order + k] * b[k];
      b[row] = sum;
    }
    for (let row = order - 1; row >= 0; row--) {
      let sum = b[row];
      for (let k = row + 1; k < order; k++) sum -= entries[row * order + k] * b[k];
      b[row] = sum / entries[row * order + row];
    }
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
