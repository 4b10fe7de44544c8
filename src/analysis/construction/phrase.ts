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

const isPhrase = (word: Word | Phrase): word is Phrase => Array.isArray(word);

/** A template tag that joins text, words and phrases into one phrase. */
export function say(texts: TemplateStringsArray, ...words: (Word | Phrase)[]): Phrase {
  // Marking a class says millions of these, and `flat` is many times slower than a loop.
  const phrase: Word[] = [];
  for (let k = 0; k < texts.length; k++) {
    const word = words[k] ?? "";
    if (texts[k] !== "") phrase.push(texts[k]);
    for (const each of isPhrase(word) ? word : [word]) if (each !== "") phrase.push(each);
  }
  return phrase;
}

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
