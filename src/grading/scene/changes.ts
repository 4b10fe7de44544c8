import type { PolygonKind } from "../../analysis/polygon";
import {
  add,
  cross,
  direction,
  dot,
  magnitude,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";
import { GROUND_BODY } from "../../solver/chain";
import type { Item, Reading } from "../item";
import { offsetsBy } from "./offsets";
import type { Change } from "./rework";
import { diagramOf, type SceneScheme } from "./scheme";
import { bodiesWith } from "./target";

/** What a student gave, with the direction or sense that they left out taken from the drawing. */
const vectorOf = ({ value, vector }: Reading, found: Vector): Vector =>
  vector ?? (magnitude(found) > 0 ? scale(direction(found), value) : found);

const signedAs = (size: number, found: number): number => (found < 0 ? -size : size);

/** A link's ω or α from the motion of one of its points across the line to another. */
function turn(
  scheme: SceneScheme,
  diagram: PolygonKind,
  [point, base]: [number, number],
  { value, vector }: Reading,
): Change[] {
  const { mechanism, rework, pose } = scheme;
  const arm = subtract(pose.position(point), pose.position(base));
  if (magnitude(arm) === 0) return [];
  return bodiesWith(mechanism, point, base).flatMap((body) =>
    rework.setRate(rework.turning(body, diagram), (found) =>
      signedAs(value / magnitude(arm), vector ? cross(arm, vector) : found),
    ),
  );
}

function ofPoint(
  scheme: SceneScheme,
  diagram: PolygonKind,
  point: number,
  own: Reading,
): Change[][] {
  const moved = scheme.rework.movePoint(diagram, point, (found) => vectorOf(own, found));
  if (diagram === "acceleration") return [moved];
  const pivots = [...scheme.mechanism.motion.skeleton.fixedPoints.keys()];
  const turned = pivots.flatMap((pivot) => turn(scheme, diagram, [point, pivot], own));
  return turned.length > 0 ? [moved, [...moved, ...turned]] : [moved];
}

/** One point's motion from another's gives their link's ω, or places the later of the two. */
function ofPair(
  scheme: SceneScheme,
  diagram: PolygonKind,
  ends: [number, number],
  own: Reading,
): Change[][] {
  const { rework, construction, mechanism } = scheme;
  const [point, base] = ends.map((end) => rework.stepOfPoint(diagram, end) ?? -1);
  const [later, earlier] = point >= base ? ends : [ends[1], ends[0]];
  const onward = { ...own, vector: own.vector && scale(own.vector, point >= base ? 1 : -1) };
  if (mechanism.motion.skeleton.fixedPoints.has(earlier))
    return ofPoint(scheme, diagram, later, onward);

  const moved = rework.movePoint(diagram, later, (found, vertices) => {
    const from = vertices.get(construction.vertexOf[earlier]) ?? found;
    return add(from, vectorOf(onward, subtract(found, from)));
  });
  return diagram === "velocity" ? [turn(scheme, diagram, ends, own), moved] : [moved];
}

/** The ways in which a student may have used one of their answers in the steps that follow it. */
export function usesOf(scheme: SceneScheme, item: Item, own: Reading): Change[][] {
  const { rework, mechanism, pose } = scheme;
  const target = scheme.targetOf(item);
  const { measure, point, base, body } = target;
  const diagram = diagramOf(target);
  const part = scheme.partOf(target);
  if (part !== undefined) {
    // A part may be laid off backwards, from its head.
    const against = (found: Vector): boolean => dot(found, item.vector!) < 0;
    const laid = (found: Vector): Vector =>
      own.vector && against(found) ? scale(own.vector, -1) : vectorOf(own, found);
    return [rework.layPart(part, laid)];
  }
  switch (measure) {
    case "v":
    case "a":
      if (base !== undefined) return ofPair(scheme, diagram, [point!, base], own);
      return ofPoint(scheme, diagram, point!, own);
    case "tangential":
      return [turn(scheme, diagram, [point!, base!], own)];
    case "omega":
    case "alpha": {
      const rate = (found: number): number => (own.sensed ? own.value : signedAs(own.value, found));
      const set = rework.setRate(rework.turning(body!, diagram), rate);
      return [set, ...offsetsBy(scheme, diagram, body!, rate).map((way) => [...set, ...way])];
    }
    case "sliding": {
      const { slide, points } = mechanism.chain.bodies[body!];
      if (slide!.guide === GROUND_BODY) return ofPoint(scheme, diagram, points[0].point, own);
      const [x, y] = own.vector ?? [0, 0];
      const along = x * Math.cos(pose.angle(body!)) + y * Math.sin(pose.angle(body!));
      return [rework.setRate(item.name, (found) => signedAs(own.value, along || found))];
    }
    default:
      return [];
  }
}

/** A ruler reads a side's whole length, even where the side is not in its proper direction. */
export const byRuler = ({ construction: { moves } }: SceneScheme): Change[] =>
  moves.flatMap(({ diagram, operation }, step): Change[] => {
    if (operation.kind !== "measure") return [];
    const { from, to, per, rate } = operation;
    const apply: Change["apply"] = ({ [diagram]: all, rates }) => {
      const size = magnitude(subtract(all.get(to)!, all.get(from)!)) / magnitude(per);
      rates.set(rate, signedAs(size, rates.get(rate)!));
    };
    return [{ step, apply }];
  });
