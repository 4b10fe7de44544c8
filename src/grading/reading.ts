import { polar } from "../math/vector";
import { LinkworkError, unlessRefused } from "../text/error";
import { quoted } from "../text/nearest";
import { KINDS } from "../units/dimension";
import { parseQuantity } from "../units/quantity";
import { splitSense } from "../units/sense";
import { tidy } from "../units/typing";
import { findUnit } from "../units/units";
import type { Item, Reading } from "./item";
import { bare, splitDirection, withSenseLast } from "./phrasing";
import { Recent } from "./recent";

const LONGEST = 200;

export interface ReadingContext {
  /** The unit of a bare number. */
  readonly unit?: string | undefined;
  readonly decimalComma?: boolean | undefined;
}

/** What a text says, whichever item it answers. */
interface Said extends Omit<Reading, "vector"> {
  readonly direction: number | undefined;
}

/** A plain number and some words, as nearly every answer is. */
const NUMBER_AND_WORDS = /^(\d{1,9}(?:\.\d+)?)((?: [A-Za-z/]+[2²]?){0,3})$/;

/** What the words say of the number 1. A class writes the same few many times over. */
const usualWords = new Recent<Said | undefined>(200);

/** A typed answer, or nothing for a blank. Throws a `LinkworkError` that says how to write it. */
export function readTyped(
  item: Item,
  written: string,
  context: ReadingContext = {},
): Reading | undefined {
  if (written.length > LONGEST) {
    throw new LinkworkError("this is too long to be a value. Write one number with its unit.");
  }
  const said = saidPlainly(item, written, context) ?? saidIn(item, written, context);
  if (!said) return undefined;
  const { value, sensed, direction, unit } = said;
  return {
    value: item.form === "magnitude" ? Math.abs(value) : value,
    sensed,
    vector: item.vector && direction !== undefined ? polar(value, direction) : undefined,
    unit,
  };
}

function saidPlainly(item: Item, written: string, context: ReadingContext): Said | undefined {
  const match = NUMBER_AND_WORDS.exec(written);
  if (!match) return undefined;
  const key = `${item.kind} ${item.form} ${context.unit ?? ""}\n${match[2]}`;
  const one = usualWords.get(key, () => unlessRefused(() => saidIn(item, `1${match[2]}`, context)));
  // Adding 0 turns −0 into 0.
  return one && { ...one, value: Number(match[1]) * one.value + 0 };
}

function saidIn({ kind, form }: Item, written: string, context: ReadingContext): Said | undefined {
  if (/^'?-?$/.test(tidy(written))) return undefined;
  let text = withSenseLast(bare(written));
  if (!/\d|π|\bpi\b/.test(text)) {
    const example = KINDS[kind].examples.split(" or ")[0];
    throw new LinkworkError(
      `${quoted(written.trim())} has no number. Write a value like ${example}.`,
    );
  }
  if (context.decimalComma) text = text.replace(/(?<![\d.,])(\d+),(\d+)(?![\d.,])/g, "$1.$2");
  if (kind === "number") text = text.replace(/^([\d.,]+) ?(?::|to) ?([\d.,]+)$/, "$1/$2");

  const isSize = form === "magnitude";
  const { rest, direction } = isSize ? splitDirection(text) : { rest: text, direction: undefined };
  const bareUnit = context.unit ?? KINDS[kind].si;
  const size = isSize ? splitSense(rest).rest : rest;
  const { value, unit, sense, formula } = parseQuantity(size, kind, { bareUnit });
  return {
    value,
    sensed: sense !== undefined || formula.signed,
    direction,
    unit: unit !== undefined && findUnit(unit) ? unit : bareUnit,
  };
}
