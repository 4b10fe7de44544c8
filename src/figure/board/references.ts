import { captionsOf, spell } from "../../analysis/captions";
import type { Step } from "../../analysis/construction/step";
import { DEGREE } from "../../math/angle";
import { distance, magnitude, perpendicular, subtract, type Vector } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import { bodiesByPoint } from "../../mechanism/mobility";
import type { Pose } from "../../mechanism/pose";
import { areParallel, bearingOf, slopeOf, wayOf } from "./geometry";

/** A direction that a set square can be laid against. */
export interface Reference {
  /** "BC", or "guide of R". */
  readonly name: string;
  /** In degrees. */
  readonly angle: number;
  readonly body: number | undefined;
}

interface Site {
  readonly name: string;
  readonly place: Vector;
}

/**
 * The directions of the space diagram: each link's line of pins and each guide, and after those
 * the lines to points that lie off them.
 */
function ofLinks(mechanism: Mechanism, pose: Pose): Reference[] {
  const { chain, movingBodies } = mechanism;
  const [captions, carriers] = [captionsOf(mechanism), bodiesByPoint(chain)];
  const siteOf = (point: number, prime = ""): Site => ({
    name: chain.points[point].name + prime,
    place: pose.position(point),
  });
  const join = (body: number, from: Site, to: Site): Reference[] => {
    if (distance(from.place, to.place) < 1e-6 * chain.size) return [];
    const { letters } = captions[body];
    const name = spell([to.name, from.name]) === letters ? letters : spell([from.name, to.name]);
    return [{ name, angle: slopeOf(bearingOf(subtract(to.place, from.place))), body }];
  };

  const ofBody = (body: number): Reference[] => {
    const { points, slide } = chain.bodies[body];
    const pinsFirst = points
      .map(({ point }) => point)
      .filter((point) => !chain.points[point].hidden)
      .sort((a, b) => Number(carriers[b].length > 1) - Number(carriers[a].length > 1));
    const sites = pinsFirst.map((point) => siteOf(point));
    const guide = slide && {
      name: `guide of ${captions[body].letters}`,
      angle: slopeOf(pose.angle(body) / DEGREE),
      body,
    };
    const sides = sites.flatMap((to, k) =>
      sites.slice(0, k).flatMap((from) => join(body, from, to)),
    );
    const own = [...(guide ? [guide] : []), ...sides].filter(
      (each, k, all) => all.findIndex((other) => areParallel(wayOf(other), wayOf(each))) === k,
    );
    // The line from a slotted link's pins to the point of it that lies under each block.
    const underBlocks = chain.bodies
      .filter((block) => block.slide?.guide === body && block.points.length > 0)
      .map((block) => siteOf(block.points[0].point, "′"))
      .flatMap((under) => sites.flatMap((from) => join(body, from, under)))
      .filter((each) => !own.some((other) => areParallel(wayOf(other), wayOf(each))));
    return [...own, ...underBlocks];
  };
  const lists = movingBodies.map(ofBody);
  return [...lists.flatMap((list) => list.slice(0, 1)), ...lists.flatMap((list) => list.slice(1))];
}

/** The lines of the space diagram that a step draws against, by the names in its notes. */
function usedIn({ operation, strokes }: Step): Reference[] {
  return strokes.flatMap(({ note = "", direction, body }) => {
    const way = direction ?? (operation.kind === "vector" ? operation.per : undefined);
    if (!way || magnitude(way) === 0 || !/^[⊥∥] /.test(note)) return [];
    const angle = slopeOf(bearingOf(note.startsWith("⊥") ? perpendicular(way) : way));
    return [{ name: note.slice(2), angle, body }];
  });
}

/** The links and guides, and any other line that the construction needs, such as a line of centres. */
export function referencesOf(
  mechanism: Mechanism,
  pose: Pose,
  steps: readonly Step[],
): Reference[] {
  const references = ofLinks(mechanism, pose);
  for (const used of steps.flatMap(usedIn)) {
    const ways = [wayOf(used), perpendicular(wayOf(used))];
    const isNew = !references.some((each) => ways.some((way) => areParallel(wayOf(each), way)));
    if (isNew) references.push(used);
  }
  return references;
}
