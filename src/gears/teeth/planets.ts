import { TURN } from "../../math/angle";
import { largest, range } from "../../math/numbers";
import type { Shaft } from "../../scene/shafts";
import type { SizedGear, Train } from "../train";
import { liesFlat, pairsOf, type Pair } from "./pairs";

/** One of a `count` of like planets: the first, carried round its arm's axis and spun on its own. */
export interface Station {
  readonly round: number;
  readonly spin: number;
}

/** The stations of every flat gear. One that is not a planet has just the one, where it is. */
export function stationsOf(
  train: Train,
  shafts: ReadonlyMap<string, Shaft>,
): Map<string, Station[]> {
  const gears = [...train.gears.values()].filter(liesFlat);
  const pairs = pairsOf(train);
  const stations = new Map(gears.map(({ name }) => [name, [{ round: 0, spin: 0 }]]));
  const carrierOf = ({ name }: SizedGear): string | undefined => train.mounts.get(name)?.carrier;
  const shaftOf = ({ name }: SizedGear): Shaft => shafts.get(name)!;

  for (const first of gears) {
    if (first.count < 2 || stations.get(first.name)!.length > 1) continue;
    // Planets that are keyed together or mesh with each other are repeated together.
    const cluster = new Set([first]);
    for (const member of cluster) {
      const mates = pairs.flatMap(({ mesh }) => (mesh.gears.includes(member) ? mesh.gears : []));
      const keyed = gears.filter((gear) => shaftOf(gear) === shaftOf(member));
      for (const gear of [...mates, ...keyed]) {
        if (carrierOf(gear) === carrierOf(first)) cluster.add(gear);
      }
    }
    const spindles = [...new Set([...cluster].map(shaftOf))];
    const columnOf = (gear: SizedGear): number =>
      cluster.has(gear) ? spindles.indexOf(shaftOf(gear)) : spindles.length;
    const rows = pairs
      .filter(({ mesh }) => mesh.gears.some((gear) => cluster.has(gear)))
      .map((pair) => rowOf(pair, columnOf, spindles.length));
    const count = largest([...cluster].map((gear) => gear.count));
    const places = placesOf(triangular(rows, spindles.length + 1), count);
    for (const gear of cluster) {
      const own = places.map((turns) => ({
        round: TURN * turns[spindles.length],
        spin: TURN * turns[columnOf(gear)],
      }));
      stations.set(gear.name, own);
    }
  }
  return stations;
}

/**
 * A mesh stays in step if T₁δ₁ ± T₂δ₂ is whole, where δ is a gear's turn as seen from the station.
 * That is each spindle's spin, and for a central gear minus the way round, in the last column.
 */
function rowOf(pair: Pair, columnOf: (gear: SizedGear) => number, last: number): number[] {
  const row = range(last + 1).map(() => 0);
  for (const gear of [pair.pinion, pair.mate]) {
    const column = columnOf(gear);
    row[column] += gear.teeth * (gear.internal ? -1 : 1) * (column === last ? -1 : 1);
  }
  return row;
}

/** For each column, the row that starts there, if any. Euclid's steps keep whole numbers whole. */
function triangular(rows: readonly number[][], columns: number): (number[] | undefined)[] {
  let rest = rows;
  return range(columns).map((column) => {
    let pivot = range(columns).map(() => 0);
    rest = rest.map((row) => {
      while (row[column] !== 0) {
        const times = Math.trunc(pivot[column] / row[column]);
        [pivot, row] = [row, pivot.map((value, k) => value - times * row[k])];
      }
      return row;
    });
    return pivot[column] === 0 ? undefined : pivot;
  });
}

/** The spins and the way round, in turns, at the places that mesh nearest to even spacing. */
function placesOf(pivots: readonly (number[] | undefined)[], count: number): number[][] {
  const last = pivots.length - 1;
  const notches = Math.abs(pivots[last]?.[last] ?? count);
  const chosen = new Set(range(count).map((k) => Math.round((k * notches) / count) % notches));
  return [...chosen].map((notch) => {
    const turns = pivots.map((_, column) => (column === last ? notch / notches : 0));
    for (let column = last - 1; column >= 0; column--) {
      const row = pivots[column];
      if (!row) continue;
      const rest = row.reduce((sum, value, k) => sum + value * turns[k], 0);
      turns[column] = (Math.round(rest) - rest) / row[column];
    }
    return turns;
  });
}
