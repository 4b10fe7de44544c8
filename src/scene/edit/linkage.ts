import { DEGREE } from "../../math/angle";
import { distance, heading, subtract, toLocal, type Vector } from "../../math/vector";
import { LinkworkError } from "../../text/error";
import { GROUND } from "../scene";
import { tidied } from "./draft";
import { addPointOn, attach, detach, jointAt, leavable, releasePoint } from "./joints";
import { newBodyName, newPointName } from "./naming";
import {
  carriersOf,
  isFixed,
  named,
  pointsOn,
  roundTo,
  sizeOn,
  type Anchor,
  type Desk,
  type Part,
} from "./parts";
import type { Plain } from "./plain";
import { roundAngle } from "./quantities";
import { localOf } from "./sketching";

/** The bodies that an anchor is on. */
const bodiesAt = ({ draft }: Desk, { point, body }: Anchor): string[] =>
  point === undefined ? (body === undefined ? [] : [body]) : carriersOf(draft.scene, point);

/** A link that starts on bare paper starts from a fixed pivot, and one from a wheel's hub is keyed. */
export function addLink(desk: Desk, from: Anchor, to: Anchor): Part {
  const { draft } = desk;
  const shared = bodiesAt(desk, from).find((body) => bodiesAt(desk, to).includes(body));
  if (shared !== undefined) {
    const holder = shared === GROUND ? "the ground" : shared;
    throw new LinkworkError(`both ends are on ${holder}, so a link there would do nothing.`);
  }
  const ends = [jointAt(desk, from, "ground"), jointAt(desk, to, "points")];
  // A link's angle is measured at its first point, and the books measure it at the pivot.
  const points = isFixed(draft.scene, ends[1]) ? ends.toReversed() : ends;
  const name = newBodyName(draft.scene, points.join(""));
  const length = draft.count(sizeOn(desk, distance(from.at, to.at)));
  const hub = [from, to][ends.indexOf(points[0])];
  const keyed = hub.hub && isFixed(draft.scene, points[0]) ? hub.body : undefined;
  draft.set(["links", name], { points, length, keyed });
  return { kind: "link", name };
}

/** Makes a link into a plate, with a corner at an anchor. */
export function addCorner(desk: Desk, body: string, corner: Anchor): Part {
  if (corner.point !== undefined) attach(desk, corner.point, body);
  return { kind: "point", name: corner.point ?? addPointOn(desk, body, corner.at) };
}

/** A plate on three corners. If one link has the first two, it grows to take in the third. */
export function addPlate(desk: Desk, [first, second, third]: readonly Anchor[]): Part {
  const { draft, posture } = desk;
  const existing = bodiesAt(desk, first).find(
    (body) => named(draft.scene.links, body) && bodiesAt(desk, second).includes(body),
  );
  if (existing !== undefined) return addCorner(desk, existing, third);

  const link = addLink(desk, first, second);
  const isReversed = named(draft.scene.links, link.name)!.points[0] === second.point;
  const [origin, end] = isReversed ? [second.at, first.at] : [first.at, second.at];
  const frame = { origin, angle: heading(subtract(end, origin)) };
  if (third.point === undefined) {
    const [along, offset] = toLocal(frame, third.at).map((each) =>
      draft.count(roundTo(each, desk.step)),
    );
    draft.set(["points", newPointName(draft.scene)], { link: link.name, along, offset });
    return link;
  }
  const places = new Map(
    named(draft.scene.links, link.name)!.points.map((name, k) => [name, k === 0 ? origin : end]),
  );
  const grown = {
    ...posture,
    place: (point: string) => places.get(point) ?? posture.place(point),
    frame: (body: string) => (body === link.name ? frame : posture.frame(body)),
  };
  attach({ ...desk, posture: grown }, third.point, link.name);
  return link;
}

/** The line of a guide in the ground. It takes in a fixed point that it nearly meets. */
function fixedGuide(desk: Desk, at: Vector, towards: Anchor): Record<string, Plain | undefined> {
  const { draft, step } = desk;
  const bearing = distance(at, towards.at) < step ? 0 : heading(subtract(towards.at, at));
  const degrees = tidied(roundAngle(bearing) / DEGREE, 6) % 180;
  const line = { origin: at, angle: degrees * DEGREE };
  const met = draft.scene.ground.find(
    (point) => point.name === towards.point || Math.abs(toLocal(line, point.at)[1]) <= step / 2,
  );
  const through = met?.name ?? draft.counts([roundTo(at[0], step), roundTo(at[1], step)]);
  return { through, angle: tidied(degrees, 6) || undefined };
}

/** A block on a joint. It slides in the body at `towards`, or else along a fixed line to there. */
export function addSlider(desk: Desk, on: Anchor, towards: Anchor): Part {
  const { draft, posture } = desk;
  // A joint that was dropped on the link was pinned there, and is now to slide.
  const pinnedTo = on.point === undefined ? undefined : leavable(draft.scene, on.point);
  if (pinnedTo !== undefined && pinnedTo === towards.body && towards.point === undefined) {
    detach(desk, on.point!);
  }
  const { scene } = draft;
  const own = bodiesAt(desk, on);
  const yoke = scene.sliders.find(({ point }) => point === towards.point)?.name;
  const met = towards.point === undefined ? towards.body : yoke;
  const guide = met === undefined || own.includes(met) ? undefined : met;
  const point = jointAt(desk, on, "points");
  if (guide === undefined && isFixed(draft.scene, point)) releasePoint(desk, point);

  const name = newBodyName(draft.scene, guide === undefined ? "slider" : "block");
  if (guide === undefined) {
    draft.set(["sliders", name], { point, ...fixedGuide(desk, on.at, towards) });
  } else if (named(scene.sliders, guide)) {
    // A slot along a slider's own line would fix nothing, so it goes across, as a yoke's does.
    const along = draft.count(roundTo(localOf(posture, guide, on.at)[0], desk.step));
    const through = along === 0 ? undefined : [along, 0];
    draft.set(["sliders", name], { point, guide, through, angle: 90 });
  } else {
    const isWheel = pointsOn(scene, guide).length === 0;
    const angle = isWheel ? roundAngle(heading(localOf(posture, guide, on.at))) / DEGREE : 0;
    draft.set(["sliders", name], { point, guide, angle: tidied(angle, 6) || undefined });
  }
  return { kind: "slider", name };
}
