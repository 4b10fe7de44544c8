import type { Vector } from "../../math/vector";
import { digitsIn, type DisplayUnits } from "../display-units";

/** A number in a sum, in SI. It is shown as a magnitude. */
export interface Operand {
  readonly value: number;
  readonly kind: "length" | "velocity" | "angularVelocity" | "angularAcceleration";
}

/** One line of working: "v(A)" = "ω₂ × I₁₂A" = its arithmetic = what that gives. */
export type WorkingLine = {
  readonly symbol: string;
  readonly formula: string;
  readonly arithmetic: readonly (Operand | string)[];
  /** The body that it concerns. */
  readonly body: number;
} & (
  | {
      readonly kind: "angularVelocity" | "angularAcceleration";
      readonly found: number;
      /** What the polygon gives. */
      readonly exact: number;
    }
  | {
      readonly kind: "velocity" | "acceleration";
      readonly found: Vector;
      readonly exact: Vector;
    }
);

export const length = (value: number): Operand => ({ value, kind: "length" });

export const speed = (value: number): Operand => ({ value, kind: "velocity" });

export const spin = (value: number): Operand => ({ value, kind: "angularVelocity" });

/** "31.42 rad/s × 60.00 mm". Rates of turning stay in radians, or the product would be wrong. */
export function arithmeticText({ arithmetic }: WorkingLine, units: DisplayUnits): string {
  const symbols = { ...units, angularVelocity: "rad/s", angularAcceleration: "rad/s²" };
  return arithmetic
    .map((each) =>
      typeof each === "string"
        ? each
        : `${digitsIn(Math.abs(each.value), symbols[each.kind])}\u00a0${symbols[each.kind]}`,
    )
    .join("");
}

/** A length this small beside the mechanism is rounding, and counts as none. */
export const unlessTiny = (value: number, size: number): number =>
  Math.abs(value) < 1e-9 * size ? 0 : value;
