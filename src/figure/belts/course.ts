import type { BeltRun } from "../../belts/belt";
import { TURN } from "../../math/angle";
import type { Capsule } from "../../math/capsule";
import {
  add,
  between,
  direction,
  distance,
  perpendicular,
  polar,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";
import type { Milestone } from "./flow";
import { bearingOn, spinOf, TAILS, type Stop } from "./route";

/** A stop as one view shows it, in pixels from the world's origin. */
export interface Station {
  readonly at: Vector;
  /** From the middle of the belt to one edge. In the front view it points to the belt's right. */
  readonly across: Vector;
  /** Whether it passes behind the pulleys, or behind the rest of the belt. */
  readonly behind: boolean;
}

/** A station for each stop of a route. */
export type Course = readonly Station[];

export function stationAt(course: Course, { index, share }: Milestone): Station {
  const [from, to] = [course[index], course[index + 1]];
  return {
    at: between(from.at, to.at, share),
    across: between(from.across, to.across, share),
    behind: from.behind && to.behind,
  };
}

/** The room that a course takes. */
export function roomOf(course: Course): Capsule[] {
  const kept = course.filter((_, k) => k % 4 === 0 || k === course.length - 1);
  return kept.slice(1).map(({ at, across }, k) => ({
    from: kept[k].at,
    to: at,
    radius: Math.hypot(...across),
  }));
}

/** How slack a span looks, from 0 to 1. It is a cue, and far more than a real belt's sag. */
function slackness({ state, passages, path }: BeltRun, passage: number): number {
  const tension = passages[passage].tension?.[1];
  if (path.belt.kind === "toothed" || path.belt.capstan) return 0;
  if (tension === undefined || !state.tight) return passage === 0 ? 0.3 : 0;
  return Math.min(1, 1.6 * (1 - tension / state.tight));
}

/** A belt in the plane of the scene, along its pitch line, `thickness` pixels thick. */
export function frontCourse(
  run: BeltRun,
  route: readonly Stop[],
  pixels: number,
  thickness: number,
): Course {
  const { passages, path } = run;
  const onRim = (k: number, share: number): { at: Vector; heading: number } => {
    const passage = passages[k % passages.length];
    const { centre, pitchRadius, wrap } = passage.contact;
    const bearing = bearingOn(run, passage, share * wrap);
    return {
      at: scale(add(centre, polar(pitchRadius, bearing)), pixels),
      heading: bearing + (spinOf(run, passage) * TURN) / 4,
    };
  };
  const station = (at: Vector, way: Vector, behind = false): Station => ({
    at,
    across: scale(perpendicular(direction(way)), -thickness / 2),
    behind,
  });
  return route.map(({ passage, on, share }) => {
    const { at: from, heading } = onRim(passage, on === "wrap" ? share : on === "tail" ? 0 : 1);
    // Of several turns, the last hides the others.
    const covered = (1 - share) * passages[passage].contact.wrap > TURN;
    if (on === "wrap") return station(from, polar(1, heading), covered);
    if (path.belt.capstan) {
      const radii = on === "tail" ? (share - 1) * TAILS.haul : share * TAILS.hold;
      const reach = radii * passages[0].contact.pitchRadius * pixels;
      return station(add(from, polar(reach, heading)), polar(1, heading));
    }
    const to = onRim(passage + 1, 0).at;
    const chord = subtract(to, from);
    // Only the part of its weight that is square to a span bends it. sin² keeps the ends tangent.
    const normal = perpendicular(direction(chord));
    const depth = Math.min(0.032 * distance(from, to), 2.2 * thickness) * slackness(run, passage);
    const sag = scale(normal, -normal[1] * depth);
    return station(
      add(between(from, to, share), scale(sag, Math.sin(Math.PI * share) ** 2)),
      add(chord, scale(sag, Math.PI * Math.sin(TURN * share))),
      path.belt.crossed && passage === 1,
    );
  });
}
