/** Entries are relative sensitivities, of the order of 1, so below this they are rounding. */
const NOTHING = 1e-9;

/** The span of some vectors, kept in echelon form as they are added one by one. */
export class Span {
  private readonly rows: { readonly pivot: number; readonly entries: Float64Array }[] = [];

  /** The coordinates that the vectors fix, once the others are chosen. */
  get pivots(): number[] {
    return this.rows.map(({ pivot }) => pivot);
  }

  /** What is left of a vector once all that lies in the span is taken out. */
  residue(vector: Float64Array): Float64Array {
    const left = vector.slice();
    for (const { pivot, entries } of this.rows) {
      const factor = left[pivot];
      if (factor === 0) continue;
      for (let k = 0; k < left.length; k++) left[k] -= factor * entries[k];
    }
    return left;
  }

  has(vector: Float64Array): boolean {
    return this.residue(vector).every((entry) => Math.abs(entry) < NOTHING);
  }

  /** Whether the vector was new to the span. */
  add(vector: Float64Array): boolean {
    const left = this.residue(vector);
    let pivot = 0;
    for (let k = 1; k < left.length; k++) if (Math.abs(left[k]) > Math.abs(left[pivot])) pivot = k;
    const divisor = left[pivot];
    if (!(Math.abs(divisor) >= NOTHING)) return false;
    this.rows.push({ pivot, entries: left.map((entry) => entry / divisor) });
    return true;
  }
}
