import { leastBy } from "../../math/numbers";
import {
  add,
  between,
  direction,
  distance,
  heading,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";
import { LinkworkError } from "../../text/error";
import { sizeOf } from "../../units/units";
import { MOST_TEETH } from "../gear-parts";
import { GROUND } from "../scene";
import { tidied } from "./draft";
import { addPointOn } from "./joints";
import { stackOf } from "./meshing";
import { newBodyName, newWheelName } from "./naming";
import { isFixed, named, sizeOn, type Anchor, type Desk, type Part } from "./parts";
import type { Plain } from "./plain";

export const FEWEST_TEETH = 6;

/** What a new wheel says of its axis. On a crank's pivot or another wheel's hub, it is keyed. */
function axisAt(desk: Desk, { at, point, body, hub }: Anchor): Record<string, Plain | undefined> {
  const { scene } = desk.draft;
  if (point !== undefined) {
    const crank = scene.links.find(({ points }) => points[0] === point && isFixed(scene, point));
    return { at: point, keyed: hub ? body : crank?.name };
  }
  if (hub) return { keyed: body };
  return { at: named(scene.links, body) ? addPointOn(desk, body!, at) : desk.draft.counts(at) };
}

export function addPulley(desk: Desk, centre: Anchor, rim: Vector): Part {
  const { draft, posture } = desk;
  const isMoving =
    centre.point === undefined
      ? centre.hub && posture.wheels.get(centre.body!)!.carrier !== GROUND
      : !isFixed(draft.scene, centre.point);
  if (isMoving) {
    throw new LinkworkError("a pulley needs a fixed axis. Start it on bare paper or on a pivot.");
  }
  const name = newWheelName(draft.scene, "pulley");
  const axis = axisAt(desk, (centre.point ?? centre.hub) ? centre : { at: centre.at });
  const diameter = draft.count(sizeOn(desk, 2 * distance(centre.at, rim)));
  draft.set(["pulleys", name], { ...axis, diameter });
  return { kind: "pulley", name };
}

export function addBelt({ draft }: Desk, first: string, second: string): Part {
  const { scene } = draft;
  if (scene.belts.some(({ over }) => over.includes(first) && over.includes(second))) {
    throw new LinkworkError(`a belt runs over ${first} and ${second} already.`);
  }
  const name = newBodyName(scene, "belt");
  draft.set(["belts", name], { over: [first, second] });
  return { kind: "belt", name };
}

/** Leads a belt over one more pulley, in its place counter-clockwise round the loop. */
export function threadBelt({ draft, posture }: Desk, belt: string, pulley: string): Part {
  const { over } = named(draft.scene.belts, belt)!;
  if (over.includes(pulley)) throw new LinkworkError(`${belt} runs over ${pulley} already.`);
  const centreOf = (name: string): Vector => posture.frame(name).origin;
  const all = [...over, pulley];
  const middle = all.map(centreOf).reduce((sum, at, k) => between(sum, at, 1 / (k + 1)));
  const bearing = (name: string): number => heading(subtract(centreOf(name), middle));
  draft.remove(["belts", belt, "crossed"]);
  draft.set(
    ["belts", belt, "over"],
    all.sort((a, b) => bearing(a) - bearing(b)),
  );
  return { kind: "belt", name: belt };
}

/** A gear as it would be drawn. */
export interface GearPlan {
  readonly centre: Vector;
  readonly teeth: number;
  readonly module: number;
  readonly internal: boolean;
  /** The gear that its pitch circle touches. */
  readonly mate: string | undefined;
}

/** Sizes a gear from its centre to its rim. Within `reach` of touching another, it meshes with that. */
export function planGear(
  desk: Desk,
  from: Anchor,
  rim: Vector,
  usual: number,
  reach: number,
): GearPlan {
  const { scene } = desk.draft;
  const drawn = distance(from.at, rim);
  const gears = scene.gears.flatMap(({ name, kind, internal }) => {
    const wheel = desk.posture.wheels.get(name);
    return wheel?.cut && kind === "spur" ? { name, internal, ...wheel, ...wheel.cut } : [];
  });
  const touches = gears.flatMap((mate) => {
    const apart = distance(mate.centre, from.at);
    if (apart < mate.module) return [];
    if (mate.internal) return { mate, radius: mate.radius - apart, internal: false };
    return [
      { mate, radius: apart - mate.radius, internal: false },
      { mate, radius: apart + mate.radius, internal: true },
    ];
  });
  const touch = leastBy(
    touches.filter(({ mate, radius }) => 2 * radius >= (FEWEST_TEETH - 0.5) * mate.module),
    ({ radius }) => Math.abs(radius - drawn),
  );
  const count = (radius: number, module: number): number =>
    Math.min(MOST_TEETH, Math.max(FEWEST_TEETH, Math.round((2 * radius) / module)));
  if (!touch || Math.abs(touch.radius - drawn) > reach) {
    const module = gears.at(-1)?.module ?? usual;
    return {
      centre: from.at,
      teeth: count(drawn, module),
      module,
      internal: false,
      mate: undefined,
    };
  }

  const { mate, internal } = touch;
  const teeth = count(touch.radius, mate.module);
  const sense = internal || mate.internal ? -1 : 1;
  const apart = Math.abs(mate.radius + (sense * teeth * mate.module) / 2);
  const centre =
    (from.point ?? from.hub)
      ? from.at
      : add(mate.centre, scale(direction(subtract(from.at, mate.centre)), apart));
  return { centre, teeth, module: mate.module, internal, mate: mate.name };
}

/** A ring and the gear at its centre turn each by itself. */
function gearAxisAt(
  desk: Desk,
  from: Anchor,
  internal: boolean,
): Record<string, Plain | undefined> {
  const isInRing = from.hub === true && named(desk.draft.scene.gears, from.body)?.internal === true;
  if (!internal && !isInRing) return axisAt(desk, from);
  return from.point === undefined ? { coaxial: from.body } : { at: from.point };
}

export function addGear(desk: Desk, from: Anchor, plan: GearPlan): Part {
  const { draft } = desk;
  const { teeth, internal, mate } = plan;
  const name = internal ? newBodyName(draft.scene, "ring") : newWheelName(draft.scene, "gear");
  const isFree = from.point === undefined && !from.hub;
  const axis =
    isFree && (mate !== undefined || !named(draft.scene.links, from.body))
      ? { at: draft.counts(plan.centre, draft.grain / 100) }
      : gearAxisAt(desk, from, internal);
  const module = mate === undefined ? tidied(plan.module / sizeOf("mm")) : undefined;
  draft.set(["gears", name], { teeth, module, internal: internal || undefined, ...axis });
  if (mate !== undefined) draft.append(["meshes"], [mate, name]);
  return { kind: "gear", name };
}

/** Makes a gear a planet, on an arm that turns about another gear's axis. */
export function addArm(desk: Desk, sun: string, planet: string): Part {
  const { draft } = desk;
  const { scene } = draft;
  const stack = stackOf(desk, sun);
  if (stack.includes(planet)) {
    throw new LinkworkError(
      `${planet} is on the arm's own axis. Choose a gear that goes round it.`,
    );
  }
  if (typeof named(scene.gears, planet)?.at === "string") {
    throw new LinkworkError(`${planet} turns on a pivot, so an arm cannot carry it round.`);
  }
  const existing = scene.arms.find(({ name }) => stack.includes(name))?.name;
  const name = existing ?? newBodyName(scene, "arm");
  if (existing === undefined) draft.set(["arms", name], { coaxial: sun });
  for (const gear of stackOf(desk, planet).filter((each) => named(scene.gears, each))) {
    draft.set(["gears", gear, "carrier"], name);
  }
  return { kind: "arm", name };
}
