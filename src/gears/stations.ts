import { boxAround, type Box } from "../math/box";
import { largest } from "../math/numbers";
import type { Placement, Vector } from "../math/vector";
import { depthOfOverlap, type Disc } from "./discs";

/** Something that takes up room about a station. */
export interface Footprint extends Disc {
  /** The same for things that lie in one plane. */
  readonly layer: string;
  /** The gear that it stands for, and those that it is meant to touch. */
  readonly name: string;
  readonly mates: readonly string[];
}

/** An axis to be placed in one carrier's frame. */
export interface Station {
  readonly name: string;
  readonly footprints: readonly Footprint[];
  /** Where the file fixes it. */
  readonly seat: Vector | undefined;
  /** Where it is sketched. */
  readonly hint: Vector | undefined;
  /** A line that it must lie on, such as one beside a rack. */
  readonly rail: Placement | undefined;
}

/** Two stations that must lie a given distance apart. */
export interface Tie {
  readonly ends: readonly [Station, Station];
  readonly length: number;
  /** The direction from the first to the second that reads best, where the frame's own does not. */
  readonly heading: number | undefined;
}

export const reachOf = ({ footprints }: Station): number =>
  largest(footprints.map(({ outer }) => outer));

export const boxOfStations = (places: Iterable<readonly [Station, Vector]>): Box =>
  boxAround(
    [...places].flatMap(([station, [x, y]]): Vector[] => {
      const reach = reachOf(station);
      return [
        [x - reach, y - reach],
        [x + reach, y + reach],
      ];
    }),
  );

/** How bad it is for two stations to lie so far apart: 0 when they are well clear. */
export function crowding(a: Station, b: Station, apart: number): number {
  let cost = 0;
  for (const own of a.footprints) {
    for (const other of b.footprints) {
      const smaller = Math.min(own.outer, other.outer);
      const depth = depthOfOverlap(own, other, apart) / smaller;
      if (!(depth >= -0.25) || own.mates.includes(other.name)) continue;
      // Gears that nearly touch look as if they mesh.
      if (own.layer === other.layer) cost += depth > -0.02 ? 20 + 5 * depth : 4 * (depth + 0.25);
      else cost += 0.4 * Math.min(depth + 0.25, 2);
      for (const { inner, outer } of [own, other]) {
        const covering = Math.min(outer - apart, apart - inner) / smaller;
        if (covering > -0.2) cost += covering > -0.02 ? 10 + covering : 1;
      }
    }
  }
  return cost;
}
