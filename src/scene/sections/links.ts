import * as v from "valibot";
import { quoted } from "../../text/nearest";
import type { Field } from "../field";
import { LINK_SHAPES, type Link } from "../scene";
import { described, NAME, optional, QUANTITY } from "../schema-parts";
import { BODY_KEYS, readBody } from "./body";

export const LINK = v.strictObject({
  points: described(
    v.array(NAME, "a list of points such as [A, B]"),
    "Its frame starts at the first point, and its x axis runs to the second.",
  ),
  length: optional(QUANTITY, "From the first point to the second. Left out, the sketch gives it."),
  ...BODY_KEYS,
  shape: optional(v.picklist(LINK_SHAPES), "How it is drawn."),
});

export function readLink(name: string, data: v.InferOutput<typeof LINK>, entry: Field): Link {
  const field = entry.ownedBy(name);
  const points = new Set<string>();
  for (const [i, written] of data.points.entries()) {
    const place = field.at("points", i);
    const point = place.point(written);
    if (points.has(point)) throw place.fault(`lists ${quoted(point)} twice. Name each point once.`);
    points.add(point);
  }
  if (points.size < 2)
    throw field.at("points").fault("must list at least two points, as in [A, B].");

  return {
    ...readBody(name, data, field, "torque"),
    shape: data.shape ?? "bar",
    points: [...points],
    length: data.length === undefined ? undefined : field.at("length").positiveLength(data.length),
  };
}
