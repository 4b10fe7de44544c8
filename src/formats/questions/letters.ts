import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";
import { listOf } from "../../text/words";
import type { Letters, QuestionForm } from "./form";

/** The source of a pattern for one point's name: B, O2 or C'. */
export const POINT_NAME = String.raw`[A-Z]\d?'?`;

/** Subscripts as plain digits, and one kind of prime. */
export const plainLetters = (text: string): string =>
  text.replace(/[₀-₉]/g, (digit) => digit.normalize("NFKC")).replace(/[′’]/g, "'");

/** "O2AB" as O2, A and B. */
export const namesIn = (text: string): string[] =>
  text.toUpperCase().match(new RegExp(POINT_NAME, "g")) ?? [];

export const usualLetters = (form: QuestionForm): Letters => form.joints.map(([letter]) => letter);

/** Wording for extra points, in letters that suit the book's joints. */
export function pointExamples(form: QuestionForm, letters: Letters): readonly string[] {
  const spare = Array.from("EFGHJKL").filter((letter) => !letters.includes(letter));
  return form.pointExamples(letters, spare);
}

/** The book's letters for a form's joints. An empty field means the usual ones. */
export function readLetters(form: QuestionForm, written: string): Letters {
  const usual = usualLetters(form);
  const text = plainLetters(written).replace(/[\s,;-]/g, "");
  if (text === "") return usual;

  const letters = namesIn(text);
  if (letters.join("") !== text.toUpperCase()) {
    throw new LinkworkError(
      `${quoted(written)} is not a list of joints. Name each with a letter, or a letter and a digit such as O2.`,
    );
  }
  if (letters.length !== usual.length) {
    const roles = listOf(form.joints.map(([, role]) => role));
    throw new LinkworkError(
      `This needs ${usual.length} letters and has ${letters.length}. Give one each for the ${roles}.`,
    );
  }
  const repeated = letters.find((letter, index) => letters.indexOf(letter) < index);
  if (repeated !== undefined) {
    throw new LinkworkError(`${repeated} names two joints. Give each joint its own letter.`);
  }
  return letters;
}
