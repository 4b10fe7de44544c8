import type { InstantCentres } from "../../analysis/centres/centres";
import { DEGREE } from "../../math/angle";
import { overlap, type Capsule } from "../../math/capsule";
import { leastBy } from "../../math/numbers";
import { add, between, polar, type Vector } from "../../math/vector";
import { bodiesByPoint } from "../../mechanism/mobility";
import { GROUND_BODY } from "../../solver/chain";
import { circle, line, type Label, type Shape } from "../figure";
import type { Frame } from "../layer";
import type { Lettering } from "../lettering";
import type { Colour } from "../palette";
import { capsuleOf, strong } from "../text";

/** The ways from a pin in which a number may stand, in degrees: below it if there is room. */
const BESIDE = [-90, 90, -130, -50, 130, 50, 180, 0];

/** A link's number in a ring of its colour. */
export function badge(
  link: number,
  at: Vector,
  radius: number,
  colour: Colour,
): { shape: Shape; label: Label } {
  return {
    shape: circle(at, radius, { fill: "card", stroke: colour, width: radius / 6 }),
    label: { runs: [strong(String(link + 1))], size: Math.round(1.25 * radius), at },
  };
}

/** The moving links, roughly: a bar from each of their points to the next. */
export function barsOf(
  { mechanism, links }: InstantCentres,
  { pose, viewport }: Frame,
  radius: number,
): (Capsule & { body: number })[] {
  return links.slice(1).flatMap((body) => {
    const { points } = mechanism.chain.bodies[body];
    const own = points.map(({ point }) => viewport.toFigure(pose.position(point)));
    return own.map((to, k) => ({ body, from: own.at(k - 1)!, to, radius }));
  });
}

/** Numbers each link where it is clearest of the pins and letters: on a bar, or beside a block. */
export function numberLinksOn(
  centres: InstantCentres,
  colours: readonly Colour[],
  frame: Frame,
  lettering: Lettering,
  radius: number,
): Shape[] {
  const { mechanism, links } = centres;
  const { pose, viewport } = frame;
  const { chain } = mechanism;
  const pixel = (point: number): Vector => viewport.toFigure(pose.position(point));
  const pins = mechanism.points.map((_, point) => pixel(point));
  const carriers = bodiesByPoint(chain);
  const bars = barsOf(centres, frame, 0.6 * radius);
  return links.flatMap((body, link) => {
    const own = chain.bodies[body].points.map(({ point }) => point);
    if (own.length === 0) return [];
    const rooms = [
      ...pins.map((at) => ({ from: at, to: at, radius })),
      ...lettering.labels.map((label) => capsuleOf(label)),
      ...bars.filter((bar) => bar.body !== body),
    ];
    const crowding = (at: Vector): number =>
      rooms.reduce((sum, room) => sum + overlap(room, { from: at, to: at, radius: radius + 1 }), 0);
    const joints = own.filter((point) => carriers[point].length > 1);
    const pivots = (body === GROUND_BODY && joints.length > 0 ? joints : own.slice(0, 1)).map(
      pixel,
    );
    const around = pivots.flatMap((pivot) =>
      BESIDE.map((angle) => add(pivot, polar(3.3 * radius, pose.angle(body) + angle * DEGREE))),
    );
    const beside = body === GROUND_BODY || chain.bodies[body].slide !== undefined;
    const along = beside ? [] : placesOn(own.map(pixel));
    // A bar's number leaves the bar only when it has no room there at all.
    const at = leastBy(
      [...along, ...around],
      (place) => crowding(place) + (along.includes(place) ? 0 : radius),
    )!;
    const { shape, label } = badge(link, at, radius, colours[body]);
    lettering.pin(label);
    lettering.reserve({ from: at, to: at, radius: radius + 1 });
    if (body === GROUND_BODY || along.includes(at)) return [shape];
    return [line([between(pivots[0], at, 0.4), at], { stroke: colours[body], width: 1.5 }), shape];
  });
}

function placesOn(points: readonly Vector[]): Vector[] {
  const middle = points.reduce((sum, at, k) => between(sum, at, 1 / (k + 1)));
  const along = [0.35, 0.65, 0.25, 0.75].map((share) =>
    between(points[0], points.at(1) ?? middle, share),
  );
  return [middle, ...along];
}
