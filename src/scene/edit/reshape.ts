import { unwrap } from "../../math/angle";
import { add, distance, heading, subtract, toLocal, toWorld, type Vector } from "../../math/vector";
import { GROUND, type Slider } from "../scene";
import { guideOf } from "./drivers";
import { setLocal } from "./joints";
import { hostOf, isFixed, roundTo, sizeOn, type Desk } from "./parts";
import {
  ANGLE,
  paramsFirst,
  roundAngle,
  setLength,
  setPlace,
  setQuantity,
  stretch,
} from "./quantities";
import { localOf, sketchAt } from "./sketching";

/** A block runs along its fixed guide, and when it is pulled aside it takes the guide along. */
function moveOnGuide({ draft, posture, step }: Desk, slider: Slider, to: Vector): Vector {
  const line = guideOf(slider, posture);
  const [along, across] = toLocal(line, to);
  const aside = roundTo(across, step);
  if (aside !== 0) {
    const shift = subtract(toWorld(line, [0, aside]), line.origin);
    setPlace(draft, ["sliders", slider.name, "through"], add(line.origin, shift));
  }
  const index = draft.scene.drivers.findIndex(
    ({ body, moves, start }) => body === slider.name && moves === "position" && start !== undefined,
  );
  if (index >= 0) setLength(draft, ["drivers", index, "position"], along, step);
  return toWorld(line, [along, aside]);
}

/** Moves one point. The links that end on it stretch, and the other joints stay where they can. */
export function movePoint(desk: Desk, point: string, wanted: Vector): void {
  const { draft, posture } = desk;
  const { scene } = draft;
  const ram = scene.sliders.find((each) => each.point === point && each.guide === GROUND);
  const to = ram ? moveOnGuide(desk, ram, wanted) : wanted;
  const host = hostOf(scene, point);
  if (isFixed(scene, point)) setPlace(draft, ["ground", point], to);
  else if (host === undefined) sketchAt(draft, point, to);
  else setLocal(desk, point, localOf(posture, host, to));

  const links = scene.links
    .filter(({ points }) => points.slice(0, 2).includes(point))
    .map((link) => ({ ...link, path: ["links", link.name, "length"] }));
  for (const { name, points, length, path } of paramsFirst(draft, links)) {
    const [from, end] = points.map((each) => (each === point ? to : posture.place(each)));
    if (length !== undefined) stretch(draft, path, sizeOn(desk, distance(from, end)));
    const index = scene.drivers.findIndex(({ body }) => body === name);
    const start = index < 0 ? undefined : scene.drivers[index].start;
    if (start === undefined) continue;
    const angle = roundAngle(heading(subtract(end, from)));
    const isSigned = start < 0 && angle > Math.PI;
    setQuantity(draft, ["drivers", index, "angle"], isSigned ? unwrap(angle, 0) : angle, ANGLE);
  }
}
