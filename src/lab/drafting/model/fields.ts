import { TURN, withinTurn } from "../../../math/angle";
import { leastBy } from "../../../math/numbers";
import {
  add,
  between,
  direction,
  distance,
  heading,
  polar,
  scale,
  subtract,
  type Vector,
} from "../../../math/vector";
import { startAt } from "../../../mechanism/as-shown";
import { positionOf } from "../../../scene/edit/drivers";
import { restate } from "../../../scene/edit/joints";
import { moveWheel, setModule, setTeeth } from "../../../scene/edit/meshing";
import { hostOf, isFixed, named, type Part, type Posture } from "../../../scene/edit/parts";
import {
  ANGLE,
  lengthIn,
  MODULE,
  NUMBER,
  setPlace,
  setQuantity,
} from "../../../scene/edit/quantities";
import { movePoint } from "../../../scene/edit/reshape";
import { localOf, spanOf } from "../../../scene/edit/sketching";
import { GROUND } from "../../../scene/scene";
import type { Path } from "../../../scene/tree";
import type { Field, Spot } from "./field";
import type { Sheet } from "./sheet";
import type { Board } from "./tool";
import { unlessRefused } from "../../../text/error";

type Extras = Omit<Field, "label" | "title" | "measure" | "value">;

/** Makes the fields of one part. */
class Maker {
  constructor(
    readonly sheet: Sheet,
    readonly name: string,
  ) {}

  field(label: string, measure: Field["measure"], value: number, extras: Extras): Field {
    return { label, title: `${label} of ${this.name}`, measure, value, ...extras };
  }

  length(label: string, value: number, extras: Extras): Field {
    return this.field(label, lengthIn(this.sheet.written), value, extras);
  }

  /** Coordinates that are written as such. */
  place(at: Vector, path: Path, labels = ["x", "y"]): Field[] {
    const prepare = ({ draft }: Board): void => {
      if (!Array.isArray(draft.get(path))) draft.set(path, draft.counts(at, 0));
    };
    return labels.map((label, axis) =>
      this.length(label, at[axis], { path: [...path, axis], prepare }),
    );
  }

  /** Coordinates that are set as a drag would set them. */
  handle(at: Vector, move: (board: Board, to: Vector) => void): Field[] {
    return [
      this.length("x", at[0], { write: (board, x) => move(board, [x, at[1]]) }),
      this.length("y", at[1], { write: (board, y) => move(board, [at[0], y]) }),
    ];
  }
}

const beside = (from: Vector, to: Vector, side = 1): Spot => ({
  at: between(from, to, 0.5),
  towards: heading(subtract(to, from)) + (side * TURN) / 4,
});

const across = (from: Vector, to: Vector): Spot => ({ ...beside(from, to, -1), span: [from, to] });

const along = (from: Vector, to: Vector, length: number): Vector =>
  add(from, scale(direction(subtract(to, from)), length));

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

function wheelFields(make: Maker): Field[] {
  const { name, sheet } = make;
  const [pulley, gear] = [named(sheet.scene.pulleys, name), named(sheet.scene.gears, name)];
  const wheel = sheet.posture.wheels.get(name);
  const cut = wheel?.cut ?? sheet.simulation?.mechanism.train.gears.get(name);
  const spot = ({ wheels }: Posture): Spot => {
    const { centre, radius } = wheels.get(name)!;
    return { at: add(centre, polar(radius, 0.375 * TURN)), towards: 0.375 * TURN };
  };
  const fields: Field[] = [];
  if (pulley?.teeth !== undefined) {
    fields.push(make.field("Teeth", NUMBER, pulley.teeth, { path: ["pulleys", name, "teeth"] }));
  } else if (pulley && typeof pulley.steps !== "object") {
    const path = ["pulleys", name, "diameter"];
    const caption = (amount: string): string => `⌀ ${amount}`;
    fields.push(make.length("Diameter", pulley.diameter!, { path, spot, caption }));
  } else if (gear && cut) {
    fields.push(
      make.field("Teeth", NUMBER, cut.teeth, {
        path: ["gears", name, "teeth"],
        write: (board, teeth) => setTeeth(board, name, teeth),
        ...(wheel && ["spur", "helical"].includes(gear.kind) && { spot }),
        caption: (amount) => `${amount} teeth`,
      }),
      make.field("Module", MODULE, cut.module, {
        write: (board, module) => setModule(board, name, module),
      }),
    );
    if (gear.carrier !== undefined) {
      fields.push(make.field("Planets", NUMBER, gear.count, { path: ["gears", name, "count"] }));
    }
  }
  if (wheel?.carrier !== GROUND) return fields;
  return [...fields, ...make.handle(wheel.centre, (board, to) => moveWheel(board, name, to))];
}

function beltFields(make: Maker): Field[] {
  const { scene, posture } = make.sheet;
  const { name, over, slip, pitch, capstan } = named(scene.belts, make.name)!;
  const slips = pitch === undefined && !capstan;
  const loss = make.field("Slip", { kind: "ratio", unit: "%" }, slip, {
    path: ["belts", name, "slip"],
  });
  if (over.length !== 2) return slips ? [loss] : [];
  const [from, to] = over.map((pulley) => posture.frame(pulley).origin);
  const centres = make.length("Centres", distance(from, to), {
    write: (board, length) => moveWheel(board, over[1], along(from, to, length)),
    spot: () => across(from, to),
  });
  return slips ? [centres, loss] : [centres];
}

/** The first driver is moved to its new start, so that the chain stays in its assembly. */
function turnTo({ simulation }: Sheet, index: number, { draft }: Board, angle: number): void {
  const mechanism = index === 0 ? simulation?.mechanism : undefined;
  const travel = mechanism && unlessRefused(() => mechanism.travelFor({ at: `${angle} rad` }));
  const isLinkage = mechanism !== undefined && mechanism.linkage.length > 0;
  if (isLinkage && travel !== undefined && mechanism.chain.drives.length === 1) {
    startAt(draft, mechanism, mechanism.poseAt(travel));
  }
  setQuantity(draft, ["drivers", index, "angle"], angle, ANGLE);
}

function driverFields(make: Maker, index: number): Field[] {
  const { name, sheet } = make;
  const { scene, posture } = sheet;
  const { moves, start, speed, speedUnit, acceleration } = scene.drivers[index];
  const path = (key: string): Path => ["drivers", index, key];
  const turns = moves === "angle";
  const rim = posture.wheels.get(name)?.radius ?? 0;
  const spot = (towards: number) => (shown: Posture) => ({
    at: add(shown.frame(name).origin, polar(rim, towards)),
    towards,
    clearance: rim > 0 ? 12 : 40,
  });
  const [link, slider] = [named(scene.links, name), named(scene.sliders, name)];
  const angle = make.field("Angle", ANGLE, start ?? withinTurn(posture.frame(name).angle), {
    path: path("angle"),
    write: (board, value) => turnTo(sheet, index, board, value),
    spot: spot(withinTurn(posture.frame(name).angle) / 4),
  });
  const position = slider && !turns ? (start ?? positionOf(slider, posture)) : undefined;
  return [
    make.field("Speed", { kind: turns ? "angularVelocity" : "velocity", unit: speedUnit }, speed, {
      path: path("speed"),
      spot: spot(-TURN / 4),
      caption: (amount) =>
        turns && speed !== 0 ? `${amount} ${speed < 0 ? "cw" : "ccw"}` : amount,
    }),
    ...(link ? [angle] : []),
    ...(position === undefined
      ? []
      : [make.length("Position", position, { path: path("position") })]),
    make.field(
      "Acceleration",
      turns
        ? { kind: "angularAcceleration", unit: "rad/s²" }
        : { kind: "acceleration", unit: "m/s²" },
      acceleration,
      { path: path("acceleration") },
    ),
  ];
}

const FIELDS: Record<Part["kind"], (make: Maker) => Field[]> = {
  point: pointFields,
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
