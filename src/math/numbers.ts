export const clamp = (value: number, lowest: number, highest: number): number =>
  Math.min(Math.max(value, lowest), highest);

/** The remainder with the sign of the divisor. */
export const modulo = (value: number, divisor: number): number =>
  value - divisor * Math.floor(value / divisor);

/** 0, 1, …, count − 1. */
export function range(count: number): number[] {
  // Ten times as quick as `Array.from`, and every outline is made with it.
  const numbers = [];
  for (let k = 0; k + 1 <= count; k++) numbers.push(k);
  return numbers;
}

/** The largest of the values that are finite, or `floor` when that is larger. */
export function largest(values: Iterable<number>, floor = 0): number {
  let most = floor;
  for (const value of values) if (value > most && value < Infinity) most = value;
  return most;
}

/** The first of the items with the least cost. */
export function leastBy<Item>(
  items: Iterable<Item>,
  cost: (item: Item) => number,
): Item | undefined {
  let best: Item | undefined;
  let least = Infinity;
  for (const item of items) {
    const value = cost(item);
    if (value < least) [best, least] = [item, value];
  }
  return best;
}

/** The largest of 1, 2, 5, 10, 20, … (and their tenths) that does not exceed `value`. */
export function roundDown(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * ([5, 2].find((digit) => digit * decade <= value) ?? 1);
}

/** The least of some leading digits, times a power of ten, that is not below `value`. */
export function roundUp(value: number, digits: readonly number[]): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * (digits.find((digit) => digit * decade >= value * (1 - 1e-9)) ?? 10);
}
