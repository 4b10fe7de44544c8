import {
  add,
  direction,
  distance,
  perpendicular,
  scale,
  subtract,
  type Vector,
} from "../math/vector";
import { line, polygon, type Shape, type Style } from "./figure";
import type { Ink } from "./palette";

export interface ArrowStyle {
  readonly ink: Ink;
  readonly width: number;
  readonly head: number;
  readonly dash?: Style["dash"];
}

/** A notched head with its tip at `tip`, pointing away from `tail`. */
export function arrowhead(tail: Vector, tip: Vector, length: number, ink: Ink): Shape {
  const back = scale(direction(subtract(tail, tip)), length);
  const [base, side] = [add(tip, back), scale(perpendicular(back), 0.36)];
  const corners = [tip, add(base, side), add(tip, scale(back, 0.76)), subtract(base, side)];
  return polygon(corners, { fill: ink });
}

/** An arrow along a path. A short one gets a smaller head, and a speck is left out. */
export function arrow(path: readonly Vector[], { ink, width, head, dash }: ArrowStyle): Shape[] {
  const tip = path[path.length - 1];
  const reach = distance(path[0], tip);
  if (!(reach > 1.5)) return [];
  const length = Math.min(head, 0.7 * reach);
  const shaft = path.filter((point) => distance(point, tip) > 0.9 * length);
  const tail = shaft[shaft.length - 1];
  const neck = add(tip, scale(direction(subtract(tail, tip)), 0.7 * length));
  return [line([...shaft, neck], { stroke: ink, width, dash }), arrowhead(tail, tip, length, ink)];
}
