import { add, cross, dot, magnitude, scale, type Vector } from "../../math/vector";
import type { Poses } from "../poses";
import { gapOf, type Span } from "./step";

/** A group whose margin is within this of zero is singular, as far as rounding can tell. */
export const SINGULAR = 1e-12;

/** A span that misses its least length by under this share of the chain's size has met it. */
const MET = 2e-11;

/**
 * The tolerance of a dyad whose margin is (e² − least²) ÷ length². As the two ends of its span pass
 * each other, as in a kite, a real miss leaves only its square in the margin. The miss is then read
 * from their path, which passes at |(e + ½ ë t²) × ė| ÷ |ė| after t = −e · ė ÷ ė², and the tolerance
 * shrinks with e as rounding does.
 */
export function passingTolerance(span: Span, least: number, size: number, poses: Poses): number {
  const [from, to] = [poses.points[span.from], poses.points[span.to]];
  const gap = gapOf(span, poses);
  const velocity: Vector = [to.vx[0] - from.vx[0], to.vy[0] - from.vy[0]];
  const acceleration: Vector = [to.ax[0] - from.ax[0], to.ay[0] - from.ay[0]];
  const time = -dot(gap, velocity) / dot(velocity, velocity);
  const bent = add(gap, scale(acceleration, 0.5 * time * time));
  const miss = Math.abs(cross(bent, velocity)) / magnitude(velocity) - least;
  return Math.abs(miss) > MET * size ? SINGULAR * Math.min(1, magnitude(gap) / size) : SINGULAR;
}
