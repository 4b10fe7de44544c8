import type { Vector } from "../../../math/vector";
import { circle, polygon } from "../../figure";
import type { Colour } from "../../palette";
import { wayOf } from "../geometry";
import { isLine, type Curve } from "../sketch";
import type { Plate } from "./plate";

/** What is picked, or is about to be drawn. */
export interface Ghost {
  readonly points?: readonly Vector[];
  /** Places that could be picked. */
  readonly offers?: readonly Vector[];
  readonly curves?: readonly Curve[];
  readonly arrow?: readonly [Vector, Vector] | undefined;
  readonly edge?: readonly [Vector, Vector];
  readonly outline?: readonly Vector[];
  readonly ink?: Colour;
}

export function drawGhost(plate: Plate, ghost: Ghost): void {
  const { points = [], offers = [], curves = [], arrow, edge, outline, ink = "link2" } = ghost;
  if (outline) {
    const corners = outline.map((corner) => plate.pixel(corner));
    plate.add(polygon(corners, { stroke: "card", width: 4, opacity: 0.7 }));
    plate.add(polygon(corners, { stroke: ink, width: 1.6 }));
  }
  const band = { stroke: ink, width: 8, opacity: 0.15 };
  for (const style of [band, { stroke: ink, width: 1.4 }]) {
    for (const curve of curves) {
      if (isLine(curve)) plate.rule(curve.through, wayOf(curve), style);
      else plate.add(circle(plate.pixel(curve.centre), curve.radius * plate.viewport.scale, style));
    }
  }
  if (edge) plate.segment(...edge, { stroke: ink, width: 7 });
  if (arrow) plate.arrow(...arrow, { ink, width: 2.4, head: 14 });
  for (const place of offers) plate.dot(place, 5, { stroke: ink, width: 1.4 });
  for (const place of points) {
    plate.dot(place, 11, { fill: ink, opacity: 0.16 });
    plate.dot(place, 11, { stroke: ink, width: 1.6 });
    plate.dot(place, 1.5, { fill: ink });
  }
}
