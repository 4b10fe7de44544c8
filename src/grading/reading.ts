import { degreesOf, degreesText, senseOf } from "../analysis/construction/wording";
import { polar } from "../math/vector";
import { LinkworkError } from "../text/error";
import { quoted } from "../text/nearest";
import { KINDS } from "../units/dimension";
import { significant } from "../units/format";
import { splitSense } from "../units/sense";
import { tidy } from "../units/typing";
import { findUnit, sizeOf } from "../units/units";
import type { Item, Reading } from "./item";
import { bare, splitDirection, withSenseLast } from "./phrasing";
import { quantityIn } from "./recent";

const LONGEST = 200;

export interface ReadingContext {
  /** The unit of a bare number. */
  readonly unit?: string | undefined;
  readonly decimalComma?: boolean | undefined;
}

/** A typed answer, or nothing for a blank. Throws a `LinkworkError` that says how to write it. */
export function readTyped(
  item: Item,
  written: string,
  context: ReadingContext = {},
): Reading | undefined {
  if (written.length > LONGEST) {
    throw new LinkworkError("this is too long to be a value. Write one number with its unit.");
  }
  if (/^'?-?$/.test(tidy(written))) return undefined;
  let text = withSenseLast(bare(written));
  if (!/\d|π|\bpi\b/.test(text)) {
    const example = KINDS[item.kind].examples.split(" or ")[0];
    throw new LinkworkError(
      `${quoted(written.trim())} has no number. Write a value like ${example}.`,
    );
  }
  if (context.decimalComma) text = text.replace(/(?<![\d.,])(\d+),(\d+)(?![\d.,])/g, "$1.$2");
  if (item.kind === "number") text = text.replace(/^([\d.,]+) ?(?::|to) ?([\d.,]+)$/, "$1/$2");

  const isSize = item.form === "magnitude";
  const { rest, direction } = isSize ? splitDirection(text) : { rest: text, direction: undefined };
  const bareUnit = context.unit ?? KINDS[item.kind].si;
  const size = isSize ? splitSense(rest).rest : rest;
  const { value, unit, sense, formula } = quantityIn(size, item.kind, bareUnit);
  return {
    value: isSize ? Math.abs(value) : value,
    sensed: sense !== undefined || formula.signed,
    vector: item.vector && direction !== undefined ? polar(value, direction) : undefined,
    unit: unit !== undefined && findUnit(unit) ? unit : bareUnit,
  };
}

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
