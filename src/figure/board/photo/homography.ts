import { cross, subtract, type Vector } from "../../../math/vector";

/** The bottom left, bottom right, top right and top left corners of a sheet, as a camera saw them. */
export type Corners = readonly [Vector, Vector, Vector, Vector];

/**
 * The perspective that takes the unit square to four corners:
 * p(u, v) = (p₀ + u a + v b) ÷ (1 + g u + h v).
 * The corner (1, 1) gives g (p₁ − p₂) + h (p₃ − p₂) = p₀ − p₁ + p₂ − p₃, and Cramer's rule solves it.
 */
export function homography([p0, p1, p2, p3]: Corners): (u: number, v: number) => Vector {
  const [first, second] = [subtract(p1, p2), subtract(p3, p2)];
  const skew = subtract(subtract(p0, p1), second);
  const g = cross(skew, second) / cross(first, second);
  const h = cross(first, skew) / cross(first, second);
  const [ax, ay] = [(1 + g) * p1[0] - p0[0], (1 + g) * p1[1] - p0[1]];
  const [bx, by] = [(1 + h) * p3[0] - p0[0], (1 + h) * p3[1] - p0[1]];
  return (u, v) => {
    const depth = 1 + g * u + h * v;
    return [(p0[0] + u * ax + v * bx) / depth, (p0[1] + u * ay + v * by) / depth];
  };
}
