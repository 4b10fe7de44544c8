import { TURN } from "../../math/angle";
import { boxAround, centreOf } from "../../math/box";
import { largest, leastBy } from "../../math/numbers";
import { distance, type Vector } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import type { Label, Text } from "../figure";
import type { Lettering } from "../lettering";
import type { Viewport } from "../viewport";
import type { Piece } from "./piece";

/** In the figure's pixels. */
export interface Disc {
  readonly centre: Vector;
  readonly radius: number;
}

/** Captions that share a rim take its corners in turn, leaving the scale bar's till last. */
const CORNERS = [1, 3, 7, 5].map((eighths) => (eighths * TURN) / 8);
const CLEARANCE = 9;

/** The disc that a piece never leaves. */
export function sweepOf(piece: Piece, poses: readonly Pose[], viewport: Viewport): Disc {
  const axes = poses.map((pose) => viewport.toFigure(piece.frameIn(pose).origin));
  const centre = centreOf(boxAround(axes));
  return { centre, radius: piece.radius + largest(axes.map((axis) => distance(axis, centre))) };
}

/**
 * Places for captions that have no seat. Each stands still, outside every disc that holds its
 * piece's sweep, and only its leader moves: a caption that followed a planet would have to hop
 * over all that it met.
 */
export function perchesFor(
  captions: readonly { piece: Piece; text: Text; sweep: Disc }[],
  discs: readonly Disc[],
  cycle: Lettering,
): Map<Piece, Label> {
  const perches = new Map<Piece, Label>();
  const rims: Disc[] = [];
  for (const { piece, text, sweep } of captions) {
    const round = discs.filter(
      ({ centre, radius }) => distance(centre, sweep.centre) + 0.9 * sweep.radius <= radius,
    );
    const rim = leastBy([sweep, ...round], ({ radius }) => -radius)!;
    const sharing = rims.filter(({ centre }) => distance(centre, rim.centre) < CLEARANCE).length;
    rims.push(rim);
    const corner = CORNERS[sharing % CORNERS.length];
    const label = cycle.near(piece.caption!.name, rim.centre, rim.radius + CLEARANCE, text, corner);
    if (label) perches.set(piece, label);
  }
  return perches;
}
