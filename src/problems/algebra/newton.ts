import { SquareMatrix } from "../../math/matrix";

const SOLVED = 1e-12;

export type Residuals = (point: readonly number[]) => number[];

export const dot = (a: ArrayLike<number>, b: readonly number[]): number =>
  b.reduce((sum, entry, k) => sum + entry * a[k], 0);

/** The shortest step that cancels the residuals to first order: −Jᵀ (J Jᵀ)⁻¹ r. */
function newtonStep(f: Residuals, point: readonly number[], residuals: number[]): number[] {
  const NUDGE = 1e-7;
  const columns = point.map((x, k) =>
    f(point.with(k, x + NUDGE)).map((moved, row) => (moved - residuals[row]) / NUDGE),
  );
  const rows = residuals.map((_, row) => columns.map((column) => column[row]));
  const matrix = new SquareMatrix(rows.length);
  matrix.entries.set(rows.flatMap((a) => rows.map((b) => dot(a, b))));
  matrix.factorise();
  const weights = Float64Array.from(residuals);
  matrix.solve(weights);
  return columns.map((column) => -dot(weights, column));
}

/** A zero of f near `start`, by damped Newton steps. There may be more unknowns than residuals. */
export function nearbyRoot(f: Residuals, start: readonly number[]): number[] | undefined {
  let point = [...start];
  let residuals = f(point);
  for (let round = 0; round < 60 && Math.hypot(...residuals) > 1e-15; round++) {
    const step = newtonStep(f, point, residuals);
    const [from, toBeat] = [point, Math.hypot(...residuals)];
    let share = Math.min(1, 1.5 / Math.hypot(...step));
    for (let halvings = 0; halvings < 12 && point === from; halvings++, share /= 2) {
      const trial = from.map((x, k) => x + share * step[k]);
      const left = f(trial);
      if (Math.hypot(...left) < toBeat) [point, residuals] = [trial, left];
    }
    if (point === from) break;
  }
  return Math.hypot(...residuals) < SOLVED ? point : undefined;
}
