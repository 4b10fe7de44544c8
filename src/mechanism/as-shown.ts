import { TURN, withinTurn } from "../math/angle";
import { distance, rotate } from "../math/vector";
import { Draft } from "../scene/edit/draft";
import { bodyPath, named } from "../scene/edit/parts";
import { ANGLE, lengthIn, setParam, setPlace, setQuantity } from "../scene/edit/quantities";
import { resketch } from "../scene/edit/sketching";
import { parseScene, resolveWith } from "../scene/read";
import { GROUND } from "../scene/scene";
import { readSettings } from "../scene/settings";
import { LinkworkError } from "../text/error";
import { sizeOf } from "../units/units";
import { Mechanism } from "./mechanism";
import type { Pose } from "./pose";
import { postureOf } from "./posture";

export interface Shown {
  /** Settings of params, such as `crank=45, rod=180`. */
  readonly set?: string | undefined;
  /** The first driver's value, such as `150 deg`. */
  readonly at?: string | undefined;
}

/**
 * A scene's text with settings and a pose written into it, so that it opens as it is being shown.
 * Throws a `LinkworkError` for a setting or a pose that the scene refuses.
 */
export function asShown(text: string, { set, at }: Shown): string {
  const draft = new Draft(text);
  const settings = readSettings(set ?? "");
  const { params } = resolveWith(parseScene(draft.text), settings, () => ({}));
  for (const { name, value } of params) {
    const isChanged = settings.has(name) && named(draft.scene.params, name)?.value !== value;
    if (isChanged) setParam(draft, name, value);
  }
  if (at === undefined || at.trim() === "") return draft.text;

  const mechanism = new Mechanism(draft.scene);
  const travel = mechanism.travelFor({ at });
  if (Math.abs(travel) > 1e-12) startAt(draft, mechanism, mechanism.poseAt(travel));
  return draft.text;
}

/** Makes a pose the file's own, and changes the sketch no more than that needs. */
export function startAt(draft: Draft, mechanism: Mechanism, pose: Pose): void {
  const posture = postureOf(mechanism, pose);
  const rough = 10 ** Math.floor(Math.log10(mechanism.chain.size / sizeOf(draft.lengthUnit)) - 2);
  const ways = [undefined, rough * sizeOf(draft.lengthUnit), 0].map((grain) => () => {
    if (grain !== undefined) resketch(draft, posture, grain);
    writeDrivers(draft, mechanism, pose);
    writeWheels(draft, mechanism, pose);
  });
  draft.attempt(ways, () => opensAt(draft, mechanism, pose));
}

function writeDrivers(draft: Draft, { chain }: Mechanism, pose: Pose): void {
  chain.drives.forEach(({ body, moves }, index) => {
    const path = ["drivers", index, moves];
    if (moves === "position")
      setQuantity(draft, path, pose.sliding(body).position, lengthIn(draft));
    else setQuantity(draft, path, withinOneTurn(pose.angle(body)), ANGLE);
  });
}

/** An angle that has been reached by whole turns is written without them. */
const withinOneTurn = (angle: number): number =>
  Math.abs(angle) < TURN ? angle : Number(withinTurn(angle).toFixed(13));

/** A wheel that is not driven starts at angle 0, so what it carries is turned instead. */
function writeWheels(draft: Draft, mechanism: Mechanism, pose: Pose): void {
  const { scene, train } = mechanism;
  for (const [name, mount] of train.mounts) {
    const { origin, angle } = mechanism.frameOf(name, pose);
    const at = named([...scene.gears, ...scene.arms], name)?.at;
    const matters = typeof at === "object" || (at === undefined && scene.points.length > 0);
    if (mount.carrier !== GROUND && mount.point === undefined && matters) {
      setPlace(draft, [...bodyPath(scene, name), "at"], origin, 0);
    }
    if (scene.drivers.some(({ body }) => body === name)) continue;
    for (const point of scene.points) {
      if (point.kind !== "attached" || point.body !== name) continue;
      const [along, offset] = draft.counts(rotate(point.local, angle), 0);
      draft.set(["points", point.name], { link: name, along, offset });
    }
    for (const slider of scene.sliders.filter(({ guide }) => guide === name)) {
      setQuantity(draft, ["sliders", slider.name, "angle"], slider.angle + angle, ANGLE);
      if (typeof slider.through === "string") continue;
      setPlace(draft, ["sliders", slider.name, "through"], rotate(slider.through, angle), 0);
    }
  }
}

function opensAt(draft: Draft, { points, chain, warnings }: Mechanism, pose: Pose): boolean {
  try {
    const reopened = new Mechanism(draft.scene);
    const start = reopened.poseAt(0);
    const isSame = (point: number): boolean =>
      distance(start.position(point), pose.position(point)) < 1e-8 * chain.size;
    return reopened.warnings.length <= warnings.length && points.every((_, point) => isSame(point));
  } catch (error) {
    if (error instanceof LinkworkError) return false;
    throw error;
  }
}
