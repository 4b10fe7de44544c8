import * as v from "valibot";
import type { Field } from "../field";
import type { Pin } from "../scene";
import { optional, QUANTITY } from "../schema-parts";

export const PIN = v.strictObject({
  radius: optional(QUANTITY, "The pin's radius, for rubbing velocity."),
  diameter: optional(QUANTITY, "The pin's diameter, in place of its radius."),
});

function radiusOf({ radius, diameter }: v.InferOutput<typeof PIN>, field: Field): number {
  if (radius !== undefined && diameter !== undefined) {
    throw field.fault('has both a "radius" and a "diameter". Keep only one.');
  }
  if (radius !== undefined) return field.at("radius").positiveLength(radius);
  if (diameter !== undefined) return field.at("diameter").positiveLength(diameter) / 2;
  throw field.fault('has no size. Give it a "radius" or a "diameter".');
}

export function readPin(name: string, data: v.InferOutput<typeof PIN>, field: Field): Pin {
  return { name: field.point(name), line: field.line, radius: radiusOf(data, field) };
}
