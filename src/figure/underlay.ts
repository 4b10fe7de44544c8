import { cross, direction, dot, subtract, type Vector } from "../math/vector";
import { polygon, type Shape } from "./figure";

/** The cosine of the sharpest turn at which a mitre passes for a round corner. */
const GENTLE = 0.7;

/**
 * A shape that looks the same once it is covered. With no graphics card, filling a convex outline
 * is several times as quick as stroking it.
 */
export function quickened(shape: Shape): Shape {
  if (!shape.underlay || shape.kind !== "polygon") return shape;
  const points = grown(shape.points, (shape.width ?? 1) / 2);
  return points ? polygon(points, { fill: shape.stroke }) : shape;
}

/** An outline moved outwards, if it is smooth and convex and runs counter-clockwise. */
function grown(points: readonly Vector[], by: number): Vector[] | undefined {
  const sides = points.map((from, k) => direction(subtract(points[(k + 1) % points.length], from)));
  const corners: Vector[] = [];
  for (let k = 0; k < points.length; k++) {
    const before = sides.at(k - 1)!;
    const after = sides[k];
    const cosine = dot(before, after);
    if (cosine < GENTLE || cross(before, after) < -1e-9) return undefined;
    // The mitre lies along the sum of the two normals, at `by` from each side.
    const share = by / (1 + cosine);
    corners.push([
      points[k][0] + share * (before[1] + after[1]),
      points[k][1] - share * (before[0] + after[0]),
    ]);
  }
  return corners;
}
