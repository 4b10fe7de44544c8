import * as v from "valibot";
import { DEGREE } from "../../math/angle";
import { formatQuantity, plain } from "../../units/format";
import { sizeOf } from "../../units/units";
import { Field } from "../field";
import {
  GEAR_KINDS,
  MOST_PLANETS,
  MOST_TEETH,
  type Arm,
  type Gear,
  type Mesh,
} from "../gear-parts";
import { NAME, optional, QUANTITY, type Written } from "../schema-parts";
import { BODY_KEYS, PLACE, readBody, readPlace } from "./body";

const AXIS_KEYS = {
  at: optional(PLACE, "Its centre: [x, y], or any point. Left out, the train is laid out."),
  coaxial: optional(NAME, "Another body that turns about the same axis."),
  carrier: optional(NAME, "The arm or link on which it is a planet."),
};

export const GEAR = v.strictObject({
  teeth: optional(QUANTITY, "Its teeth, or a worm's starts."),
  module: optional(QUANTITY, "Pitch diameter ÷ teeth. A bare number is always in mm."),
  diametralPitch: optional(QUANTITY, "Teeth per inch of pitch diameter, in place of a module."),
  pressureAngle: optional(QUANTITY, "20° unless it or a mate states another."),
  kind: optional(v.picklist(GEAR_KINDS), "Spur by default."),
  internal: optional(v.boolean("true or false"), "Whether its teeth face inwards."),
  count: optional(QUANTITY, "How many planets like it are drawn."),
  side: optional(v.picklist(["near", "far"]), "A bevel's side of its mate. Far reverses it."),
  hand: optional(v.picklist(["right", "left"]), "Of a worm or helical gear. Left reverses a worm."),
  helixAngle: optional(QUANTITY, "The slant at which a helical gear's teeth are drawn."),
  ...AXIS_KEYS,
  ...BODY_KEYS,
});

export const ARM = v.strictObject(
  { ...AXIS_KEYS, ...BODY_KEYS },
  "written as { coaxial: … }, or just { }",
);

export const MESHES = v.nullish(
  v.array(
    v.strictTuple([NAME, NAME], "a pair of gears such as [A, B]"),
    "a list of pairs such as [[A, B]]",
  ),
);

type GearData = v.InferOutput<typeof GEAR>;

/** The keys that suit only some kinds of gear. */
const SUITS: readonly (readonly [keyof GearData, readonly Gear["kind"][]])[] = [
  ["internal", ["spur", "helical"]],
  ["side", ["bevel"]],
  ["hand", ["worm", "helical"]],
  ["helixAngle", ["helical"]],
  ["coaxial", ["spur", "helical", "bevel", "worm"]],
  ["count", ["spur", "helical", "bevel", "worm"]],
];

export const USUAL_HELIX_ANGLE = 20 * DEGREE;

function checkKeys(data: GearData, kind: Gear["kind"], field: Field): void {
  for (const [key, kinds] of SUITS) {
    if (data[key] === undefined || data[key] === false || kinds.includes(kind)) continue;
    const fix = kind === "spur" ? `Remove it, or add "kind: ${kinds[0]}".` : "Remove it.";
    throw field.at(key).fault(`does not suit a ${kind} gear. ${fix}`);
  }
}

function wholeNumber(written: Written, most: number, noun: string, field: Field): number {
  const value = field.quantity(written, "number");
  const whole = Math.round(value);
  if (whole > most) {
    throw field.fault(
      `is ${plain(value, 7)}, beyond the limit of ${most.toLocaleString("en")} ${noun}. Use fewer.`,
    );
  }
  if (value < 1 - 1e-9) throw field.fault(`is ${plain(value)}. Make it 1 or more.`);
  if (Math.abs(value - whole) < 1e-9) return whole;
  throw field.fault(
    `is ${plain(value, 12)}, but ${noun} come in whole numbers. ` +
      `Use ${Math.floor(value)} or ${Math.ceil(value)}.`,
  );
}

function readModule(name: string, data: GearData, field: Field): number | undefined {
  if (data.diametralPitch === undefined) {
    const inMillimetres = new Field({ ...field.scene, lengthUnit: "mm" }, ["gears", name], name);
    if (data.module === undefined) return undefined;
    return inMillimetres.at("module").positiveLength(data.module);
  }
  const pitchField = field.at("diametralPitch");
  if (data.module !== undefined) throw pitchField.fault('stands for "module". Keep only one.');
  const pitch = pitchField.quantity(data.diametralPitch, "number");
  if (pitch >= 1e-3 && pitch <= 1e6) return sizeOf("in") / pitch;
  throw pitchField.fault(`is ${plain(pitch)}. Give the teeth per inch of diameter, such as 8.`);
}

function angleUpTo(written: Written, least: number, most: number, field: Field): number {
  const angle = field.quantity(written, "angle");
  if (angle > least * DEGREE - 1e-9 && angle < most * DEGREE + 1e-9) return angle;
  throw field.fault(`is ${formatQuantity(angle, "°")}. Make it from ${least}° to ${most}°.`);
}

function readHelixAngle(data: GearData, field: Field): number | undefined {
  if (data.kind !== "helical" || (data.helixAngle ?? data.hand) === undefined) return undefined;
  const size =
    data.helixAngle === undefined
      ? USUAL_HELIX_ANGLE
      : angleUpTo(data.helixAngle, 0, 60, field.at("helixAngle"));
  return data.hand === "left" ? -size : size;
}

function readCarrier(name: string, written: Written, field: Field): string {
  const carrier = field.body(written);
  if (carrier === name) throw field.fault("is the body itself. Name the arm that carries it.");
  const section = field.scene.bodies.get(carrier);
  if (section !== "gears" && section !== "pulleys") return carrier;
  throw field.fault(
    `must be an arm or a link. Add an arm with "keyed: ${carrier}" under "arms", and name that.`,
  );
}

export function readArm(
  name: string,
  data: v.InferOutput<typeof ARM>,
  entry: Field,
  resists: "torque" | "force" = "torque",
): Arm {
  const field = entry.ownedBy(name);
  const { at, coaxial, carrier } = data;
  return {
    ...readBody(name, data, field, resists),
    at: at === undefined ? undefined : readPlace(at, field.at("at")),
    coaxial: coaxial === undefined ? undefined : field.at("coaxial").body(coaxial),
    carrier: carrier === undefined ? undefined : readCarrier(name, carrier, field.at("carrier")),
  };
}

export function readGear(name: string, data: GearData, entry: Field): Gear {
  const field = entry.ownedBy(name);
  const { kind = "spur", teeth, pressureAngle, count = 1 } = data;
  checkKeys(data, kind, field);
  return {
    ...readArm(name, data, entry, kind === "rack" ? "force" : "torque"),
    kind,
    teeth:
      teeth === undefined ? undefined : wholeNumber(teeth, MOST_TEETH, "teeth", field.at("teeth")),
    module: readModule(name, data, field),
    pressureAngle:
      pressureAngle === undefined
        ? undefined
        : angleUpTo(pressureAngle, 10, 35, field.at("pressureAngle")),
    helixAngle: readHelixAngle(data, field),
    internal: data.internal ?? false,
    count: wholeNumber(count, MOST_PLANETS, "planets", field.at("count")),
    reversed: data.side === "far" || (kind === "worm" && data.hand === "left"),
  };
}

export function readMeshes(list: v.InferOutput<typeof MESHES>, field: Field): Mesh[] {
  return (list ?? []).map(([first, second], i) => ({
    line: field.at(i).line,
    gears: [field.at(i, 0).bodyIn("gears", first), field.at(i, 1).bodyIn("gears", second)],
  }));
}
