import * as v from "valibot";
import type { Vector } from "../../math/vector";
import type { Field } from "../field";
import { BODY_COLOURS, type BodyEntry } from "../scene";
import { COORDINATES, LABEL, NAME, optional, QUANTITY } from "../schema-parts";

/** The keys that every body takes. */
export const BODY_KEYS = {
  label: LABEL,
  colour: optional(v.picklist(BODY_COLOURS), "Its colour, wherever it appears."),
  keyed: optional(NAME, "Another body on the same shaft, or ground."),
  load: optional(QUANTITY, "What resists its motion: a torque, or a force on a slider or rack."),
  mass: optional(QUANTITY, "Its mass, when running free."),
  centre: optional(NAME, "The point that is its centre of mass."),
  inertia: optional(QUANTITY, "Its moment of inertia about its centre of mass."),
  motor: optional(QUANTITY, "A steady torque, or a force on a slider or rack."),
  thrust: optional(QUANTITY, "A force on a slider, whichever way it is going."),
  damping: optional(QUANTITY, "The torque or force per speed that resists its motion."),
};

export const PLACE = v.union(
  [v.string(), v.number(), COORDINATES],
  "a point's name or a pair [x, y]",
);

export type BodyData = v.InferOutput<v.ObjectSchema<typeof BODY_KEYS, undefined>>;

export function readBody(
  name: string,
  data: BodyData,
  field: Field,
  resists: "torque" | "force",
): BodyEntry {
  const keyed = data.keyed === undefined ? undefined : field.at("keyed").body(data.keyed);
  if (keyed === name)
    throw field.at("keyed").fault("is the body itself. Name another on its shaft.");
  const load = data.load === undefined ? undefined : field.at("load").quantity(data.load, resists);
  if (load !== undefined && load < 0) {
    throw field
      .at("load")
      .fault("always resists the motion, so it has no sign or sense. Give its size alone.");
  }
  return {
    name,
    line: field.line,
    label: data.label?.toString(),
    colour: data.colour,
    keyed,
    load,
  };
}

export function readPlace(place: v.InferOutput<typeof PLACE>, field: Field): Vector | string {
  return Array.isArray(place) ? field.coordinates(place) : field.point(place);
}
