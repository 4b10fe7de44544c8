import type { PolygonKind } from "../../analysis/polygon";
import type { Exercise } from "../../grading/exercise";
import type { Item } from "../../grading/item";
import { KINDS, sameDimension } from "../../units/dimension";
import { findUnit } from "../../units/units";
import { plainWords } from "./identity";
import { cellText } from "./table";

/** What a heading says that its column holds. */
export interface Heading {
  readonly item: Item;
  /** The unit of a bare number. */
  readonly unit?: string | undefined;
  /** What stands where a unit would, if it is not a unit of this quantity. */
  readonly wrongUnit?: string | undefined;
  /** Whether it is the item's name and unit and no more, and not a sentence that mentions it. */
  readonly exact: boolean;
}

const LONGEST_NAME = 60;
const LONGEST_SENTENCE = 1000;
/** In letters. One as short as "omega" is a symbol, which needs its subject. */
const SHORTEST_MEASURE = 6;

/** Forms put such columns beside each answer. */
const ABOUT_AN_ANSWER =
  /\b(?:score|feedback|comments?|notes?|remarks?|verdict|expected|right answer|grade)\b|^(?:points|marks?)\b|\bmarks?\W*$/i;

/** v(C), omega (BC) or T1. */
const NAME_LIKE = /\p{L}+ ?\([^()]{1,30}\)|\p{L}[\p{L}\p{N}_]*/gu;

const BRACKETED = /\[([^[\]]+)\]|\(([^()]+)\)/g;

/** "[mm/s]", "(in mm/s)", "/ mm/s" or ", mm/s" without what is round the unit. */
const unwrapped = (text: string): string =>
  text.replace(/^[\s,:;/_([{-]+|[\s)\]}?.:*]+$/g, "").replace(/^in (?=\S)/i, "");

/** The symbol of the unit that a text spells, if the item can be measured in it. */
export function unitOf(item: Item, text: string): string | undefined {
  const bare = unwrapped(text.slice(0, LONGEST_NAME));
  // A heading may go on to ask for the sense: "rad/s, cw or ccw".
  const unit = findUnit(bare) ?? findUnit(bare.replace(/(?:[,;]| (?:and|with|a?c?cw)\b).*/i, ""));
  return unit && sameDimension(unit.dimension, KINDS[item.kind].dimension)
    ? unit.symbol
    : undefined;
}

/** The unit that a sentence asks for: "… in mm/s?" or "… (mm/s)". */
export function unitWithin(item: Item, sentence: string): string | undefined {
  const bracketed = [...sentence.matchAll(BRACKETED)].map(([whole]) => whole);
  const named = [...sentence.matchAll(/\bin (\S+)/gi)].map(([, word]) => word);
  return [...bracketed, ...named].map((text) => unitOf(item, text)).findLast(Boolean);
}

export function diagramNamed(heading: string): PolygonKind | undefined {
  const kind = /^\s*(velocity|acceleration)[ _-]?(?:diagram|polygon)\s*$/i.exec(heading)?.[1];
  return kind?.toLowerCase() as PolygonKind | undefined;
}

/** Finds the typed items of one exercise in headings, however they are worded. */
export class Headings {
  readonly items: readonly Item[];
  private readonly seen = new Map<string, Heading | undefined>();

  constructor(private readonly exercise: Exercise) {
    this.items = exercise.stated.items.filter(({ vertex }) => !vertex);
  }

  read(cell: string): Heading | undefined {
    if (this.items.length === 0 || !/\p{L}/u.test(cell)) return undefined;
    const text = cellText(cell.slice(0, LONGEST_SENTENCE).replace(/<[^<>]*>|\s+/g, " "));
    if (!this.seen.has(text)) this.seen.set(text, this.named(text) ?? this.mentioned(text));
    return this.seen.get(text);
  }

  itemNamed(text: string): Item | undefined {
    const name = this.exercise.itemNamed(text);
    return this.items.find((item) => item.name === name);
  }

  /** A name, and perhaps a unit after it. */
  private named(text: string): Heading | undefined {
    if (text.length > LONGEST_NAME || ABOUT_AN_ANSWER.test(text)) return undefined;
    const breaks = [...text.matchAll(/(?<=\))|[ ,:/_([{]|$/g)].map(({ index }) => index);
    for (const at of breaks) {
      const item = this.itemNamed(text.slice(0, at));
      if (!item) continue;
      const rest = text.slice(at).trim();
      const unit = unitOf(item, rest);
      if (unit !== undefined || unwrapped(rest) === "") return { item, unit, exact: true };
      if (/^\[.*\]$|^\(.*\)$/.test(rest) || findUnit(unwrapped(rest)))
        return { item, wrongUnit: unwrapped(rest), exact: false };
    }
    return undefined;
  }

  /** A question in words, which must mention just one of the items. */
  private mentioned(text: string): Heading | undefined {
    if (ABOUT_AN_ANSWER.test(text)) return undefined;
    // Among other words, a lone symbol must keep its case: "a" is not A.
    const byName = (text.match(NAME_LIKE) ?? []).flatMap((word) => {
      const item = word.includes("(") ? this.itemNamed(word) : undefined;
      return item ?? this.items.find(({ name }) => name === word.split(/[ (]/)[0]) ?? [];
    });
    const words = ` ${plainWords(text)} `;
    const readings = [byName, this.meantBy(words), this.shortenedTo(text)];
    const found = new Set(readings.find(({ length }) => length > 0));
    if (found.size !== 1) return undefined;
    const [item] = found;
    return { item, unit: unitWithin(item, text), exact: false };
  }

  /** "Coriolis" or "Velocity of sliding": an item's measure, with no word that is foreign to it. */
  private shortenedTo(text: string): Item[] {
    return this.items.filter((item) => {
      const [measure] = plainWords(item.name).split(" ");
      if (measure.length < SHORTEST_MEASURE) return false;
      const unitless = text.replace(BRACKETED, (part) => (unitOf(item, part) ? " " : part));
      const words = plainWords(unitless).split(" ");
      const own = plainWords(`${item.name} ${item.meaning} of the`).split(" ");
      return words.includes(measure) && words.every((word) => own.includes(word));
    });
  }

  /** "Velocity of C relative to B" also holds the meaning of v(C), so the longer one stands. */
  private meantBy(words: string): Item[] {
    const meaningOf = ({ meaning }: Item): string => ` ${plainWords(meaning)} `;
    const meant = this.items.filter((item) => words.includes(meaningOf(item)));
    return meant.filter(
      (item) =>
        !meant.some((other) => other !== item && meaningOf(other).includes(meaningOf(item))),
    );
  }
}
