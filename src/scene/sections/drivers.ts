import * as v from "valibot";
import { quoted } from "../../text/nearest";
import { evaluate, isBare } from "../../units/amount";
import { kindOf } from "../../units/dimension";
import { parseFormula } from "../../units/expression";
import type { Field } from "../field";
import { GROUND, type Driver } from "../scene";
import { described, NAME, optional, QUANTITY } from "../schema-parts";

const DRIVER = v.strictObject({
  body: described(NAME, "The body that is driven."),
  angle: optional(QUANTITY, "Its absolute angle. Left out, the sketch gives it."),
  position: optional(QUANTITY, "A slider's position. Left out, the sketch gives it."),
  speed: described(
    v.union(QUANTITY.options, "a speed such as 120 rpm cw, 10 rad/s ccw or 0.3 m/s"),
    "Its steady speed, with a unit.",
  ),
  acceleration: optional(QUANTITY, "It enters the analysis of each pose, not the animation."),
});

export const DRIVERS = v.nullish(v.array(DRIVER, 'a list, with a "-" before each driver'));

type DriverData = v.InferOutput<typeof DRIVER>;

const KINDS_OF_MOTION = {
  angle: { start: "angle", speed: "angularVelocity", acceleration: "angularAcceleration" },
  position: { start: "length", speed: "velocity", acceleration: "acceleration" },
} as const;

function motionOf(body: string, data: DriverData, field: Field, isRack: boolean): Driver["moves"] {
  if (data.angle !== undefined && data.position !== undefined) {
    throw field.fault('has both an "angle" and a "position". Keep only one.');
  }
  if (field.scene.bodies.get(body) !== "sliders" && !isRack) {
    if (data.position === undefined) return "angle";
    throw field
      .at("position")
      .fault(`suits only a slider or a rack. Give ${quoted(body)} an "angle".`);
  }

  const { scene } = field;
  const speed = field
    .at("speed")
    .locate(() => evaluate(parseFormula(data.speed, scene.params), scene));
  if (isBare(speed) && speed.value !== 0) {
    throw field
      .at("speed")
      .fault(
        "has no unit. Write one such as m/s or mm/s to push the slider, or rpm or rad/s to turn it.",
      );
  }
  if (data.position !== undefined) return "position";
  const turns = data.angle !== undefined || kindOf(speed.dimension) === "angularVelocity";
  return turns ? "angle" : "position";
}

function readDriver(data: DriverData, entry: Field, isRack: (body: string) => boolean): Driver {
  const body = entry.at("body").body(data.body);
  if (body === GROUND)
    throw entry.at("body").fault("is the ground, which cannot move. Name a moving body.");

  const field = entry.ownedBy(body);
  const moves = motionOf(body, data, field, isRack(body));
  const kinds = KINDS_OF_MOTION[moves];
  const start = data[moves];
  const speed = field.at("speed").measure(data.speed, kinds.speed);
  return {
    line: field.line,
    body,
    moves,
    start: start === undefined ? undefined : field.at(moves).quantity(start, kinds.start),
    speed: speed.value,
    speedUnit: speed.unit ?? (moves === "angle" ? "rad/s" : `${field.scene.lengthUnit}/s`),
    acceleration: field.at("acceleration").quantity(data.acceleration ?? 0, kinds.acceleration),
  };
}

export function readDrivers(
  list: v.InferOutput<typeof DRIVERS>,
  field: Field,
  isRack: (body: string) => boolean,
): Driver[] {
  const drivers: Driver[] = [];
  for (const [i, data] of (list ?? []).entries()) {
    const driver = readDriver(data, field.at(i), isRack);
    const { body, moves } = driver;
    const earlier = drivers.find((other) => other.body === body && other.moves === moves);
    if (earlier) {
      throw field
        .at(i)
        .fault(
          `sets the ${moves} of ${quoted(body)}, as the one on line ${earlier.line} does. Remove one.`,
        );
    }
    drivers.push(driver);
  }
  return drivers;
}
