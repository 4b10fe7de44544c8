import type { Scene } from "../scene/scene";
import { significant } from "../units/format";
import { sizeOf } from "../units/units";

/** The symbol in which each kind of number is shown to a person. */
export interface DisplayUnits {
  readonly length: string;
  readonly velocity: string;
  readonly acceleration: string;
  readonly rubbing: string;
  readonly angularVelocity: string;
  readonly angularAcceleration: string;
  /** The speed of a pulley, gear or arm. */
  readonly shaftSpeed: string;
  readonly force: string;
  readonly torque: string;
  readonly power: string;
}

/** The books' habit: lengths as the file has them, and rates in metres or feet. */
export function defaultUnits({ units }: Scene): DisplayUnits {
  const rates = units === "in" ? "in" : units === "ft" ? "ft" : "m";
  return {
    length: units,
    velocity: `${rates}/s`,
    acceleration: `${rates}/s²`,
    rubbing: rates === "m" ? "mm/s" : "in/s",
    angularVelocity: "rad/s",
    angularAcceleration: "rad/s²",
    shaftSpeed: "rpm",
    force: rates === "m" ? "N" : "lbf",
    torque: rates === "m" ? "N m" : "lbf ft",
    power: rates === "m" ? "kW" : "hp",
  };
}

/** What stands for a rate that has no finite value. */
export const UNBOUNDED = "∞";

/** An SI value as four significant digits in a unit, without the symbol. */
export const digitsIn = (value: number, symbol: string): string =>
  Number.isFinite(value) ? significant(value / sizeOf(symbol)) : UNBOUNDED;
