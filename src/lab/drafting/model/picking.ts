import { DEGREE } from "../../../math/angle";
import { distanceToSegment, type Capsule } from "../../../math/capsule";
import { leastBy } from "../../../math/numbers";
import {
  add,
  distance,
  heading,
  polar,
  subtract,
  toLocal,
  toWorld,
  type Vector,
} from "../../../math/vector";
import {
  allPoints,
  bodyPart,
  named,
  roundTo,
  sizeOn,
  type Anchor,
  type Part,
  type Posture,
} from "../../../scene/edit/parts";
import type { Scene } from "../../../scene/scene";
import { strandsOf } from "../figure/strands";

/** The room that a body takes, in metres. */
export type Room = Capsule & { readonly body: string };

/** What a pointer is over. Lengths are in metres. */
export interface Target {
  readonly scene: Scene;
  readonly posture: Posture;
  /** From the back to the front. */
  readonly rooms: readonly Room[];
  /** How far the pointer may miss. */
  readonly reach: number;
}

export type Filter = (part: Part) => boolean;

/** Pulleys are met by size, since the smaller on a shaft stands in front. */
function bodyAt(
  { scene, posture, rooms, reach }: Target,
  at: Vector,
  wanted: Filter,
): string | undefined {
  const pulleys = scene.pulleys
    .map(({ name }) => ({ body: name, ...posture.wheels.get(name)! }))
    .sort((a, b) => b.radius - a.radius)
    .map(({ body, centre, radius }) => ({ body, from: centre, to: centre, radius }));
  const all = [...pulleys, ...rooms].filter(({ body }) => wanted(bodyPart(scene, body)!));
  const within = (slack: number): string | undefined =>
    all.findLast(({ from, to, radius }) => distanceToSegment(at, from, to) <= radius + slack)?.body;
  return within(0) ?? within(reach / 2);
}

/** What lies at a place. The anchor is drawn on to a point or a hub that is near. */
export function pick(target: Target, at: Vector, wanted: Filter = () => true): Anchor {
  const { scene, posture, reach } = target;
  const nearest = (
    names: readonly string[],
    placeOf: (name: string) => Vector,
  ): string | undefined =>
    leastBy(
      names.filter((name) => distance(placeOf(name), at) <= reach),
      (name) => distance(placeOf(name), at),
    );
  const points = allPoints(scene).map(({ name }) => name);
  const point = nearest(
    points.filter((name) => wanted({ kind: "point", name })),
    (name) => posture.place(name),
  );
  const wheels = [...posture.wheels.keys()].filter((name) => wanted(bodyPart(scene, name)!));
  const hub = nearest(wheels, (name) => posture.frame(name).origin);
  const body = bodyAt(target, at, wanted);
  if (point !== undefined) {
    const place = posture.place(point);
    const isHub = hub !== undefined && distance(posture.frame(hub).origin, place) < reach / 100;
    return { at: place, point, body: isHub ? hub : body, hub: isHub };
  }
  if (hub !== undefined) return { at: posture.frame(hub).origin, body: hub, hub: true };
  const belt = scene.belts.find(
    (each) =>
      wanted({ kind: "belt", name: each.name }) &&
      strandsOf(each, scene, posture).some(([from, to]) => distanceToSegment(at, from, to) < reach),
  );
  return { at, body, belt: belt?.name };
}

/** The parts at an anchor, the likeliest to be meant first. */
export function partsAt(scene: Scene, { point, body, belt }: Anchor): Part[] {
  const slider = scene.sliders.find((each) => each.point === point)?.name;
  const bodies = [...new Set([slider, body])].flatMap((name) => bodyPart(scene, name) ?? []);
  return [
    ...(point === undefined ? [] : [{ kind: "point", name: point } as const]),
    ...bodies,
    ...(belt === undefined ? [] : [{ kind: "belt", name: belt } as const]),
  ];
}

export const onGrid = ([x, y]: Vector, step: number): Vector => [
  roundTo(x, step),
  roundTo(y, step),
];

/** Level with a fixed pivot or plumb with one, as the next pivot or a piston so often is. */
export const isInLineWithPivot = ({ ground }: Scene, [x, y]: Vector, pull: number): boolean =>
  ground.some(({ at }) => Math.min(Math.abs(at[0] - x), Math.abs(at[1] - y)) < pull);

/** At a round distance and a whole degree, or at a multiple of 15° that is within `pull`. */
export function onRay(from: Vector, at: Vector, step: number, pull: number): Vector {
  const [length, bearing] = [distance(from, at), heading(subtract(at, from))];
  const round = roundTo(bearing, 15 * DEGREE);
  const angle = Math.abs(round - bearing) * length < pull ? round : roundTo(bearing, DEGREE);
  return add(from, polar(sizeOn({ step }, length), angle));
}

/** At round measures in a body, and on a link's own line if it is near that. */
export function onBody(
  { scene, posture, reach }: Target,
  body: string,
  at: Vector,
  step: number,
): Vector {
  const frame = posture.frame(body);
  const [along, offset] = toLocal(frame, at);
  const isOnLine = named(scene.links, body) !== undefined && Math.abs(offset) < 1.2 * reach;
  return toWorld(frame, onGrid([along, isOnLine ? 0 : offset], step));
}
