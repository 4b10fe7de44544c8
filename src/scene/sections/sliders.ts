import * as v from "valibot";
import type { Field } from "../field";
import { GROUND, SLIDER_SHAPES, type Slider } from "../scene";
import { described, NAME, optional, QUANTITY } from "../schema-parts";
import { BODY_KEYS, PLACE, readBody, readPlace } from "./body";

export const SLIDER = v.strictObject({
  point: described(NAME, "The point that it carries along the line."),
  guide: optional(NAME, "The body in which the line is fixed: ground by default."),
  through: optional(
    PLACE,
    "A point on the line, or [x, y] in the guide's frame. Position is measured from it.",
  ),
  angle: optional(QUANTITY, "The line's angle to the guide's x axis."),
  ...BODY_KEYS,
  shape: optional(v.picklist(SLIDER_SHAPES), "How it is drawn."),
});

export function readSlider(name: string, data: v.InferOutput<typeof SLIDER>, entry: Field): Slider {
  const field = entry.ownedBy(name);
  const point = field.at("point").point(data.point);
  const guide = field.at("guide").body(data.guide ?? GROUND);
  if (guide === name) {
    throw field.at("guide").fault("is the slider itself. Name the body that it slides along.");
  }

  return {
    ...readBody(name, data, field, "force"),
    shape: data.shape ?? "block",
    point,
    guide,
    through: readPlace(data.through ?? [0, 0], field.at("through")),
    angle: field.at("angle").quantity(data.angle ?? 0, "angle"),
  };
}
