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

/** The roots of a residual between its samples, which have the values `ys` at the rising `xs`. */
export function rootsAmong(
  xs: readonly number[],
  ys: readonly number[],
  residual: (x: number) => number,
): number[] {
  const found: number[] = [];
  for (let k = 1; k < xs.length; k++) {
    const [before, x, after] = [xs[k - 1], xs[k], xs[k + 1]];
    if (ys[k] === 0) found.push(x);
    if (ys[k - 1] * ys[k] < 0) found.push(root(residual, before, x));

    // A dip towards zero between samples may hold two roots, or touch at one.
    const sign = Math.sign(ys[k]);
    const rises = [ys[k - 1], ys[k + 1]].map((y) => sign * (y - ys[k]));
    if (!(Math.min(...rises) >= 0 && Math.max(...rises) > 1e-9)) continue;
    const lowest = minimum((trial) => sign * residual(trial), before, after);
    if (sign * residual(lowest) > -1e-14) found.push(lowest);
    else found.push(root(residual, before, lowest), root(residual, lowest, after));
  }
  return found.filter((x) => Math.abs(residual(x)) < SOLVED);
}

/** Every positive root of a residual that lies between −1 and 1, in rising order. */
export function allRoots(f: (x: number) => Outcome, typical: number, fromZero: boolean): number[] {
  const numeric = (outcome: Outcome): number => (typeof outcome === "number" ? outcome : NaN);
  const samples = survey(f, typical, fromZero);
  const xs = samples.map(({ x }) => x);
  const ys = samples.map(({ outcome }) => numeric(outcome));
  const atZero = fromZero && Math.abs(ys[0]) < SOLVED ? [0] : [];
  return [...atZero, ...rootsAmong(xs, ys, (x) => numeric(f(x)))]
    .sort((a, b) => a - b)
    .filter((x, k, all) => k === 0 || x - all[k - 1] > 1e-7 * Math.max(x, typical / 100));
}
