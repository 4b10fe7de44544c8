import type { Capsule } from "../../math/capsule";
import { toWorld, type Placement, type Vector } from "../../math/vector";
import { polygon, type Shape } from "../figure";
import { pierced, placed, ring, slab, type Disc } from "../outlines";
import type { Colour, Ink } from "../palette";

export interface Piece {
  readonly outline: readonly Vector[];
  readonly hole?: readonly Vector[];
}

/** One body's drawing in its own frame, put together from pieces that merge into one outline. */
export class Solid {
  readonly pieces: Piece[] = [];
  /** The room it takes, for labels and the pointer. */
  readonly capsules: Capsule[] = [];
  /** Drawn beneath it, such as a bore. */
  readonly backing: Shape[] = [];
  /** Drawn on its face, such as piston rings. */
  readonly markings: Shape[] = [];

  addDisc(disc: Disc, holeRadius?: number): void {
    const hole = holeRadius === undefined ? undefined : ring({ at: disc.at, radius: holeRadius });
    this.pieces.push({ outline: ring(disc), hole });
    this.capsules.push({ from: disc.at, to: disc.at, radius: disc.radius });
  }

  /** A rounded rectangle along a line. */
  addSlab(frame: Placement, from: number, to: number, halfWidth: number, corner: number): void {
    this.pieces.push({ outline: placed(frame, slab(from, to, halfWidth, corner)) });
    this.occupy(frame, from, to, halfWidth);
  }

  occupy(frame: Placement, from: number, to: number, halfWidth: number): void {
    const trim = Math.min(0.6 * halfWidth, (to - from) / 2);
    this.capsules.push({
      from: toWorld(frame, [from + trim, 0]),
      to: toWorld(frame, [to - trim, 0]),
      radius: halfWidth,
    });
  }

  /** Every edge is stroked first and the faces are filled over them, so inner edges vanish. */
  shapes(colour: Colour, outline: number, fill: Ink = `${colour} fill`): Shape[] {
    const faces = this.pieces.map((piece) => polygon(faceOf(piece), { fill }));
    return [...this.backing, ...this.edges(colour, 2 * outline), ...faces, ...this.markings];
  }

  edges(stroke: Ink, width: number): Shape[] {
    return this.pieces.flatMap(({ outline, hole }) =>
      hole
        ? [outline, hole].map((points) => polygon(points, { stroke, width }))
        : [polygon(outline, { stroke, width, underlay: true })],
    );
  }

  shadow(): Shape[] {
    return this.pieces.map((piece) => polygon(faceOf(piece), { fill: "shadow", opacity: 0.09 }));
  }
}

const faceOf = ({ outline, hole }: Piece): readonly Vector[] =>
  hole ? pierced(outline, hole) : outline;

export const OWN_AXIS: Placement = { origin: [0, 0], angle: 0 };
