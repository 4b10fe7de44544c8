import { clamp } from "../../math/numbers";
import { between, distance, type Vector } from "../../math/vector";
import { line, type Shape, type Text } from "../figure";
import type { Lettering } from "../lettering";
import { capsuleOf } from "../text";

/** A label farther than this from its point, in pixels, could be taken for another's. */
const ADRIFT = 17;

/** Names a point, and gives a thin line to it if the label had to stand off. */
export function nameWithLeader(
  lettering: Lettering,
  key: string,
  point: Vector,
  clearance: number,
  text: Text,
): Shape[] {
  const count = lettering.labels.length;
  lettering.near(key, point, clearance, text, Math.PI / 4);
  const label = lettering.labels.at(count);
  if (!label) return [];
  const { from, to, radius } = capsuleOf(label);
  const nearest: Vector = [clamp(point[0], from[0], to[0]), from[1]];
  const gap = distance(point, nearest);
  if (gap - radius < ADRIFT) return [];
  const ends = [5 / gap, 1 - radius / gap].map((share) => between(point, nearest, share));
  return [line(ends, { stroke: "text", width: 0.75 })];
}
