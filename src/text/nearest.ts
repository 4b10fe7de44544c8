import { listOf } from "./words";

/** Longer words are not compared, since the cost grows with the square of the length. */
const LONGEST_WORD = 64;

/** Nor are more than this many, since a file can define tens of thousands of names. */
const MOST_COMPARED = 1000;

/** The fewest insertions, deletions, replacements and swaps of neighbours that turn a into b. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? beforeLast[j - 2] + 1 : Infinity;
      row.push(Math.min(last[j] + 1, row[j - 1] + 1, replaced, swapped));
    }
    beforeLast = last;
    last = row;
  }
  return last[b.length];
}

/** The known word of which `word` is plausibly a misspelling: about one slip in three letters. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const typed = word.toLowerCase();
  let best: string | undefined;
  let toBeat = Math.max(1, Math.floor(typed.length / 3)) + 1;
  let compared = 0;
  for (const candidate of known) {
    if (Math.abs(candidate.length - typed.length) >= toBeat) continue;
    if (++compared > MOST_COMPARED) break;
    const slips = editDistance(typed, candidate.toLowerCase());
    const sharesALetter = slips < Math.max(typed.length, candidate.length);
    if (slips < toBeat && sharesALetter) {
      best = candidate;
      toBeat = slips;
    }
  }
  return best;
}

/** The user's own text in quotation marks, cut short if it would swamp a message. */
export function quoted(text: string | number): string {
  const line = String(text).replace(/[\s\p{Cc}]+/gu, " ");
  return `"${line.length > 60 ? `${line.slice(0, 57)}…` : line}"`;
}

/** How two names can differ and yet be meant as one, and each name without that difference. */
const DISGUISES: readonly (readonly [difference: string, without: (name: string) => string])[] = [
  ["curly quotes, which count as part of a name", (name) => name.replace(/^[“‘„]|[”’“]$/g, "")],
  ["an invisible character", (name) => name.replace(/\p{Cf}/gu, "")],
  ["the way a letter or its accent is encoded", (name) => name.normalize("NFKC")],
];

/** 'Did you mean "length"?', with the difference if that is easy to miss. */
export function suggestion(word: string, known: readonly string[]): string | undefined {
  for (const [difference, without] of DISGUISES) {
    const plain = without(word);
    const twin = known.find((name) => name !== word && without(name) === plain);
    if (twin !== undefined)
      return `It differs from ${quoted(twin)} only by ${difference}. Make the two the same.`;
  }
  const guess = nearest(word, known);
  return guess === undefined ? undefined : `Did you mean ${quoted(guess)}?`;
}

/** A whole message for a name that is not known: the nearest one, or else the choices. */
export function unknownName(what: string, word: string, known: Iterable<string>): string {
  const names = [...known];
  const fault = `there is no ${what} called ${quoted(word)}.`;
  const suggested = suggestion(word, names);
  if (suggested !== undefined) return `${fault} ${suggested}`;
  if (names.length === 0) return `${fault} None is defined, so add it first.`;
  return `${fault} Use ${listOf(names.map(quoted), "or")}.`;
}
