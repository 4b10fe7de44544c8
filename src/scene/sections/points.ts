import * as v from "valibot";
import { polar, type Vector } from "../../math/vector";
import { quoted } from "../../text/nearest";
import type { Field } from "../field";
import { GROUND, type GroundPoint, type MovingPoint } from "../scene";
import { COORDINATES, described, NAME, optional, QUANTITY } from "../schema-parts";

export const GROUND_POINT = described(COORDINATES, "A fixed point, placed exactly.");

const ATTACHMENT = v.strictObject({
  link: described(NAME, "The body that carries the point."),
  along: optional(QUANTITY, "Along the body's x axis."),
  offset: optional(QUANTITY, "To the left of the body's x axis."),
  distance: optional(QUANTITY, "From the body's origin."),
  angle: optional(QUANTITY, "From the body's x axis."),
  distances: optional(
    v.strictTuple([QUANTITY, QUANTITY], "a pair [from the first point, from the second]"),
    "From the link's first and second points.",
  ),
  side: optional(v.picklist(["left", "right"]), "Looking from the first point to the second."),
});

export const POINT = v.union(
  [described(COORDINATES, "A rough sketch of a moving point."), ATTACHMENT],
  "a pair [x, y], or a place on a body such as { link: AB, along: 40 }",
);

export const TRACES = v.nullish(
  described(v.array(NAME, "a list of points such as [P]"), "The points whose paths are drawn."),
);

type Attachment = v.InferOutput<typeof ATTACHMENT>;

const FORMS = [
  ["along", "offset"],
  ["distance", "angle"],
  ["distances", "side"],
] as const;

function checkOneForm(data: Attachment, field: Field): void {
  const used = FORMS.flatMap((keys) => keys.find((key) => data[key] !== undefined) ?? []);
  if (used.length < 2) return;
  const [first, second] = used;
  throw field.fault(
    `mixes "${first}" with "${second}". Place it by along and offset, by distance and angle, or by distances and side.`,
  );
}

function localPlace(data: Attachment, field: Field): Vector {
  if (data.side !== undefined) {
    throw field.fault('has a "side" but no "distances". Add them, as in distances: [45, 30].');
  }
  if (data.distance === undefined) {
    if (data.angle !== undefined) throw field.fault('has an "angle" but no "distance". Add one.');
    return [
      field.at("along").quantity(data.along ?? 0, "length"),
      field.at("offset").quantity(data.offset ?? 0, "length"),
    ];
  }
  const distance = field.at("distance").positiveLength(data.distance);
  return polar(distance, field.at("angle").quantity(data.angle ?? 0, "angle"));
}

function readAttachedPoint(name: string, data: Attachment, entry: Field): MovingPoint {
  const { line } = entry;
  const body = entry.at("link").body(data.link);
  const field = entry.ownedBy(body === GROUND ? undefined : body);
  checkOneForm(data, field);
  if (!data.distances)
    return { kind: "attached", name, line, body, local: localPlace(data, field) };

  if (field.scene.bodies.get(body) !== "links") {
    throw field
      .at("distances")
      .fault(`needs a link's two points, but ${quoted(body)} is not a link. Use along and offset.`);
  }
  if (data.side === undefined) {
    throw field.fault(
      'needs a "side" with its distances: left or right, looking from the first point to the second.',
    );
  }
  const distances = [
    field.at("distances", 0).positiveLength(data.distances[0]),
    field.at("distances", 1).positiveLength(data.distances[1]),
  ] as const;
  return { kind: "triangulated", name, line, body, distances, side: data.side };
}

export function readPoint(
  name: string,
  data: v.InferOutput<typeof POINT>,
  field: Field,
): MovingPoint {
  if (!Array.isArray(data)) return readAttachedPoint(name, data, field);
  return { kind: "sketched", name, line: field.line, at: field.coordinates(data) };
}

export function readGroundPoint(
  name: string,
  data: v.InferOutput<typeof GROUND_POINT>,
  field: Field,
): GroundPoint {
  return { name, line: field.line, at: field.coordinates(data) };
}
