import { DEGREE, withinTurn } from "../../math/angle";
import type { Vector } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import { amountIn } from "./data";

/** Whether a length is nothing but rounding, in a mechanism of this size. */
export const isNil = ({ chain }: Mechanism, length: number): boolean =>
  Math.abs(length) < 1e-7 * chain.size;

export const lengthIn = ({ scene }: Mechanism, length: number): string =>
  amountIn(Math.abs(length), scene.units);

/** From 0° to 360°. */
export const degreesOf = (angle: number): string =>
  amountIn(withinTurn(Math.round(angle / DEGREE / 1e-6) * 1e-6 * DEGREE), "°");

/** "110 mm to the right of and 180 mm above Q", or "at Q". */
export function placeFrom(mechanism: Mechanism, [x, y]: Vector, origin: string): string {
  const parts = [
    isNil(mechanism, x) ? "" : `${lengthIn(mechanism, x)} to the ${x > 0 ? "right" : "left"} of`,
    isNil(mechanism, y) ? "" : `${lengthIn(mechanism, y)} ${y > 0 ? "above" : "below"}`,
  ].filter(Boolean);
  return `${parts.join(" and ") || "at"} ${origin}`;
}

const WAYS = ["to the right", "upwards", "to the left", "downwards"];

/** The number of right angles in an angle, from 0 to 3, if it is a whole number. */
export function quartersIn(angle: number): number | undefined {
  const quarters = withinTurn(angle) / (90 * DEGREE);
  return Math.abs(quarters - Math.round(quarters)) < 1e-8 ? Math.round(quarters) % 4 : undefined;
}

/** "to the left", or "towards 30°". */
export function wayOf(angle: number): string {
  const quarters = quartersIn(angle);
  return quarters === undefined ? `towards ${degreesOf(angle)}` : WAYS[quarters];
}
