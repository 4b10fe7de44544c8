/** A symbol such as the a of "a, radial, of C relative to B". */
export interface Notation {
  readonly letter: "v" | "a" | "ω" | "α" | "r" | "rubbing";
  /** "C/B", "BC". */
  readonly of: string;
  readonly part?: "radial" | "tangential" | "coriolis" | "sliding";
}

/** Plain text, the letters of vertices (which books set in italics), or a symbol. */
export type Word = string | { readonly vertices: string } | Notation;

export type Phrase = readonly Word[];

/** A template tag that joins text, words and phrases into one phrase. */
export const say = (texts: TemplateStringsArray, ...words: (Word | Phrase)[]): Phrase =>
  texts.flatMap((text, k) => [text, words[k] ?? ""].flat()).filter((word) => word !== "");

export const joined = (phrases: readonly Phrase[], separator: string): Phrase =>
  phrases.flatMap((phrase, k) => (k === 0 ? phrase : [separator, ...phrase]));

/** With symbols written as the names of quantities are: v(C/B), radial(C/B), ω(BC). */
export function plainText(phrase: Phrase): string {
  const textOf = (word: Word): string => {
    if (typeof word === "string") return word;
    if ("vertices" in word) return word.vertices;
    const name = word.part === "sliding" ? "a sliding" : (word.part ?? word.letter);
    return `${name}(${word.of})`;
  };
  return phrase.map(textOf).join("");
}
