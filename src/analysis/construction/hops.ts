import { perpendicular, polar, scale, subtract, type Vector } from "../../math/vector";
import { endOf, startOf, type Loop } from "../../solver/loops";
import type { Site, Space } from "./space";

/** One relative motion: of two points of a link, or of a slider's point and the one under it. */
export interface Hop {
  readonly body: number;
  /** The angle or position on whose rate it depends. */
  readonly coordinate: number;
  readonly from: Site;
  readonly to: Site;
  /** The velocity of `to` relative to `from` when that rate is 1. */
  readonly per: Vector;
  readonly slides: boolean;
  /** Whether it goes from the slider to its guide, and so against the slider's own arrow. */
  readonly backwards: boolean;
}

export const turnHop = (space: Space, body: number, from: Site, to: Site): Hop => ({
  body,
  coordinate: space.angleOf(body),
  from,
  to,
  per: perpendicular(subtract(to.place, from.place)),
  slides: false,
  backwards: false,
});

/** From the guide to the slider, at a point of the chain. */
export function slideHop(space: Space, slider: number, point: number): Hop {
  return {
    body: slider,
    coordinate: space.skeleton.positionOf(slider),
    from: space.siteOn(space.chain.bodies[slider].slide!.guide, point),
    to: space.siteOn(slider, point),
    per: polar(1, space.pose.angle(slider)),
    slides: true,
    backwards: false,
  };
}

export const reversed = (hop: Hop): Hop => ({
  ...hop,
  from: hop.to,
  to: hop.from,
  per: scale(hop.per, -1),
  backwards: hop.slides && !hop.backwards,
});

export const reversedPath = (hops: readonly Hop[]): Hop[] => hops.map(reversed).reverse();

/** A hop as it is spoken of and arrowed: a slider always moves relative to its guide. */
export const forwards = (hop: Hop): Hop => (hop.backwards ? reversed(hop) : hop);

/** The way from one pin to the next: bodies that slide on each other, and so turn as one. */
interface Run {
  readonly from: number;
  to: number;
  readonly bodies: number[];
}

/** A loop of the solver's plan as the relative motions that a textbook would write down. */
export function hopsOf(space: Space, { legs }: Loop): Hop[] {
  const runs: Run[] = [];
  for (const leg of legs) {
    const { body, slide } = leg.arm;
    const bodies = slide ? [space.chain.bodies[body].slide!.guide, body] : [body];
    if (leg.sign < 0) bodies.reverse();
    const run = runs.at(-1);
    if (run?.bodies.at(-1) === bodies[0]) {
      run.bodies.push(...bodies.slice(1));
      run.to = endOf(leg);
    } else {
      runs.push({ from: startOf(leg), to: endOf(leg), bodies });
    }
  }
  return runs.flatMap((run) => hopsAlong(space, run));
}

/** Coincident points are taken at the slider's end of a run, which leaves one turn, on the guide. */
function hopsAlong(space: Space, { from, to, bodies }: Run): Hop[] {
  const guides = (guide: number, slider: number): boolean =>
    space.chain.bodies[slider].slide?.guide === guide;
  const summit = bodies.findIndex(
    (body, k) => k + 1 === bodies.length || !guides(bodies[k + 1], body),
  );
  const guide = bodies[summit];
  const turn = turnHop(space, guide, space.siteOn(guide, from), space.siteOn(guide, to));
  return [
    ...bodies.slice(0, summit).map((slider) => reversed(slideHop(space, slider, from))),
    ...(space.turns(guide) && turn.from !== turn.to ? [turn] : []),
    ...bodies.slice(summit + 1).map((slider) => slideHop(space, slider, to)),
  ];
}
