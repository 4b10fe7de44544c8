import { TURN } from "../../math/angle";
import type { Capsule } from "../../math/capsule";
import { convexHull } from "../../math/hull";
import { clamp, range } from "../../math/numbers";
import { add, cross, magnitude, scale, subtract, type Vector } from "../../math/vector";
import { lines, polygon, type Shape } from "../figure";
import type { Colour } from "../palette";

/** A pulley seen on edge or at a slant. Vectors are as the view shows them, in pixels. */
export interface Drum {
  readonly pulley: string;
  readonly centre: Vector;
  /** Its radius at angle 0 and at 90°. The second leans towards the viewer. */
  readonly radii: readonly [Vector, Vector];
  /** From its middle to one end, along its axis. */
  readonly halfFace: Vector;
}

const rimAt = ({ centre, radii }: Drum, angle: number): Vector =>
  add(centre, add(scale(radii[0], Math.cos(angle)), scale(radii[1], Math.sin(angle))));

const rimOf = (drum: Drum): Vector[] => range(48).map((k) => rimAt(drum, (TURN * k) / 48));

const isSlanted = ({ radii }: Drum): boolean => Math.abs(cross(...radii)) > 1;

export function drumShapes(drum: Drum, colour: Colour, outline: number): Shape[] {
  const ends = [-1, 1].map((end) => rimOf(drum).map((at) => add(at, scale(drum.halfFace, end))));
  const edge = { stroke: colour, width: 0.8 * outline };
  return [
    polygon(
      convexHull(ends.flat(), (point) => point),
      { ...edge, fill: `${colour} fill` },
    ),
    ...(isSlanted(drum) ? [polygon(ends[1], { ...edge, fill: `${colour} wash` })] : []),
  ];
}

/** Lines on its surface, or spokes on its end, that show whether it turns. */
export function drumMarks(drum: Drum, colour: Colour, angle: number): Shape {
  const { centre, halfFace, radii } = drum;
  const count = isSlanted(drum) ? 4 : 2 * Math.round(clamp(magnitude(radii[0]) / 10, 3, 9));
  const strokes = range(count).flatMap((k) => {
    const bearing = angle + (TURN * k) / count;
    const at = rimAt(drum, bearing);
    if (isSlanted(drum)) return [[add(centre, halfFace), add(at, halfFace)]];
    return Math.sin(bearing) > 0 ? [[subtract(at, halfFace), add(at, halfFace)]] : [];
  });
  return lines(strokes, { stroke: colour, width: 1 });
}

export function drumRoom(drum: Drum): Capsule {
  const { centre, radii, halfFace } = drum;
  const long = magnitude(radii[0]);
  if (isSlanted(drum)) return { from: centre, to: centre, radius: long };
  const radius = Math.min(magnitude(halfFace), long);
  const reach = scale(radii[0], 1 - (0.6 * radius) / long);
  return { from: subtract(centre, reach), to: add(centre, reach), radius };
}
