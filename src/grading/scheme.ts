import type { Phrase, Word } from "../analysis/construction/phrase";
import type { Vector } from "../math/vector";
import type { Item, Marking, Reading } from "./item";

/** What an item comes to under some supposition, in SI. */
export interface Value {
  readonly value: number;
  readonly vector?: Vector | undefined;
}

/** One of a student's answers, as something that their later ones may be built on. */
export interface Own {
  readonly item: Item;
  readonly reading: Reading;
  readonly wrong: boolean;
  /** Whether it is wrong and follows from nothing: an error of its own. */
  readonly fresh: boolean;
}

/** What an item would rightly be, given a student's own wrong answers. */
export interface Carried extends Value {
  /** What it rests on. */
  readonly from: readonly Word[];
  /** How many times too large that has made the diagram. */
  readonly growth: number;
}

/** What an item comes to by one known mistake. */
export interface Mistaken extends Value {
  /** The diagnosis. */
  readonly name: string;
  /** For a mistake that multiplies the answer, and so its drawing error too. */
  readonly factor?: number | undefined;
  /** Words that fit this case better than the mistake's usual advice. */
  readonly advice?: Phrase | undefined;
}

/** One student's work, read against a scheme. */
export interface Script {
  readonly placings: Marking["placings"];
  /** Throws a `LinkworkError` for an answer that cannot be read. */
  read(item: Item): Reading | undefined;
  /** Each value that would be right for an item, given some of the earlier answers. */
  carried(item: Item, earlier: readonly Own[]): Iterable<Carried>;
  /** The mistakes that only this student's own drawing can show. */
  mistakesOf(item: Item): readonly Mistaken[];
  /** What is wrong with an answer that no known mistake explains. */
  faultOf(item: Item, reading: Reading, earlier: readonly Own[]): Phrase;
}

/** The order in which the items of a question are found, and how each rests on earlier ones. */
export interface Scheme {
  /** Typed items first, then vertices. */
  readonly items: readonly Item[];
  /** The results of `shared` work, by the function that does it. */
  readonly shared: Map<unknown, unknown>;
  rankOf(item: Item): number;
  /** The step of the construction or working that finds it. */
  stepOf(item: Item): number | undefined;
  /** Values that are as right as the exact one. */
  alternatives(item: Item): readonly number[];
  /** Values that books' approximations give. They are not mistakes. */
  approximations(item: Item): readonly number[];
}

export const wordFor = ({ name, vertex }: Item): Word =>
  vertex ? { vertices: vertex.letter } : name;

/** How many times the exact size a student's answer is. */
export const growthOf = ({ item, reading }: Own): number =>
  Math.abs(reading.value) / Math.max(Math.abs(item.exact), item.allowance);
