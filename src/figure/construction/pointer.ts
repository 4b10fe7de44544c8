import type { Pointer } from "../../analysis/construction/step";
import { add, direction, distance, dot, scale, subtract, type Vector } from "../../math/vector";
import { arrow } from "../arrows";
import { circle, line, type Shape } from "../figure";
import type { Lettering } from "../lettering";
import type { Viewport } from "../viewport";

const REACH = 66;
const CORNER = 17;

/** Shows on the mechanism the direction that a step takes from it, and the right angle if any. */
export function pointerShapes(pointer: Pointer, viewport: Viewport, lettering: Lettering): Shape[] {
  const at = viewport.toFigure(pointer.at);
  if (!pointer.direction) {
    return [
      circle(at, 17, { stroke: "card", width: 4.5 }),
      circle(at, 17, { stroke: "text", width: 1.8 }),
    ];
  }
  const way = direction(pointer.direction);
  const ends: Vector[] = [
    pointer.sensed ? at : add(at, scale(way, -REACH)),
    add(at, scale(way, REACH)),
  ];
  lettering.avoid([{ from: ends[0], to: ends[1], radius: 3 }]);
  const shapes = [
    line(ends, { stroke: "card", width: 5, opacity: 0.8 }),
    ...(pointer.sensed
      ? arrow(ends, { ink: "text", width: 2.2, head: 13 })
      : [line(ends, { stroke: "text", width: 1.8, dash: [6, 4] })]),
  ];
  const base = pointer.base && viewport.toFigure(pointer.base);
  if (!base || distance(base, at) < 2 * CORNER) return shapes;
  const back = direction(subtract(base, at));
  if (Math.abs(dot(back, way)) > 1e-3) return shapes;
  const [along, across] = [scale(back, CORNER), scale(way, CORNER)];
  const corner = [add(at, along), add(at, add(along, across)), add(at, across)];
  const style = { stroke: "text", width: 1.2 } as const;
  return [...shapes, line([base, at], style), line(corner, style)];
}
