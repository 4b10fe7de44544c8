import type { PolygonKind } from "../../analysis/polygon";
import { largest } from "../../math/numbers";
import { add, dot, perpendicular, scale, subtract } from "../../math/vector";
import type { Change } from "./rework";
import type { SceneScheme } from "./scheme";

/** The points of a link that the construction finds by its image, and those that it is built on. */
function pointsOf(
  { mechanism, rework }: SceneScheme,
  diagram: PolygonKind,
  body: number,
): { offsets: number[]; bases: number[] } {
  const points = mechanism.chain.bodies[body].points.map(({ point }) => point);
  const offsets = points.filter((point) => {
    const step = rework.moves.at(rework.stepOfPoint(diagram, point) ?? Infinity);
    return step?.operation.kind === "image" && step.strokes[0].body === body;
  });
  return { offsets, bases: points.filter((point) => !offsets.includes(point)) };
}

/**
 * The construction measures ω and α last, but a student may use them to find the link's further
 * points. This is the step after which they can, unless ω is read off such a point as v ÷ radius.
 */
export function stepBeforeOffsets(scheme: SceneScheme, diagram: PolygonKind, body: number): number {
  const { offsets, bases } = pointsOf(scheme, diagram, body);
  const stepOf = (point: number): number => scheme.rework.stepOfPoint(diagram, point)!;
  const isPivoted = bases.some((point) => scheme.mechanism.motion.skeleton.fixedPoints.has(point));
  const isAsked = (point: number): boolean =>
    scheme.items.some((item) => item.kind === "velocity" && scheme.targetOf(item).point === point);
  const read = diagram === "velocity" && isPivoted ? offsets.filter(isAsked) : [];
  return read.length > 0 ? largest(read.map(stepOf)) : Math.min(...offsets.map(stepOf)) - 1;
}

/** Those points placed by rate × radius across the link, from each of its joints in turn. */
export function offsetsBy(
  scheme: SceneScheme,
  diagram: PolygonKind,
  body: number,
  rateFor: (found: number) => number,
): Change[][] {
  const { rework, pose, construction } = scheme;
  const { offsets, bases } = pointsOf(scheme, diagram, body);
  const placed = (point: number, base: number): Change[] =>
    rework.movePoint(diagram, point, (found, vertices) => {
      const across = perpendicular(subtract(pose.position(point), pose.position(base)));
      const from = vertices.get(construction.vertexOf[base]);
      if (!from || dot(across, across) === 0) return found;
      const rate = dot(subtract(found, from), across) / dot(across, across);
      return add(found, scale(across, rateFor(rate) - rate));
    });
  if (offsets.length === 0) return [];
  return bases.map((base) => offsets.flatMap((point) => placed(point, base)));
}
