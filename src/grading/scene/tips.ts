import { DEGREE } from "../../math/angle";
import { leastBy } from "../../math/numbers";
import { angleBetween, distance, magnitude, subtract, type Vector } from "../../math/vector";

/** A tip lies this near the direction of its part. */
const ASKEW = 6 * DEGREE;

/**
 * A part as a student drew it from `from`. Tips have no fixed letters, so theirs is the spare vertex
 * that lies the same way, and nearest to where it should.
 */
export function drawnPart(
  spare: readonly Vector[],
  from: Vector,
  part: Vector,
): Vector | undefined {
  const sides = spare
    .map((tip) => subtract(tip, from))
    .filter((side) => magnitude(side) > magnitude(part) / 10 && angleBetween(side, part) < ASKEW);
  return leastBy(sides, (side) => distance(side, part));
}
