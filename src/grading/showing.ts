import { degreesOf, degreesText, senseOf } from "../analysis/construction/wording";
import { significant } from "../units/format";
import { sizeOf } from "../units/units";
import type { Item, Reading } from "./item";

function amountIn(unit: string, value: number): string {
  const gap = /^(?:$|[°%])/.test(unit) ? "" : " ";
  return significant(value / sizeOf(unit)) + gap + unit;
}

/** A value in the item's unit, with the sense of a rotation. */
export function showValue({ form, unit }: Item, value: number): string {
  if (form !== "rotation" || value === 0) return amountIn(unit, value);
  return `${amountIn(unit, Math.abs(value))} ${senseOf(value)}`;
}

/** What was understood, to show back to the student. */
export function showReading(item: Item, { value, sensed, vector }: Reading): string {
  if (value === 0) return showValue(item, 0);
  if (item.form === "rotation" && !sensed) return `${amountIn(item.unit, value)}, with no sense`;
  const size = showValue(item, value);
  return vector ? `${size} at ${degreesText(degreesOf(vector))}` : size;
}
