import { TURN, withinTurn } from "../math/angle";
import { heightOf, widthOf, type Box } from "../math/box";
import { clamp, leastBy, range } from "../math/numbers";
import {
  ORIGIN,
  add,
  between,
  distance,
  heading,
  polar,
  subtract,
  toLocal,
  toWorld,
  type Vector,
} from "../math/vector";
import { crowding, reachOf, type Station, type Tie } from "./stations";

/** A layout so far: a place for each of the first stations in the order of placing. */
interface Draft {
  readonly places: readonly Vector[];
  readonly box: Box;
  readonly faults: number;
}

/** A tie from the station being placed back to an earlier one, by its index. */
interface Stay {
  readonly to: number;
  readonly length: number;
  readonly heading: number;
}

const HEADINGS = range(24).map((k) => (k * TURN) / 24);

/** The cost of missing a centre distance by its own length. It outweighs any overlap. */
const MISFIT = 1e5;

const NO_BOX: Box = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };

const otherEnd = ({ ends }: Tie, station: Station): Station => ends[ends[0] === station ? 1 : 0];

/** Fixed stations first, then always the one with most ties to those already taken. */
function orderOf(stations: readonly Station[], ties: ReadonlyMap<Station, Tie[]>): Station[] {
  const waiting = new Map(stations.map((station) => [station, station.seat ? Infinity : 0]));
  const order: Station[] = [];
  while (waiting.size > 0) {
    const [next] = leastBy(waiting, ([{ seat, rail }, tied]) =>
      seat ? -1e9 : -tied - (rail && (tied > 0 || order.length === 0) ? 0.5 : 0),
    )!;
    waiting.delete(next);
    order.push(next);
    for (const tie of ties.get(next)!) {
      const other = otherEnd(tie, next);
      if (waiting.has(other)) waiting.set(other, waiting.get(other)! + 1);
    }
  }
  return order;
}

/** Where two circles cross, or else the point of the first that is nearest to the second. */
function crossings(a: Vector, radius: number, b: Vector, other: number): Vector[] {
  const apart = distance(a, b);
  if (apart === 0) return [];
  const cosine = (radius ** 2 + apart ** 2 - other ** 2) / (2 * radius * apart);
  const spread = Math.acos(clamp(cosine, -1, 1));
  return [spread, -spread].map((turn) => add(a, polar(radius, heading(subtract(b, a)) + turn)));
}

/** The earlier stations that this one leads back to through later ones, each with the reach. */
function tethersOf(
  index: number,
  order: readonly Station[],
  ties: ReadonlyMap<Station, Tie[]>,
  ranks: ReadonlyMap<Station, number>,
): Stay[] {
  const reaches = new Map([[order[index], 0]]);
  for (const [station, reach] of reaches) {
    if (ranks.get(station)! < index) continue;
    for (const tie of ties.get(station)!) {
      const other = otherEnd(tie, station);
      const isDirect = station === order[index] && ranks.get(other)! < index;
      if (!isDirect && !reaches.has(other)) reaches.set(other, reach + tie.length);
    }
  }
  return [...reaches]
    .map(([station, length]) => ({ to: ranks.get(station)!, length, heading: 0 }))
    .filter(({ to }) => to < index)
    .slice(0, 4);
}

function candidates(
  { seat, hint, rail }: Station,
  stays: readonly Stay[],
  tethers: readonly Stay[],
  places: readonly Vector[],
): Vector[] {
  if (seat) return [seat];
  if (stays.length === 0) return [rail?.origin ?? hint ?? ORIGIN];
  const [{ to, length, heading: best }, ...others] = stays;
  const centre = places[to];
  if (rail) {
    const [along, across] = toLocal(rail, centre);
    const half = Math.sqrt(Math.max(0, length ** 2 - across ** 2));
    return [along + half, along - half].map((x) => toWorld(rail, [x, 0]));
  }
  const closing = others.flatMap((stay) => crossings(centre, length, places[stay.to], stay.length));
  if (closing.length > 0) return closing;
  const headings = hint ? [heading(subtract(hint, centre))] : HEADINGS.map((turn) => best + turn);
  return [
    ...headings.map((angle) => add(centre, polar(length, angle))),
    ...tethers.flatMap((tether) =>
      [1, 0.9, 0.7].flatMap((share) =>
        crossings(centre, length, places[tether.to], share * tether.length),
      ),
    ),
  ];
}

/** Pulls free stations along their ties, for loops that no sequence of circles closes. */
function relax(places: Map<Station, Vector>, ties: readonly Tie[]): void {
  const isFree = ({ seat, rail }: Station): boolean => !seat && !rail;
  const loose = ties.filter(({ ends }) => ends.some(isFree));
  for (let round = 0, worst = 1; round < 2e5 / (loose.length + 50) && worst > 1e-11; round++) {
    worst = 0;
    for (const { ends, length } of loose) {
      const [a, b] = ends.map((end) => places.get(end)!);
      const excess = 1 - length / (distance(a, b) || length);
      if (Math.abs(excess) < 1e-11) continue;
      worst = Math.max(worst, Math.abs(excess));
      const share = excess / ends.filter(isFree).length;
      if (isFree(ends[0])) places.set(ends[0], between(a, b, share));
      if (isFree(ends[1])) places.set(ends[1], between(b, a, share));
    }
  }
}

/** The least frame of 4:3 that holds a draft, on a scale where 0.1 is a tenth larger. */
const bulk = ({ box }: Draft): number => Math.log(Math.max(widthOf(box) / 4, heightOf(box) / 3));

/**
 * Places stations that are tied together, by a beam search: each in turn tries every direction
 * from its mate, and the best few drafts go on. `flow` is the direction in which a train reads.
 */
export function arrange(
  stations: readonly Station[],
  ties: readonly Tie[],
  flow: number,
): Map<Station, Vector> {
  const tiesAt = new Map(stations.map((s) => [s, ties.filter(({ ends }) => ends.includes(s))]));
  const order = orderOf(stations, tiesAt);
  const ranks = new Map(order.map((station, i) => [station, i]));
  const reaches = order.map(reachOf);
  const beam = Math.ceil(Math.min(40, 4000 / order.length ** 2));
  const straying = 0.75 / Math.max(1, order.length - 1);

  let drafts: Draft[] = [{ places: [], box: NO_BOX, faults: 0 }];
  for (const [index, station] of order.entries()) {
    const stays = tiesAt
      .get(station)!
      .map((tie) => ({
        to: ranks.get(otherEnd(tie, station))!,
        length: tie.length,
        heading:
          tie.heading === undefined ? flow : tie.heading + (tie.ends[0] === station ? Math.PI : 0),
      }))
      .filter(({ to }) => to < index);
    const tethers = tethersOf(index, order, tiesAt, ranks);

    const faultsAt = (place: Vector, places: readonly Vector[]): number => {
      let faults = 0;
      for (const [i, other] of places.entries()) {
        const near = 1.3 * (reaches[index] + reaches[i]);
        if (Math.abs(place[0] - other[0]) > near || Math.abs(place[1] - other[1]) > near) continue;
        faults += crowding(station, order[i], distance(place, other));
      }
      if (station.seat || stays.length === 0) return faults;
      const stretch = ({ to, length }: Stay): number => distance(place, places[to]) / length - 1;
      for (const stay of stays) faults += MISFIT * Math.abs(stretch(stay));
      for (const tether of tethers) faults += MISFIT * Math.max(0, stretch(tether));
      if (station.hint) return faults + (5 * distance(place, station.hint)) / stays[0].length;
      const turn = withinTurn(heading(subtract(place, places[stays[0].to])) - stays[0].heading);
      // The first term keeps a pair level, and the second spreads a bend over several gears.
      const bend = 0.6 * Math.sin(turn / 2) + Math.sin(turn / 2) ** 2;
      return faults + bend * (stays[0].heading === flow ? straying : 0.8);
    };

    const reach = reaches[index];
    drafts = drafts
      .flatMap(({ places, box, faults }) =>
        candidates(station, stays, tethers, places).map((place) => {
          const draft = {
            places,
            faults: faults + faultsAt(place, places),
            box: {
              left: Math.min(box.left, place[0] - reach),
              bottom: Math.min(box.bottom, place[1] - reach),
              right: Math.max(box.right, place[0] + reach),
              top: Math.max(box.top, place[1] + reach),
            },
          };
          // Rounding leaves mirror images level, so the first of them always wins.
          return { draft, place, cost: Math.round(1e6 * (draft.faults + bulk(draft))) };
        }),
      )
      .sort((a, b) => a.cost - b.cost)
      .slice(0, beam)
      .map(({ draft, place }) => ({ ...draft, places: [...draft.places, place] }));
  }

  const places = new Map(order.map((station, i) => [station, drafts[0].places[i]]));
  relax(places, ties);
  return places;
}
