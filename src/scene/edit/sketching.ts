import { distance, toLocal, type Vector } from "../../math/vector";
import type { Link, Scene } from "../scene";
import type { Draft } from "./draft";
import { hostOf, type Posture } from "./parts";
import { setLength, shiftLength } from "./quantities";

/** A link's further points that have no stated place in it, and so take one from the sketch. */
export const loosePoints = (scene: Scene, link: Link): string[] =>
  link.points.slice(2).filter((point) => hostOf(scene, point) !== link.name);

export const spanOf = ({ points }: Link, posture: Posture): number =>
  distance(posture.place(points[0]), posture.place(points[1]));

export const localOf = (posture: Posture, body: string, at: Vector): Vector =>
  toLocal(posture.frame(body), at);

/** Moves a sketched point's coordinates. */
export function sketchAt(draft: Draft, point: string, at: Vector, grain = draft.grain): void {
  for (const axis of [0, 1]) shiftLength(draft, ["points", point, axis], at[axis], grain);
}

/**
 * Sketches every moving point where it stands. A sketch that gives a plate its shape is written to
 * `shapeGrain`, which by default is in full, so that no size changes.
 */
export function resketch(
  draft: Draft,
  posture: Posture,
  wanted = draft.grain,
  shapeGrain = 0,
): void {
  const { scene } = draft;
  const givesShapes = scene.links.some((link) => loosePoints(scene, link).length > 0);
  const grain = givesShapes ? shapeGrain : wanted;
  const moved = scene.points.filter((point) => {
    if (point.kind !== "sketched") return false;
    const slack = Math.max(grain, 1e-13 * distance(point.at, [0, 0]));
    return distance(point.at, posture.place(point.name)) > slack;
  });
  if (moved.length === 0) return;
  for (const link of scene.links) {
    if (link.length !== undefined || grain === 0) continue;
    setLength(draft, ["links", link.name, "length"], spanOf(link, posture), 0);
  }
  for (const { name } of moved) sketchAt(draft, name, posture.place(name), grain);
}
