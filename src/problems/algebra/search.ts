import { SquareMatrix } from "../../math/matrix";
import { minimum, root } from "../../math/roots";

/** A residual, or where there is none a tag for the reason. */
export type Outcome = number | string;

interface Sample {
  readonly x: number;
  readonly outcome: Outcome;
}

const DECADES = 6;
const SAMPLES_A_DECADE = 12;
const SOLVED = 1e-10;

const tagOf = ({ outcome }: Sample): string => (typeof outcome === "string" ? outcome : "");

/** Samples over twelve decades, closing in on each change of tag, where a narrow window may hide. */
function survey(f: (x: number) => Outcome, typical: number, fromZero: boolean): Sample[] {
  const at = (x: number): Sample => ({ x, outcome: f(x) });
  const samples = [at(fromZero ? 0 : typical / 10 ** (2 * DECADES))];
  const reach = (next: Sample, depth: number): void => {
    const last = samples[samples.length - 1];
    if (depth > 0 && tagOf(last) !== tagOf(next) && samples.length < 2000) {
      reach(at((last.x + next.x) / 2), depth - 1);
      reach(next, depth - 1);
    } else {
      samples.push(next);
    }
  };
  for (let k = -DECADES * SAMPLES_A_DECADE; k <= DECADES * SAMPLES_A_DECADE; k++) {
    reach(at(typical * 10 ** (k / SAMPLES_A_DECADE)), 36);
  }
  return samples;
}

/** Every positive root of a residual that lies between −1 and 1, in rising order. */
export function allRoots(f: (x: number) => Outcome, typical: number, fromZero: boolean): number[] {
  const numeric = (outcome: Outcome): number => (typeof outcome === "number" ? outcome : NaN);
  const residual = (x: number): number => numeric(f(x));
  const samples = survey(f, typical, fromZero);
  const ys = samples.map(({ outcome }) => numeric(outcome));
  const found = fromZero && Math.abs(ys[0]) < SOLVED ? [0] : [];

  for (let k = 1; k < samples.length; k++) {
    const [before, x] = [samples[k - 1].x, samples[k].x];
    if (ys[k] === 0) found.push(x);
    if (ys[k - 1] * ys[k] < 0) found.push(root(residual, before, x));

    // A dip towards zero between samples may hold two roots, or touch at one.
    const sign = Math.sign(ys[k]);
    const rises = [ys[k - 1], ys[k + 1]].map((y) => sign * (y - ys[k]));
    if (!(Math.min(...rises) >= 0 && Math.max(...rises) > 1e-9)) continue;
    const after = samples[k + 1].x;
    const lowest = minimum((trial) => sign * residual(trial), before, after);
    if (sign * residual(lowest) > -1e-14) found.push(lowest);
    else found.push(root(residual, before, lowest), root(residual, lowest, after));
  }
  return found
    .filter((x) => Math.abs(residual(x)) < SOLVED)
    .sort((a, b) => a - b)
    .filter((x, k, all) => k === 0 || x - all[k - 1] > 1e-7 * Math.max(x, typical / 100));
}

type Residuals = (point: readonly number[]) => number[];

const dot = (a: ArrayLike<number>, b: readonly number[]): number =>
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
  return Math.hypot(...residuals) < SOLVED / 100 ? point : undefined;
}
