import type { Placement, Vector } from "../math/vector";
import type { Ink } from "./palette";

/** A plain display list, in pixels, with y up from the bottom left corner. */
export interface Figure {
  readonly width: number;
  readonly height: number;
  /** From the back to the front. */
  readonly parts: readonly Part[];
  readonly labels: readonly Label[];
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Shapes that move as one. The same `shapes` array in the next frame is not drawn anew. */
export interface Part {
  readonly shapes: readonly Shape[];
  readonly place?: Placement;
}

export interface Style {
  readonly fill?: Ink;
  readonly stroke?: Ink;
  readonly width?: number;
  /** The lengths of a dash and of a gap. */
  readonly dash?: readonly [number, number];
  readonly opacity?: number;
  /** Whether later shapes cover all that it encloses, so that only half of its stroke shows. */
  readonly underlay?: boolean;
}

export type Shape = Style &
  (
    | { readonly kind: "polygon" | "line"; readonly points: readonly Vector[] }
    /** Separate strokes, such as hatching. */
    | { readonly kind: "lines"; readonly lines: readonly (readonly Vector[])[] }
    | { readonly kind: "circle"; readonly centre: Vector; readonly radius: number }
  );

export interface Run {
  readonly text: string;
  readonly ink: Ink;
  readonly bold?: boolean;
  readonly italic?: boolean;
}

export interface Text {
  readonly runs: readonly Run[];
  readonly size: number;
}

/** One line of text, centred on `at` unless it is aligned. */
export interface Label extends Text {
  readonly at: Vector;
  readonly angle?: number;
  readonly align?: "start" | "end";
}

export const polygon = (points: readonly Vector[], style: Style): Shape => ({
  kind: "polygon",
  points,
  ...style,
});

export const line = (points: readonly Vector[], style: Style): Shape => ({
  kind: "line",
  points,
  ...style,
});

export const lines = (strokes: readonly (readonly Vector[])[], style: Style): Shape => ({
  kind: "lines",
  lines: strokes,
  ...style,
});

export const circle = (centre: Vector, radius: number, style: Style): Shape => ({
  kind: "circle",
  centre,
  radius,
  ...style,
});

/** Enough of a shape's points to frame it. */
export function pointsOf(shape: Shape): readonly Vector[] {
  if (shape.kind === "lines") return shape.lines.flat();
  if (shape.kind !== "circle") return shape.points;
  const { centre, radius } = shape;
  return [
    [centre[0] - radius, centre[1] - radius],
    [centre[0] + radius, centre[1] + radius],
  ];
}
