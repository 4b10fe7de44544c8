import type { Overview } from "../../analysis/overview";
import type { PolygonKind } from "../../analysis/polygon";
import { clipSegment } from "../../math/box";
import { largest } from "../../math/numbers";
import { add, magnitude, scale } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { arrow } from "../arrows";
import type { Shape } from "../figure";
import type { Lettering } from "../lettering";

import type { Viewport } from "../viewport";
import type { Kit } from "./kit";

/** Pixels for one SI unit, such that the longest arrow of the cycle's calmer poses is `length`. */
export function arrowScale(kit: Kit<Overview>, kind: PolygonKind, length: number): number {
  const sizes = kit.overview.steadyPoses.flatMap((pose) =>
    kit.mechanism.points.map((_, point) => magnitude(pose[kind](point))),
  );
  return length / (largest(sizes) || 1);
}

/** Each moving point's velocity or acceleration, drawn from the point itself. */
export function pointArrows(
  kit: Kit,
  pose: Pose,
  view: { viewport: Viewport; kind: PolygonKind; pixelsPerUnit: number },
  lettering: Lettering,
): Shape[] {
  return kit.mechanism.points.flatMap((_, point) => {
    const from = view.viewport.toFigure(pose.position(point));
    const shaft = clipSegment(
      lettering.frame,
      from,
      add(from, scale(pose[view.kind](point), view.pixelsPerUnit)),
    );
    if (!shaft) return [];
    lettering.avoid([{ from: shaft[0], to: shaft[1], radius: 3 }]);
    return arrow(shaft, { ink: "text", width: 1.75, head: 11 });
  });
}
