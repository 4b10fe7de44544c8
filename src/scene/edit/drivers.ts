import { DEGREE } from "../../math/angle";
import { toLocal, toWorld, type Placement } from "../../math/vector";
import { LinkworkError } from "../../text/error";
import { GROUND, type Slider } from "../scene";
import { tidied, type Draft } from "./draft";
import { bodyPath, named, type Desk, type Posture } from "./parts";
import { roundAngle, setQuantity, writtenAt } from "./quantities";

/** The line along which a slider runs, from where its position is measured. */
export function guideOf({ guide, through, angle }: Slider, posture: Posture): Placement {
  const frame = posture.frame(guide);
  const origin = typeof through === "string" ? posture.place(through) : toWorld(frame, through);
  return { origin, angle: frame.angle + angle };
}

export const positionOf = (slider: Slider, posture: Posture): number =>
  toLocal(guideOf(slider, posture), posture.place(slider.point))[0];

/** Drives a body from where it stands, at a speed that is easy to change. */
export function addDriver({ draft, posture }: Desk, body: string): void {
  const { scene } = draft;
  if (scene.drivers.some((driver) => driver.body === body)) return;
  if (draft.get([...bodyPath(scene, body), "keyed"]) === GROUND) {
    throw new LinkworkError(`${body} is held still. Release it before you drive it.`);
  }
  if (named(scene.sliders, body) ?? named(scene.gears, body)?.kind === "rack") {
    draft.append(["drivers"], { body, speed: `100 ${draft.lengthUnit}/s` });
    return;
  }
  const angle = named(scene.links, body) && roundAngle(posture.frame(body).angle);
  draft.append(["drivers"], {
    body,
    angle: angle && tidied(angle / DEGREE, 6),
    speed: "60 rpm ccw",
  });
}

export function removeDrivers(draft: Draft, body: string): void {
  const indices = draft.scene.drivers.flatMap((each, index) => (each.body === body ? [index] : []));
  for (const index of indices.reverse()) draft.remove(["drivers", index]);
}

/** Turns a driver the other way. A param in its speed keeps its value. */
export function reverseDriver(draft: Draft, index: number): void {
  const { moves, speed, speedUnit } = draft.scene.drivers[index];
  const path = ["drivers", index, "speed"];
  const written = String(writtenAt(draft, path));
  const swapped = written.replace(/\bc?cw$/, (sense) => (sense === "cw" ? "ccw" : "cw"));
  const kind = moves === "angle" ? "angularVelocity" : "velocity";
  if (swapped === written) setQuantity(draft, path, -speed, { kind, unit: speedUnit });
  else draft.set(path, swapped);
}

/** Keys a body to another or to the ground, or with `undefined` frees it. What is held is not driven. */
export function keyTo(desk: Desk, body: string, other: string | undefined): void {
  const { draft, posture } = desk;
  const path = bodyPath(draft.scene, body);
  const wasPlacedByKey =
    posture.wheels.has(body) &&
    ["at", "coaxial"].every((key) => draft.get([...path, key]) === undefined);
  const before = draft.get([...path, "keyed"]);
  if (other === GROUND) removeDrivers(draft, body);
  // It stays on the axis that it shared.
  if (wasPlacedByKey && typeof before === "string" && before !== GROUND) {
    if (path[0] === "pulleys")
      draft.set([...path, "at"], draft.counts(posture.frame(body).origin, 0));
    else draft.set([...path, "coaxial"], before);
  }
  draft.set([...path, "keyed"], other);
}
