import { arrivalPoint, departurePoint, wrapsOver } from "../../../belts/loop";
import type { Wrap } from "../../../belts/belt";
import type { Vector } from "../../../math/vector";
import type { Belt } from "../../../scene/belt-parts";
import { named, type Posture } from "../../../scene/edit/parts";
import type { Scene } from "../../../scene/scene";

/** A belt over its pulleys where they now stand, whether or not it could be put on. */
export function wrapsOf({ over, outside, crossed }: Belt, scene: Scene, posture: Posture): Wrap[] {
  if (over.length < 2) return [];
  return wrapsOver(
    over.map((name, k) => ({
      ...posture.wheels.get(name)!,
      pulley: named(scene.pulleys, name)!,
      side: outside.includes(name) || (crossed && k === 1) ? -1 : 1,
    })),
  );
}

/** Its straight spans. */
export function strandsOf(belt: Belt, scene: Scene, posture: Posture): [Vector, Vector][] {
  const wraps = wrapsOf(belt, scene, posture);
  return wraps.map((wrap, k) => [departurePoint(wraps.at(k - 1)!), arrivalPoint(wrap)]);
}
