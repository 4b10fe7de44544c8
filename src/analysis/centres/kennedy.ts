import { leastBy, range } from "../../math/numbers";
import { join, normalised, sizeOfTriple, type Homogeneous } from "./projective";
import { PairTable, pairsAmong, type Pair } from "./table";

/** Two lines that cross more weakly than this are one line, or one of them is only a point. */
const CLEAR = 1e-5;

/**
 * Kennedy: the centre of links i and j is in line with their centres with any third link k. Two
 * third links give two lines, and this is where they cross, if they do so clearly.
 */
export function crossing(
  known: PairTable<Homogeneous>,
  [i, j]: Pair,
  thirds: Pair,
): Homogeneous | undefined {
  const [first, second] = thirds.map((k) => {
    const [a, b] = [known.get(i, k), known.get(j, k)];
    return a && b && join(a, b);
  });
  const point = first && second && join(first, second);
  return point && sizeOfTriple(point) > CLEAR ? normalised(point) : undefined;
}

/** The third links whose centres with both of a pair are known: each closes a triangle. */
export function thirdsOf<Value>(known: PairTable<Value>, [i, j]: Pair): number[] {
  return range(known.links).filter(
    (k) => known.get(i, k) !== undefined && known.get(j, k) !== undefined,
  );
}

/** Every choice of two lines for a centre. */
export function choicesFor<Value>(known: PairTable<Value>, pair: Pair): Pair[] {
  const thirds = thirdsOf(known, pair);
  return pairsAmong(thirds.length).map(([a, b]) => [thirds[a], thirds[b]]);
}

export interface KennedyStep {
  readonly pair: Pair;
  /** The third links whose lines pass through it. With fewer than two, the theorem does not fix it. */
  readonly thirds: readonly number[];
}

/**
 * The order in which the centres follow from the joints. The samples are all the centres in a few
 * ordinary poses: they show up lines that never cross, as where three links share a pin.
 * Where no centre has two lines, the one with the least `reluctance` is taken as given.
 */
export function kennedyOrder(
  joints: readonly Pair[],
  samples: readonly PairTable<Homogeneous>[],
  reluctance: (pair: Pair) => number,
): KennedyStep[] {
  // How many crossings each known centre rests on. The fewer, the truer a drawing by hand.
  const depths = new PairTable<number>(samples[0].links);
  for (const pair of joints) depths.set(pair, 0);
  const depthBy = ([i, j]: Pair, thirds: Pair): number =>
    thirds.reduce((sum, k) => sum + depths.get(i, k)! + depths.get(j, k)!, 1);

  const steps: KennedyStep[] = [];
  const wanted = new Set(pairsAmong(depths.links).filter((pair) => depths.get(...pair) !== 0));
  while (wanted.size > 0) {
    const offers = [...wanted].flatMap((pair) =>
      choicesFor(depths, pair).map((thirds) => ({ pair, thirds, depth: depthBy(pair, thirds) })),
    );
    const best = offers
      .sort((a, b) => a.depth - b.depth)
      .find(({ pair, thirds }) => samples.some((sample) => crossing(sample, pair, thirds)));
    const pair = best?.pair ?? leastBy(wanted, reluctance)!;
    steps.push({ pair, thirds: best?.thirds ?? thirdsOf(depths, pair).slice(0, 1) });
    depths.set(pair, best?.depth ?? 1);
    wanted.delete(pair);
  }
  return steps;
}
