import type { Vector } from "../../math/vector";
import type { Loop } from "../loops";
import type { Poses } from "../poses";

/** One step of a plan. It fills its own columns from those of earlier steps, for every pose. */
export interface Step {
  /** The coordinates that it finds. */
  readonly coordinates: readonly number[];
  /** The point that it places. */
  readonly point?: number;
  /**
   * Keep its loop over the poses out of any closure. V8 drops a closure's compiled code once the
   * last mechanism that used it is collected, and the next sweep then runs several times slower.
   */
  solve(poses: Poses): void;
}

/** A step that closes loops. It starts from the guess that its coordinates hold. */
export interface Group extends Step {
  readonly kind: "RRR" | "RRP" | "RPR" | "PP" | "aim" | "Newton";
  /** Its place among the plan's groups, and in `Poses.groups`. */
  readonly slot: number;
  readonly loops: readonly Loop[];
  /** Why it does not close in the first of these poses, where that can be measured. */
  shortfall?(poses: Poses): Shortfall;
  /** The margin that counts as zero in the first of these poses, where that is not `SINGULAR`. */
  tolerance?(poses: Poses): number;
}

export const isGroup = (step: Step): step is Group => "slot" in step;

export interface Shortfall {
  /** Whether the ends of the loop are too far apart for it, or too close together. */
  readonly ends: "far" | "close";
  readonly by: number;
}

/** A loop whose known legs are taken out, so that the unknown ones span `from` to `to`. */
export interface Span {
  readonly slot: number;
  readonly loop: Loop;
  readonly from: number;
  readonly to: number;
}

/** R(angle) × vector, with the angle unknown. */
export interface TurningPart {
  readonly angle: number;
  readonly vector: Vector;
}

/** R(angle) × position × direction, with the position unknown. */
export interface SlidingPart {
  readonly angle: number;
  readonly position: number;
  readonly direction: Vector;
}

/** The vector that a span has to bridge in the first pose. */
export function gapOf({ from, to }: Span, { points }: Poses): Vector {
  return [points[to].x[0] - points[from].x[0], points[to].y[0] - points[from].y[0]];
}
