import { reduceRows } from "../../math/matrix";
import { range } from "../../math/numbers";
import { GROUND_ANGLE, type Skeleton, type Term } from "../../solver/skeleton";

const NEGLIGIBLE = 1e-12;

/**
 * The rates that keys, gears and belts tie to others, each as Σ factor × rate. The terms are
 * `known` rates, or as few of the `wanted` ones as will do.
 */
export function ratiosOf(
  { coordinates, couplings }: Skeleton,
  known: ReadonlySet<number>,
  wanted: readonly number[] = [],
): Map<number, Term[]> {
  const rows = couplings.map(({ terms }) => {
    const row = new Float64Array(coordinates.length);
    for (const { coordinate, factor } of terms) row[coordinate] += factor;
    row[GROUND_ANGLE] = 0;
    return row;
  });
  const all = range(coordinates.length);
  const others = all.filter((each) => !known.has(each) && !wanted.includes(each));
  const pivots = [...others, ...wanted.toSorted((a, b) => b - a)];
  return new Map(
    reduceRows(rows, pivots, NEGLIGIBLE).map(({ pivot, entries }) => [
      pivot,
      all
        .filter((each) => each !== pivot && Math.abs(entries[each]) > NEGLIGIBLE)
        .map((coordinate) => ({ coordinate, factor: -entries[coordinate] })),
    ]),
  );
}
