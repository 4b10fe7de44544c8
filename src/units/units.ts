import { LinkworkError } from "../text/error";
import { nearest, quoted } from "../text/nearest";
import { combine, KINDS, NONE, sameDimension, type Kind } from "./dimension";
import { SPELLINGS, unitSpelt, type Unit } from "./spellings";
import { matchAt, superscript, tidy } from "./typing";

export type { Kind } from "./dimension";
export type { Unit } from "./spellings";

export const LENGTH_UNITS = ["mm", "cm", "m", "in", "ft"] as const;

export type LengthUnit = (typeof LENGTH_UNITS)[number];

/** The params in scope, whose names may also spell units. */
export type Names = Pick<ReadonlySet<string>, "has">;

interface Factor {
  readonly unit: Unit;
  readonly power: number;
}

const WORD = /([\p{L}_]+|[°˚%"'″′])(\d*)/uy;
const CARET_POWER = / ?\^ ?(?:(-?\d)|\((-?\d)\))(?![\d.])/y;
const HYPHEN_POWER = /(-\d)(?![\d.])/y;
const LEADING_PER = /per /iy;
const JOINT = /\.? ?[/*] ?|\.? per |\.? |[-.]/iy;

/** A word with its power: s², s^2, s2, and after another unit s-2. */
function factorAt(text: string, at: number, joint: string): (Factor & { end: number }) | undefined {
  const word = matchAt(WORD, text, at);
  const unit = word && word[2].length < 2 ? unitSpelt(word[1]) : undefined;
  if (!word || !unit) return undefined;

  const end = at + word[0].length;
  const sign = /\/|per/i.test(joint) ? -1 : 1;
  if (word[2]) return { unit, power: sign * Number(word[2]), end };

  const mayHyphenate = joint !== "" && sign > 0;
  const raised =
    matchAt(CARET_POWER, text, end) ?? (mayHyphenate && matchAt(HYPHEN_POWER, text, end));
  if (!raised) return { unit, power: sign, end };
  return { unit, power: sign * Number(raised[1] || raised[2]), end: end + raised[0].length };
}

/** After an operator a param's name wins, unless it is the very unit set close, as in m/s. */
function isOperand(text: string, at: number, joint: string, params: Names): boolean {
  const word = matchAt(WORD, text, at)?.[0];
  if (word === undefined || !params.has(word) || !/[-*/]/.test(joint)) return false;
  return !(joint === "/" && SPELLINGS.has(word.replace(/\d$/, "")));
}

function symbolOf(factors: readonly Factor[]): string {
  const shown = ({ unit }: Factor, power: number): string =>
    unit.symbol + (power === 1 ? "" : superscript(power));
  const [first, ...others] = factors;
  const rest = others.map(
    (next) => (next.power < 0 ? "/" : "·") + shown(next, Math.abs(next.power)),
  );
  const symbol = shown(first, first.power) + rest.join("");
  return symbol.replace(/^rev\/min$/, "rpm").replace(/\/s\/s$/, "/s²");
}

/** The longest unit that starts at `at` in a tidied text. */
export function unitAt(
  text: string,
  at: number,
  params: Names,
): { unit: Unit; end: number } | undefined {
  const factors: Factor[] = [];
  let end = at;
  let joint: string | undefined = matchAt(LEADING_PER, text, at)?.[0] ?? "";
  while (joint !== undefined) {
    const start = end + joint.length;
    const factor = isOperand(text, start, joint, params) ? undefined : factorAt(text, start, joint);
    if (!factor) break;
    factors.push(factor);
    end = factor.end;
    joint = matchAt(JOINT, text, end)?.[0];
  }
  if (factors.length === 0) return undefined;

  const unit = {
    symbol: symbolOf(factors),
    size: factors.reduce((size, next) => size * next.unit.size ** next.power, 1),
    dimension: factors.reduce((sum, next) => combine(sum, next.unit.dimension, next.power), NONE),
  };
  const isAbbreviated = matchAt(/\.(?!\d)/y, text, end) !== null;
  return { unit, end: isAbbreviated ? end + 1 : end };
}

/** The unit that the whole of a text spells, however it is typed. */
export function findUnit(written: string): Unit | undefined {
  const text = tidy(written);
  const found = unitAt(text, 0, new Set());
  return found?.end === text.length ? found.unit : undefined;
}

/** A message for a word that stands where a unit should, of a certain kind if that is known. */
export function unknownUnit(word: string, kind?: Kind): string {
  const fits = (spelling: string): boolean =>
    !kind || sameDimension(unitSpelt(spelling)!.dimension, KINDS[kind].dimension);
  const guess = nearest(word, [...SPELLINGS.keys()].filter(fits));
  const example = kind
    ? `Write a value like ${KINDS[kind].examples}.`
    : "Use one such as mm, deg, rpm, m/s or N.";
  const fix = guess ? `Did you mean "${guess}"?` : example;
  return `${quoted(word)} is not a unit. ${fix}`;
}

const sizes = new Map<string, number>([["", 1]]);

/** One of a unit, in SI and radians. The empty symbol is that of a plain number. */
export function sizeOf(symbol: string): number {
  const size = sizes.get(symbol) ?? findUnit(symbol)?.size;
  if (size === undefined) throw new LinkworkError(unknownUnit(symbol));
  sizes.set(symbol, size);
  return size;
}
