/** Two links, counted from 0 for the frame, the lower first. */
export type Pair = readonly [number, number];

/** One value for each pair of links, whichever way round it is asked for. */
export class PairTable<Value> {
  private readonly values: (Value | undefined)[] = [];

  constructor(readonly links: number) {}

  get(first: number, second: number): Value | undefined {
    return this.values[first * this.links + second];
  }

  set([first, second]: Pair, value: Value | undefined): void {
    this.values[first * this.links + second] = value;
    this.values[second * this.links + first] = value;
  }
}

/** All n(n − 1)/2 of them. */
export function pairsAmong(count: number): Pair[] {
  const pairs: Pair[] = [];
  for (let first = 0; first < count; first++) {
    for (let second = first + 1; second < count; second++) pairs.push([first, second]);
  }
  return pairs;
}
