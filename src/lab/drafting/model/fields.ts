import { leastBy } from "../../../math/numbers";
import { distance } from "../../../math/vector";
import { restate } from "../../../scene/edit/joints";
import {
  carriersOf,
  hostOf,
  isFixed,
  named,
  type Part,
  type Posture,
} from "../../../scene/edit/parts";
import { ANGLE, lengthIn, setPlace, setQuantity } from "../../../scene/edit/quantities";
import { movePoint } from "../../../scene/edit/reshape";
import { localOf, spanOf } from "../../../scene/edit/sketching";
import type { Field, Spot } from "./field";
import type { Sheet } from "./sheet";
import type { Board } from "./tool";
import { driverFields } from "./driver-fields";
import { across, along, beside, Maker } from "./field-maker";
import { beltFields, wheelFields } from "./wheel-fields";

function pivotFields(make: Maker): Field[] {
  const { scene } = make.sheet;
  const { at } = named(scene.ground, make.name)!;
  const path = ["ground", make.name];
  const earlier = scene.ground.slice(
    0,
    scene.ground.findIndex(({ name }) => name === make.name),
  );
  const other = leastBy(earlier, (each) => distance(each.at, at) || Infinity);
  if (!other) return make.place(at, path);
  const apart = make.length(`From ${other.name}`, distance(other.at, at), {
    write: ({ draft }, length) =>
      setPlace(draft, path, along(other.at, at, length), draft.grain / 1e3),
    spot: () => across(other.at, at),
  });
  return [...make.place(at, path), { ...apart, title: `Distance ${other.name}${make.name}` }];
}

function attachedFields(make: Maker, host: string): Field[] {
  const { name, sheet } = make;
  const { scene, posture } = sheet;
  const local = localOf(posture, host, posture.place(name));
  const ends = named(scene.links, host)?.points.slice(0, 2) ?? [];
  const isOnLine = Math.abs(local[1]) < 1e-9;
  const spotFrom =
    (end: string, side: number) =>
    (shown: Posture): Spot =>
      beside(shown.place(end), shown.place(name), side);
  const measures = (["along", "offset"] as const).map((key, axis) =>
    make.length(axis === 0 ? "Along" : "Offset", local[axis], {
      path: ["points", name, key],
      prepare: (board) => restate(board, name, "along"),
      ...(axis === 0 && isOnLine && ends.length > 0 && { spot: spotFrom(ends[0], -1) }),
      caption: (amount) => `${ends[0]}${name} ${amount}`,
    }),
  );
  const distances = (isOnLine ? [] : ends).map((end, k) =>
    make.length(`From ${end}`, distance(posture.place(end), posture.place(name)), {
      path: ["points", name, "distances", k],
      prepare: (board) => restate(board, name, "distances"),
      spot: spotFrom(end, Math.sign(local[1]) * (k === 0 ? 1 : -1)),
    }),
  );
  return [
    ...distances.map((each) => ({ ...each, title: `${name} f${each.label.slice(1)}` })),
    ...measures,
  ];
}

/** For rubbing velocity. A pin with no size shows 0. */
function pinFields(make: Maker): Field[] {
  const { name, sheet } = make;
  const pin = named(sheet.scene.pins, name);
  if (!pin && carriersOf(sheet.scene, name).length < 2) return [];
  const isRadius = sheet.written.get(["pins", name, "radius"]) !== undefined;
  const path = ["pins", name, isRadius ? "radius" : "diameter"];
  const write = ({ draft }: Board, size: number): void =>
    size === 0 ? draft.remove(["pins", name]) : setQuantity(draft, path, size, lengthIn(draft));
  const size = (pin?.radius ?? 0) * (isRadius ? 1 : 2);
  return [make.length(isRadius ? "Pin radius" : "Pin diameter", size, { path, write })];
}

function pointFields(make: Maker): Field[] {
  const { scene, posture } = make.sheet;
  if (isFixed(scene, make.name)) return pivotFields(make);
  const host = hostOf(scene, make.name);
  if (host !== undefined) return attachedFields(make, host);
  return make.handle(posture.place(make.name), (board, to) =>
    movePoint({ ...board, step: board.draft.grain }, make.name, to),
  );
}

function linkFields(make: Maker): Field[] {
  const { scene, posture } = make.sheet;
  const link = named(scene.links, make.name)!;
  const third = scene.points.find((point) => "body" in point && point.body === link.name);
  const bulge = third ? localOf(posture, link.name, posture.place(third.name))[1] : 0;
  const spot = (shown: Posture): Spot =>
    beside(shown.place(link.points[0]), shown.place(link.points[1]), bulge > 1e-9 ? -1 : 1);
  const path = ["links", link.name, "length"];
  return [make.length("Length", link.length ?? spanOf(link, posture), { path, spot })];
}

function sliderFields(make: Maker): Field[] {
  const { scene, posture } = make.sheet;
  const { name, guide, through, angle } = named(scene.sliders, make.name)!;
  const local =
    typeof through === "string" ? localOf(posture, guide, posture.place(through)) : through;
  return [
    make.field("Guide angle", ANGLE, angle, { path: ["sliders", name, "angle"] }),
    ...make.place(local, ["sliders", name, "through"], ["Guide x", "Guide y"]),
  ];
}

const FIELDS: Record<Part["kind"], (make: Maker) => Field[]> = {
  point: (make) => [...pointFields(make), ...pinFields(make)],
  link: linkFields,
  slider: sliderFields,
  pulley: wheelFields,
  gear: wheelFields,
  arm: () => [],
  belt: beltFields,
};

/** A part's sizes, and then those of its driver. */
export function fieldsOf(sheet: Sheet, { kind, name }: Part): Field[] {
  const make = new Maker(sheet, name);
  const isBody = kind !== "point" && kind !== "belt";
  const driven = sheet.scene.drivers.flatMap(({ body }, index) =>
    isBody && body === name ? driverFields(make, index) : [],
  );
  return [...FIELDS[kind](make), ...driven];
}
