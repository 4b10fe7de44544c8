import { captionsOf, spell } from "../../analysis/captions";
import { DEGREE } from "../../math/angle";
import { distance, subtract, type Vector } from "../../math/vector";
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
export function referencesOf(mechanism: Mechanism, pose: Pose): Reference[] {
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
