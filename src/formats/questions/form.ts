import type { LengthUnit } from "../../units/units";
import type { Draft } from "./draft";
import type { Reader } from "./reader";

/** What is typed or chosen, by each field's key. A key that is absent is an empty field. */
export type Answers = Readonly<Partial<Record<string, string>>>;

/** The book's name for each joint, in the order of the form's `joints`. */
export type Letters = readonly string[];

interface FieldBase {
  readonly key: string;
  readonly label: string;
  readonly hint?: string | undefined;
  /** Whether it needs a whole row of a narrow form. */
  readonly wide?: boolean;
}

export interface TextField extends FieldBase {
  /** A phrase is edited in place. The others are short, and are retyped whole. */
  readonly kind: "quantity" | "letters" | "phrase";
  /** The unit of a bare number. */
  readonly unit?: string;
  /** What an empty field stands for, or an example. */
  readonly placeholder?: string;
  /** The spellings of its name that may stand before the value, as in "AB = 40". */
  readonly names?: readonly string[];
}

export interface Option {
  readonly value: string;
  readonly label: string;
}

/** An option that was typed out in words, and the text that remains without them. */
export interface Heard {
  readonly value: string;
  readonly rest: string;
}

export interface ChoiceField extends FieldBase {
  readonly kind: "choice";
  readonly options: readonly Option[];
  /** The text field in which this choice may be typed instead, as in "120 rpm clockwise". */
  readonly typedIn?: { readonly key: string; hear(text: string): Heard | undefined };
}

export type Field = TextField | ChoiceField;

export interface Section {
  readonly title: string;
  readonly hint?: string;
  readonly fields: readonly Field[];
}

/** What the labels of a form depend on. */
export interface Context {
  readonly letters: Letters;
  readonly unit: LengthUnit;
  readonly answers: Answers;
}

/** One kind of textbook question. Letters, units, extra points and pins are common to all. */
export interface QuestionForm {
  readonly id: string;
  /** Short, for a list of kinds. */
  readonly name: string;
  /** The usual letter for each joint, and what that joint is. */
  readonly joints: readonly (readonly [letter: string, role: string])[];
  readonly example: Answers;
  /** Extra points as a book would give them. `spare` has letters that no joint uses. */
  pointExamples(letters: Letters, spare: Letters): readonly string[];
  /** The fields that every question of this kind needs. */
  essentials(context: Context): readonly Field[];
  /** How the book's figure is laid out, where that is not the usual way. */
  layout(context: Context): Section;
  /** One draft for each assembly, the usual one first. Those that cannot close are dropped later. */
  drafts(read: Reader): readonly Draft[];
}
