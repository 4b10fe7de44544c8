import * as v from "valibot";
import { plain } from "../../units/format";
import type { Pulley } from "../belt-parts";
import type { Field } from "../field";
import { optional, QUANTITY, type Written } from "../schema-parts";
import { BODY_KEYS, PLACE, readBody, readPlace } from "./body";

export const MOST_STEPS = 12;
const MOST_FRICTION = 2;
const TEETH = { fewest: 5, most: 2000 };

const STEPS = v.union(
  [v.array(QUANTITY), v.literal("matched")],
  'a list of diameters such as [100, 150, 200], or "matched"',
);

export const PULLEY = v.strictObject({
  at: optional(PLACE, "Its centre: [x, y], or a ground point."),
  diameter: optional(QUANTITY, "The diameter of its face, or of a matched cone's first step."),
  teeth: optional(QUANTITY, "The number of teeth on a sprocket or a toothed pulley."),
  steps: optional(STEPS, 'The diameters of a stepped cone, or "matched" to have them worked out.'),
  face: optional(QUANTITY, "The width of its face."),
  friction: optional(QUANTITY, "The coefficient of friction on it, in place of the belt's."),
  ...BODY_KEYS,
});

type PulleyData = v.InferOutput<typeof PULLEY>;

export function readFriction(written: Written | undefined, field: Field): number | undefined {
  if (written === undefined) return undefined;
  const friction = field.quantity(written, "number");
  if (friction > 0 && friction <= MOST_FRICTION) return friction;
  throw field.fault(
    `is ${plain(friction)}. Give a coefficient above 0 and up to ${MOST_FRICTION}, such as 0.3.`,
  );
}

export function readWhole(written: Written, field: Field, least: number, most: number): number {
  const value = field.quantity(written, "number");
  const whole = Math.round(value);
  if (Math.abs(value - whole) < 1e-9 && whole >= least && whole <= most) return whole;
  throw field.fault(
    `is ${plain(value)}. Give a whole number from ${least} to ${most.toLocaleString("en")}.`,
  );
}

function readSteps({ steps }: PulleyData, field: Field): Pulley["steps"] {
  if (!Array.isArray(steps)) return steps;
  if (steps.length < 2 || steps.length > MOST_STEPS) {
    throw field.fault(`must list from 2 to ${MOST_STEPS} diameters. For one, use "diameter".`);
  }
  return steps.map((written, i) => field.at(i).positiveLength(written));
}

/** Its size is stated in exactly one way. */
function checkSize(data: PulleyData, field: Field): void {
  if (data.steps === "matched" && data.diameter === undefined) {
    throw field.fault('has matched steps, so it needs the "diameter" of its first step.');
  }
  const ways = [
    ...(data.diameter === undefined ? [] : ["diameter"]),
    ...(data.teeth === undefined ? [] : ["teeth"]),
    ...(Array.isArray(data.steps) ? ["steps"] : []),
  ];
  if (ways.length === 0) {
    throw field.fault('needs a "diameter". A sprocket takes "teeth" instead, and a cone "steps".');
  }
  if (ways.length > 1) {
    throw field.at(ways[1]).fault(`sets its size, and so does "${ways[0]}". Remove one of them.`);
  }
}

export function readPulley(name: string, data: PulleyData, entry: Field): Pulley {
  const field = entry.ownedBy(name);
  checkSize(data, field);
  const length = (key: "diameter" | "face"): number | undefined =>
    data[key] === undefined ? undefined : field.at(key).positiveLength(data[key]);
  const steps = readSteps(data, field.at("steps"));
  return {
    ...readBody(name, data, field, "torque"),
    at: data.at === undefined ? undefined : readPlace(data.at, field.at("at")),
    diameter: typeof steps === "object" ? steps[0] : length("diameter"),
    teeth:
      data.teeth === undefined
        ? undefined
        : readWhole(data.teeth, field.at("teeth"), TEETH.fewest, TEETH.most),
    steps,
    face: length("face"),
    friction: readFriction(data.friction, field.at("friction")),
  };
}
