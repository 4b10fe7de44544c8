import { clamp, range } from "../../math/numbers";
import {
  add,
  between,
  direction,
  distance,
  perpendicular,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";
import type { FreeChain } from "../../mechanism/free/chain";
import { springsOf } from "../../mechanism/free/springs";
import type { Pose } from "../../mechanism/pose";
import { GROUND_BODY } from "../../solver/chain";
import { line } from "../figure";
import type { Frame } from "../layer";
import type { LayerPlan } from "../layered-view";

const FOLDS = 14;

/** A zigzag with a straight tail at each end. Its folds spread and close up with its length. */
function zigzag(from: Vector, to: Vector, halfWidth: number): Vector[] {
  const length = distance(from, to);
  if (length === 0) return [from, to];
  const tail = Math.min((3 * halfWidth) / length, 0.25);
  const aside = scale(perpendicular(direction(subtract(to, from))), halfWidth);
  const folds = range(FOLDS).map((k) =>
    add(between(from, to, tail + ((1 - 2 * tail) * (k + 0.5)) / FOLDS), scale(aside, (-1) ** k)),
  );
  return [from, between(from, to, tail), ...folds, between(from, to, 1 - tail), to];
}

/** The springs, which lie behind the links that they join. */
export function springPlan(free: FreeChain, framed: readonly Pose[]): LayerPlan {
  const springs = springsOf(free);
  const endsIn = (pose: Pose): Vector[][] =>
    springs.map(({ ends }) => ends.map(({ point }) => pose.position(point)));
  const drawnEnds = ({ pose, viewport }: Frame): Vector[][] =>
    endsIn(pose).map((ends) => ends.map((end) => viewport.toFigure(end)));
  const spread = framed.flatMap(endsIn).flat();
  return {
    spread,
    build: ({ scale: pixelsPerMetre, extent }) => {
      const radius = clamp(0.025 * extent, 3, 12);
      const style = { stroke: "text", width: clamp(radius / 6, 1, 1.8) } as const;
      return {
        reach: () => spread.map((end) => scale(end, pixelsPerMetre)),
        backdrop: (frame) => [
          { shapes: drawnEnds(frame).map(([from, to]) => line(zigzag(from, to, radius), style)) },
        ],
        parts: () => [],
        capsules: (frame) =>
          drawnEnds(frame).map(([from, to]) => ({ from, to, radius, body: GROUND_BODY })),
        annotate: () => [],
      };
    },
  };
}
