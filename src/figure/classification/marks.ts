import {
  orderOf,
  type Census,
  type CountedLink,
  type Joint,
} from "../../analysis/classification/census";
import { TURN } from "../../math/angle";
import { overlap, type Capsule } from "../../math/capsule";
import { leastBy } from "../../math/numbers";
import { add, between, distance, polar, scale, type Vector } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import { GROUND_BODY } from "../../solver/chain";
import { circle, line, type Part, type Run, type Shape } from "../figure";
import type { Frame } from "../layer";
import type { Lettering } from "../lettering";
import type { Colour } from "../palette";
import { capsuleOf, quiet, strong } from "../text";

const BADGE = 10;
const TEXT = 13;
/** How far from its pin the number of a slider, or of the frame, stands. */
const ASIDE = 32;

export interface Marking {
  readonly mechanism: Mechanism;
  readonly census: Census;
  readonly colours: readonly Colour[];
  /** Every link is numbered. These are also named. */
  readonly naming: "links" | "pairs";
}

/** A number on each link of a mechanism's figure, and the name of each link or of each pair. */
export function markChain(marking: Marking, frame: Frame, lettering: Lettering): Part[] {
  const { census, colours, naming } = marking;
  const { pose, viewport, concealed } = frame;
  const taken: Capsule[] = [
    ...lettering.labels.map((label) => capsuleOf(label)),
    ...marking.mechanism.points.map((_, point) =>
      disc(viewport.toFigure(pose.position(point)), 12),
    ),
  ];
  const shapes: Shape[] = [];
  const badges = census.links.map((link) => {
    // The first place that is clear, or the least crowded.
    const crowding = (at: Vector): number =>
      taken.reduce((sum, other) => sum + Math.max(0, overlap(disc(at, BADGE), other)), 0);
    const at = leastBy(placesFor(marking.mechanism, link, frame), crowding)!;
    taken.push(disc(at, BADGE + 2));
    lettering.reserve(disc(at, BADGE + 1));
    lettering.pin({ runs: [strong(String(link.number))], size: 12, at });
    shapes.push(circle(at, BADGE, { fill: "card", stroke: colours[link.bodies[0]], width: 1.75 }));
    return at;
  });
  if (concealed) return [{ shapes }];

  const name = (key: string, at: Vector, clearance: number, runs: Run[]): void => {
    const count = lettering.labels.length;
    lettering.near(key, at, clearance, { runs, size: TEXT }, -TURN / 8);
    const label = lettering.labels.at(count);
    if (!label) return;
    // A name that has been driven far off is tied to its place.
    const { from, to } = capsuleOf(label);
    const end = leastBy([from, label.at, to], (each) => distance(each, at))!;
    const gap = distance(at, end);
    if (gap < clearance + 20) return;
    const leader = [between(at, end, 11 / gap), between(at, end, 1 - 9 / gap)];
    shapes.push(line(leader, { stroke: "quiet", width: 1 }));
  };
  if (naming === "links") {
    census.links.forEach((link, index) => {
      const runs = [...(index === 0 ? [quiet("frame, ")] : []), strong(orderOf(link))];
      name(`link ${index}`, badges[index], BADGE + 5, runs);
    });
    return [{ shapes }];
  }
  census.joints.forEach((joint, index) => {
    const at = placeOf(marking.mechanism, joint, frame);
    const kind = joint.pairs > 1 ? `${joint.pairs} × ${joint.kind}` : joint.kind;
    if (at) name(`pair ${index}`, at, 18, [strong(kind), quiet(` ${joint.links.join("–")}`)]);
  });
  return [{ shapes }];
}

const disc = (at: Vector, radius: number): Capsule => ({ from: at, to: at, radius });

/** Where a link's number may stand, best first. */
function placesFor(mechanism: Mechanism, { bodies: [body] }: CountedLink, frame: Frame): Vector[] {
  const { pose, viewport } = frame;
  const { name, points, slide } = mechanism.chain.bodies[body];
  const places = points.map(({ point }) => viewport.toFigure(pose.position(point)));
  const origin = viewport.toFigure(mechanism.frameOf(name, pose).origin);
  if (body === GROUND_BODY) {
    const feet = places.length > 0 ? places : [origin];
    return [0, -1, 1].flatMap((way) => feet.map((at) => add(at, [way * ASIDE, -1.1 * ASIDE])));
  }
  if (slide || places.length < 2) {
    const angles = [0, 0.5, 0.25, 0.75].map((turns) => pose.angle(body) + turns * TURN);
    return angles.map((angle) => add(origin, polar(ASIDE, angle)));
  }
  const middle = scale(places.reduce(add), 1 / places.length);
  return [
    middle,
    ...[0.3, 0.55].flatMap((share) => places.map((at) => between(middle, at, share))),
  ];
}

/** Teeth and belts touch all along, and are only listed. */
function placeOf(
  mechanism: Mechanism,
  joint: Joint,
  { pose, viewport }: Frame,
): Vector | undefined {
  if (joint.point !== undefined) return viewport.toFigure(pose.position(joint.point));
  if (joint.kind === "teeth" || joint.kind === "belt") return undefined;
  const { origin, angle } = mechanism.frameOf(mechanism.chain.bodies[joint.body].name, pose);
  // A sliding pair is at the block's face, clear of the turning pair at its pin.
  const face =
    joint.kind === "sliding" ? add(polar(20, angle), polar(14, angle + TURN / 4)) : undefined;
  return add(viewport.toFigure(origin), face ?? [0, 0]);
}
