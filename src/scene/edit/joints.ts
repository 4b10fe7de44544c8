import { DEGREE } from "../../math/angle";
import { distance, heading, magnitude, subtract, toLocal, type Vector } from "../../math/vector";
import { LinkworkError } from "../../text/error";
import { GROUND, type Link, type Scene } from "../scene";
import type { Draft } from "./draft";
import { keepingLinkNames, newPointName } from "./naming";
import {
  bodyPath,
  carriersOf,
  hostOf,
  isFixed,
  isPlacedFrom,
  named,
  pathOf,
  roundTo,
  sizeOn,
  type Anchor,
  type Desk,
} from "./parts";
import { ANGLE, roundAngle, stretch, setQuantity } from "./quantities";
import { mentionsOf } from "./references";
import { localOf, resketch, spanOf } from "./sketching";

export function addPoint({ draft }: Desk, section: "ground" | "points", at: Vector): string {
  const name = newPointName(draft.scene);
  draft.set([section, name], draft.counts(at));
  return name;
}

/** A wheel that the train has laid out needs a stated place before it can carry anything. */
export function statePlace({ draft, posture }: Desk, body: string): void {
  const path = [...bodyPath(draft.scene, body), "at"];
  const wheel = posture.wheels.get(body);
  if (!wheel || draft.get(path) !== undefined) return;
  const { scene } = draft;
  const sharesPlace = [...scene.pulleys, ...scene.gears, ...scene.arms].find(
    ({ name, at }) => at && distance(posture.frame(name).origin, wheel.centre) < 1e-9,
  );
  const stated = sharesPlace && draft.get([...bodyPath(scene, sharesPlace.name), "at"]);
  draft.set(path, stated ?? draft.counts(wheel.centre, 0));
}

function writeAttached(desk: Desk, point: string, body: string, at: Vector): void {
  statePlace(desk, body);
  const [along, offset] = localOf(desk.posture, body, at).map((length) =>
    desk.draft.count(roundTo(length, desk.step)),
  );
  desk.draft.set(["points", point], { link: body, along, offset: offset || undefined });
}

/** A new point that is fixed in a body. */
export function addPointOn(desk: Desk, body: string, at: Vector): string {
  const name = newPointName(desk.draft.scene);
  writeAttached(desk, name, body, at);
  return name;
}

/** The point at an anchor: the one that is there, or a new one on what is there or on bare paper. */
export function jointAt(desk: Desk, anchor: Anchor, onPaper: "ground" | "points"): string {
  const { at, point, body, hub } = anchor;
  if (point !== undefined) return point;
  if (body === undefined) return addPoint(desk, onPaper, at);
  if (!hub || desk.posture.wheels.get(body)?.carrier !== GROUND) return addPointOn(desk, body, at);

  const { draft, posture } = desk;
  const name = newPointName(draft.scene);
  draft.set(["ground", name], draft.counts(at, 0));
  for (const [wheel, { centre }] of posture.wheels) {
    if (distance(centre, at) < 1e-9) draft.set([...bodyPath(draft.scene, wheel), "at"], name);
  }
  return name;
}

/** Gives an attached point another place in its body, in the form in which it is written. */
export function setLocal({ draft, posture, step }: Desk, point: string, local: Vector): void {
  const path = ["points", point];
  const set = (key: (string | number)[], length: number): void =>
    stretch(draft, [...path, ...key], length, step);
  if (draft.get([...path, "distances"]) !== undefined) {
    const link = named(draft.scene.links, hostOf(draft.scene, point))!;
    set(["distances", 0], magnitude(local));
    set(["distances", 1], distance(local, [spanOf(link, posture), 0]));
    draft.set([...path, "side"], local[1] < 0 ? "right" : "left");
  } else if (draft.get([...path, "distance"]) !== undefined) {
    set(["distance"], magnitude(local));
    setQuantity(draft, [...path, "angle"], roundTo(roundAngle(heading(local)), DEGREE), ANGLE);
  } else {
    set(["along"], local[0]);
    const isOnAxis = draft.get([...path, "offset"]) === undefined && Math.abs(local[1]) <= step / 2;
    if (!isOnAxis) set(["offset"], local[1]);
  }
}

/** Adds a point to those that a link lists. The sketch then gives its place, so that must be true. */
function listIn({ draft, posture }: Desk, link: string, point: string): void {
  resketch(draft, posture, draft.grain / 100);
  draft.append(["links", link, "points"], point);
}

/** Pins a point that exists to a body, where the point now stands. */
export function attach(desk: Desk, point: string, body: string): void {
  const { scene } = desk.draft;
  const isSketched = named(scene.points, point)?.kind === "sketched";
  if (carriersOf(scene, point).includes(body)) return;
  if (isSketched && !isPlacedFrom(scene, body, point)) {
    writeAttached(desk, point, body, desk.posture.place(point));
  } else if (named(scene.links, body)) {
    listIn(desk, body, point);
  } else {
    throw new LinkworkError(`${point} is already held, so it cannot be fixed in ${body} too.`);
  }
}

/** The body that a point is attached to and could leave, because another has it too. */
export function leavable(scene: Scene, point: string): string | undefined {
  const host = hostOf(scene, point);
  const isEnd = named(scene.links, host)?.points.includes(point);
  return !isEnd && carriersOf(scene, point).length > 1 ? host : undefined;
}

/** Frees an attached point from its body, where it stands. */
export function detach({ draft, posture }: Desk, point: string): void {
  draft.set(["points", point], draft.counts(posture.place(point)));
}

/** Whether a link is a bar on two moving points, whose frame nothing is measured in. */
const isPlainBar = (draft: Draft, { name, points, keyed }: Link): boolean =>
  points.length === 2 &&
  keyed === undefined &&
  !points.some((point) => isFixed(draft.scene, point)) &&
  mentionsOf(draft, "body", name).length === 0;

/** A new fixed pivot about which a link turns. A plain bar becomes a lever that is measured from it. */
export function pivotLink(desk: Desk, name: string, at: Vector): string {
  const { draft, posture, step } = desk;
  const link = named(draft.scene.links, name)!;
  const tail = link.points.findLast((point) => hostOf(draft.scene, point) === undefined);
  if (!isPlainBar(draft, link) || tail === undefined) {
    resketch(draft, posture, draft.grain / 100);
    draft.append(["links", name, "points"], addPoint(desk, "ground", at));
    return draft.scene.ground.at(-1)!.name;
  }
  const head = link.points.find((point) => point !== tail)!;
  const pivot = addPoint(desk, "ground", at);
  const frame = { origin: at, angle: heading(subtract(posture.place(head), at)) };
  const [along, offset] = toLocal(frame, posture.place(tail)).map((each) =>
    draft.count(roundTo(each, step)),
  );
  draft.set(["links", name, "points"], [pivot, head]);
  draft.set(
    ["links", name, "length"],
    draft.count(sizeOn(desk, distance(at, posture.place(head)))),
  );
  draft.set(["points", tail], { link: name, along, offset: offset || undefined });
  return pivot;
}

/** Makes a moving point a fixed pivot. */
export function fixPoint(desk: Desk, point: string, at = desk.posture.place(point)): void {
  const { draft } = desk;
  const host = named(draft.scene.links, hostOf(draft.scene, point));
  if (host && !host.points.includes(point)) listIn(desk, host.name, point);
  // A link's angle is measured at its first point, and the books measure it at the pivot.
  for (const link of draft.scene.links.filter(({ points }) => points[1] === point)) {
    if (isPlainBar(draft, link))
      draft.set(["links", link.name, "points"], link.points.toReversed());
  }
  draft.remove(["points", point]);
  draft.set(["ground", point], draft.counts(at));
}

/** Makes a fixed pivot a moving point. */
export function releasePoint({ draft, posture }: Desk, point: string): void {
  const place = draft.counts(posture.place(point), 0);
  for (const path of mentionsOf(draft, "point", point)) {
    const isOnGround = path[2] === "through" && named(draft.scene.sliders, String(path[1]));
    if (path[2] === "at" || (isOnGround && isOnGround.guide === GROUND)) draft.set(path, place);
  }
  draft.remove(["ground", point]);
  draft.set(["points", point], place);
}

/** Whether two points could be one. No body can have a point twice. */
export function canMerge({ draft: { scene } }: Pick<Desk, "draft">, a: string, b: string): boolean {
  return !carriersOf(scene, a).some((body) => carriersOf(scene, b).includes(body));
}

/** Makes one joint of two points that stand together, and returns the name of the one that stays. */
export function mergePoints(desk: Desk, moved: string, onto: string): string {
  const { draft } = desk;
  const { scene } = draft;
  const firmness = (point: string): number =>
    isFixed(scene, point) ? 2 : Number(hostOf(scene, point) !== undefined);
  const [kept, lost] = firmness(moved) > firmness(onto) ? [moved, onto] : [onto, moved];
  const host = hostOf(scene, lost);
  keepingLinkNames(draft, () => {
    if (host !== undefined && !named(scene.links, host)?.points.includes(lost)) {
      attach(desk, kept, host);
    }
    for (const path of mentionsOf(draft, "point", lost)) draft.set(path, kept);
    draft.remove(["pins", lost]);
    draft.remove(pathOf(scene, { kind: "point", name: lost }));
  });
  return kept;
}

/** Writes an attached point in another form, so that one measure of that form can be typed. */
export function restate(
  { draft, posture }: Desk,
  point: string,
  form: "along" | "distances",
): void {
  const link = hostOf(draft.scene, point)!;
  const path = ["points", point];
  const keys = form === "along" ? ["along", "offset"] : [form];
  if (keys.some((key) => draft.get([...path, key]) !== undefined)) return;
  const local = localOf(posture, link, posture.place(point));
  if (form === "along") {
    const [along, offset] = draft.counts(local, draft.grain / 100);
    draft.set(path, { link, along, offset });
    return;
  }
  const span = spanOf(named(draft.scene.links, link)!, posture);
  const distances = draft.counts([magnitude(local), distance(local, [span, 0])]);
  draft.set(path, { link, distances, side: local[1] < 0 ? "right" : "left" });
}
