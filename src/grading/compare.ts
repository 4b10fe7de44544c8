import { unwrap } from "../math/angle";
import { distance } from "../math/vector";
import { sizeOf } from "../units/units";
import type { Item, Reading } from "./item";
import type { Value } from "./scheme";

/** Even an exact zero with no floor allows for rounding. */
const LEAST_ALLOWANCE = 1e-9;

export const allowanceOf = (tolerance: number, value: number, floor: number): number =>
  Math.max(tolerance * Math.max(Math.abs(value), floor), LEAST_ALLOWANCE);

/** An answer typed on the very edge of its allowance is inside it. */
export const within = (gap: number, allowance: number): boolean => gap <= allowance * (1 + 1e-9);

/** How far an answer lies from a value. A rotation with no sense is compared by size. */
export function gapOf({ form }: Item, reading: Reading, { value, vector }: Value): number {
  if (reading.vector && vector) return distance(reading.vector, vector);
  if (form === "rotation" && !reading.sensed) return Math.abs(reading.value - Math.abs(value));
  return Math.abs((form === "bearing" ? unwrap(reading.value, value) : reading.value) - value);
}

export type Agreement = "whole" | "size" | "none";

/** `size` is for a rotation of the right size whose sense is needed and was not given. */
export function agreementOf(
  item: Item,
  reading: Reading,
  wanted: Value,
  allowance: number,
): Agreement {
  const needsSense = item.form === "rotation" && Math.abs(wanted.value) >= allowance;
  const gap =
    item.form === "rotation" && !needsSense
      ? Math.abs(Math.abs(reading.value) - Math.abs(wanted.value))
      : gapOf(item, reading, wanted);
  if (!within(gap, allowance)) return "none";
  return needsSense && !reading.sensed ? "size" : "whole";
}

/** Whether an answer is the exact value to three figures or more, in the unit it was written in. */
export function isRounded({ exact }: Item, { value, unit }: Reading): boolean {
  const [written, wanted] = [value, exact].map((each) => Math.abs(each) / sizeOf(unit));
  for (let figures = 3; figures <= 12; figures++) {
    // Half a unit of the last figure either way, so that a tie may go up or down.
    const half = 10 ** (Math.floor(Math.log10(wanted)) + 1 - figures) / 2;
    const isShort = Math.abs(Number(written.toPrecision(figures)) - written) <= 1e-13 * written;
    if (isShort) return within(Math.abs(written - wanted), half);
  }
  return false;
}
