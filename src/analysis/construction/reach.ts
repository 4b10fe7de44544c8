import type { Mechanism } from "../../mechanism/mechanism";

/** Enough for the largest linkage. The work of a construction grows as the square of this. */
export const MOST_POINTS = 1000;

export const hasConstruction = ({ linkage, points }: Mechanism): boolean =>
  linkage.length > 0 && points.length <= MOST_POINTS;
