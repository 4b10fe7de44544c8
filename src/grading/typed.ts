import { say, type Phrase } from "../analysis/construction/phrase";
import { DEGREE } from "../math/angle";
import { angleBetween } from "../math/vector";
import type { Answer } from "./answer";
import { within } from "./compare";
import type { Item, Reading } from "./item";
import { readTyped } from "./reading";

export const typedIn = ({ typed, units, decimalComma }: Answer, item: Item): Reading | undefined =>
  readTyped(item, typed.get(item.name) ?? "", { unit: units?.get(item.name), decimalComma });

/** Which way a typed answer is out, without the right value. */
export function typedFault(item: Item, { value, vector, sensed }: Reading): Phrase {
  if (item.form === "bearing")
    return say`This is not its angle from the x axis, counter-clockwise.`;
  const excess = Math.abs(value) - Math.abs(item.exact);
  if (vector && item.vector && within(Math.abs(excess), item.allowance)) {
    const off = String(Math.max(1, Math.round(angleBetween(vector, item.vector) / DEGREE)));
    return say`The size is right, but the direction is ${off}° off.`;
  }
  // A small quantity's allowance can be a large share of it.
  const isClose = Math.abs(excess) < Math.min(2 * item.allowance, 0.2 * Math.abs(item.exact));
  const slightly = isClose ? "a little " : "";
  const reversed = (sensed || item.form === "signed") && value * item.exact < 0;
  const sense = reversed ? `, and its ${item.form === "signed" ? "sign" : "sense"} is wrong` : "";
  return say`This is ${slightly}too ${excess > 0 ? "large" : "small"}${sense}.`;
}
