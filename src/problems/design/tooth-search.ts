import { range } from "../../math/numbers";

/** A driver's teeth and its driven wheel's. */
export type Pair = readonly [driver: number, driven: number];

export const ratioOf = ([driver, driven]: Pair): number => driver / driven;

export const sumOf = ([driver, driven]: Pair): number => driver + driven;

export interface Limits {
  readonly fewest: number;
  readonly most: number;
}

/** Every pair with one of these totals, in rising order of ratio and then of size. */
export function pairsWithin({ fewest, most }: Limits, sums: readonly number[]): Pair[] {
  const pairs = sums.flatMap((sum) => {
    const [least, greatest] = [Math.max(fewest, sum - most), Math.min(most, sum - fewest)];
    return range(Math.max(0, greatest - least + 1)).map((k): Pair => [least + k, sum - least - k]);
  });
  return pairs.sort((a, b) => ratioOf(a) - ratioOf(b) || sumOf(a) - sumOf(b));
}

/** The pairs on either side of a ratio, by bisection. */
export function nearestTo(ratio: number, pairs: readonly Pair[]): Pair[] {
  let [low, high] = [0, pairs.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ratioOf(pairs[middle]) < ratio * (1 - 1e-12)) low = middle + 1;
    else high = middle;
  }
  return pairs.slice(Math.max(0, low - 1), low + 1);
}

/** For each driver, the driven wheels on either side of a ratio. */
export function pairsNear(ratio: number, { fewest, most }: Limits): Pair[] {
  const fit = (teeth: number): number => Math.min(most, Math.max(fewest, teeth));
  return range(most - fewest + 1).flatMap((k) => {
    const driver = fewest + k;
    const driven = new Set([Math.floor(driver / ratio), Math.ceil(driver / ratio)].map(fit));
    return [...driven].map((teeth): Pair => [driver, teeth]);
  });
}

/** Keeps the best few trains: nearest in ratio, then least in `cost`. */
export class Shortlist {
  readonly best: { train: readonly Pair[]; error: number; cost: number }[] = [];

  constructor(
    private readonly ratio: number,
    private readonly costOf: (train: readonly Pair[]) => number,
    private readonly length = 4,
  ) {}

  /** The error that a train must not exceed to be of any interest. */
  get bar(): number {
    return this.best.at(this.length - 1)?.error ?? Infinity;
  }

  consider(train: readonly Pair[]): void {
    const ratio = train.reduce((product, pair) => product * ratioOf(pair), 1);
    const miss = Math.abs(ratio / this.ratio - 1);
    if (miss > this.bar + 1e-12) return;
    const entry = { train, error: Math.round(miss * 1e12) / 1e12, cost: this.costOf(train) };
    const order = (a: typeof entry, b: typeof entry): number =>
      a.error - b.error || a.cost - b.cost;
    if (this.best.length === this.length && order(entry, this.best[this.length - 1]) >= 0) return;
    // The same pairs in another order are no new choice.
    const keyOf = (pairs: readonly Pair[]): string => pairs.map(String).sort().join();
    if (this.best.some((other) => keyOf(other.train) === keyOf(train))) return;
    this.best.push(entry);
    this.best.sort(order).splice(this.length);
  }
}
