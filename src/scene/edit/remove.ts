import { sizeOf } from "../../units/units";
import { GROUND } from "../scene";
import { tidied } from "./draft";
import { statePlace } from "./joints";
import {
  bodyPart,
  bodyPath,
  carriersOf,
  entriesOfKind,
  hostOf,
  isFixed,
  named,
  pathOf,
  pointsOn,
  type Desk,
  type Part,
} from "./parts";
import { mentionsOf } from "./references";
import { localOf, loosePoints, resketch } from "./sketching";

// Whatever depends on a part is dealt with before the part goes, so the text reads at every step.

function removePoint(desk: Desk, point: string): void {
  const { draft, posture } = desk;
  const { links, sliders } = draft.scene;
  const doomed = [
    ...links.filter(({ points }) => points.slice(0, 2).includes(point)),
    ...sliders.filter((slider) => slider.point === point),
  ];
  for (const { name } of doomed) removeBody(desk, name, point);

  const path = pathOf(draft.scene, { kind: "point", name: point });
  for (const mention of mentionsOf(draft, "point", point)) {
    const [section, name, key] = mention;
    const guide = key === "through" ? named(sliders, String(name))!.guide : GROUND;
    if (key === "at" || key === "through") {
      draft.set(mention, draft.counts(localOf(posture, guide, posture.place(point)), 0));
    } else {
      draft.remove(section === "springs" ? [section, name] : mention);
    }
  }
  draft.remove(["pins", point]);
  draft.remove(path);
}

function takeOffBelts({ draft }: Desk, pulley: string): void {
  for (const { name, over, outside, loose } of draft.scene.belts) {
    const path = ["belts", name];
    const without = (names: readonly string[]): string[] => names.filter((each) => each !== pulley);
    if (loose === pulley) for (const key of ["shift", "loose"]) draft.remove([...path, key]);
    if (!over.includes(pulley)) continue;
    const backs = without(outside);
    if (without(over).length - backs.length < 2) {
      draft.remove(path);
      continue;
    }
    draft.set([...path, "outside"], backs.length > 0 ? backs : undefined);
    draft.set([...path, "over"], without(over));
  }
}

/** The other wheels keep the sizes and places that they may have had from this body. */
function keepWheels(desk: Desk, body: string): void {
  const { draft, posture } = desk;
  const { gears, meshes } = draft.scene;
  for (const { name, teeth, module } of gears) {
    const cut = posture.wheels.get(name)?.cut;
    const isMate = meshes.some((mesh) => mesh.gears.includes(name) && mesh.gears.includes(body));
    if (!cut || name === body) continue;
    if (teeth === undefined) draft.set(["gears", name, "teeth"], cut.teeth);
    if (module === undefined && isMate) {
      draft.set(["gears", name, "module"], tidied(cut.module / sizeOf("mm")));
    }
  }
  for (const [, name, key] of mentionsOf(draft, "body", body)) {
    if (key === "keyed" || key === "coaxial" || key === "carrier") statePlace(desk, String(name));
  }
}

/** Moving points that nothing else carries go too, all but `spared`. */
function removeBody(desk: Desk, body: string, spared?: string): void {
  const { draft, posture } = desk;
  if (!bodyPart(draft.scene, body)) return;
  for (const { name, guide } of draft.scene.sliders) {
    if (guide === body) removeBody(desk, name, spared);
  }
  const own = pointsOn(draft.scene, body);
  for (const point of own.filter((each) => hostOf(draft.scene, each) === body)) {
    draft.set(["points", point], draft.counts(posture.place(point)));
  }
  takeOffBelts(desk, body);
  keepWheels(desk, body);

  const path = bodyPath(draft.scene, body);
  for (const mention of mentionsOf(draft, "body", body)) {
    const [section, name, key] = mention;
    if (key === "carrier") draft.remove([section, name, "count"]);
    draft.remove(section === "meshes" || section === "drivers" ? [section, name] : mention);
  }
  draft.remove(path);
  for (const point of own) {
    const { scene } = draft;
    const isStray = !isFixed(scene, point) && carriersOf(scene, point).length === 0;
    if (isStray && point !== spared && named(scene.points, point)) removePoint(desk, point);
  }
}

/** Takes out a part, and whatever could not stand without it. */
export function removePart(desk: Desk, part: Part): void {
  const { draft, posture } = desk;
  const { scene } = draft;
  if (!named(entriesOfKind(scene, part.kind), part.name)) return;
  if (scene.links.some((link) => loosePoints(scene, link).length > 0)) resketch(draft, posture);
  if (part.kind === "point") removePoint(desk, part.name);
  else if (part.kind === "belt") draft.remove(["belts", part.name]);
  else removeBody(desk, part.name);
}
