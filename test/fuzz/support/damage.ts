import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { ROOT } from "../../support/paths";

/** The texts of the files that ship in a folder. */
export const filesIn = (folder: string): string[] =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".yaml"))
    .sort()
    .map((name) => readFileSync(join(ROOT, folder, name), "utf8"));

export const oneOf = (words: string): fc.Arbitrary<string> => fc.constantFrom(...words.split(" "));

/** Numbers at the edges of what is allowed, and of what a double can hold. */
export const edgeNumber = oneOf(
  "0 0 -0 1 1 -1 2 3 0.5 90 180 360 -90 2000 2001 0.001 1e-6 1e-9 1e-300 5e-324 1e6 1e9 1e12 1e300 1e999 9007199254740993",
);

const scrap = fc.oneof(
  fc.constantFrom(..."[]{}(),;:.|-#&*!?>%@=/\\'\"“ \t\r\n\0\u00a0\u2028\ufeff\ud800é𝛼", ""),
  fc.constantFrom(..."__proto__ constructor null true ground ~ .inf 1e999 !!set &a *a".split(" ")),
  fc.constantFrom("\n---\n", "\n- ", ": ", "\n  ", "\r\n", "[]", "{}"),
  fc.string({ unit: "binary", maxLength: 2 }),
);

type Edit = (text: string) => string;

const NUMBER = /(?<![\w.])-?\d+(?:\.\d+)?/g;
const WORD = /[A-Za-z]\w*/g;
const LINE = /.*\n/g;

/** Changes one of the things that a pattern finds. `other` is another of them. */
const changing = <Choice>(
  pattern: RegExp,
  choices: fc.Arbitrary<Choice>,
  change: (found: string, other: string, choice: Choice) => string,
): fc.Arbitrary<Edit> =>
  fc.tuple(fc.nat(), fc.nat(), choices).map(([i, j, choice]) => (text) => {
    const all = [...text.matchAll(pattern)];
    if (all.length === 0) return text;
    const { 0: found, index } = all[i % all.length];
    const changed = change(found, all[j % all.length][0], choice);
    return text.slice(0, index) + changed + text.slice(index + found.length);
  });

const splicing = (pieces: fc.Arbitrary<string>): fc.Arbitrary<Edit> =>
  fc.tuple(fc.nat(), fc.nat(12), pieces).map(([place, cut, piece]) => (text) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + piece + text.slice(at + Math.max(0, cut - 6));
  });

const FACTORS = fc.constantFrom(-1, 0.5, 2, 0.9, 1.1, 1 + 1e-9, 1e-3, 1e3);

/** These keep the syntax whole, and so reach what lies behind the parser. */
const OF_MEANING = fc.oneof(
  changing(NUMBER, edgeNumber, (_, __, edge) => edge),
  changing(NUMBER, FACTORS, (number, _, factor) => String(+number * factor)),
  changing(NUMBER, fc.constant(0), (_, other) => other),
  changing(WORD, fc.constant(0), (_, other) => other),
  changing(LINE, fc.nat(2), (line, other, how) => ["", other, line + other][how]),
);

const OF_SYNTAX = fc.oneof(
  { weight: 4, arbitrary: splicing(scrap) },
  { weight: 2, arbitrary: changing(WORD, scrap, (_, __, piece) => piece) },
  { weight: 1, arbitrary: fc.nat().map((at) => (text) => text.slice(0, at % (text.length + 1))) },
);

const edited = (
  texts: fc.Arbitrary<string>,
  edits: fc.Arbitrary<Edit>,
  maxLength: number,
): fc.Arbitrary<string> =>
  fc
    .tuple(texts, fc.array(edits, { minLength: 1, maxLength }))
    .map(([text, all]) => all.reduce((sofar, edit) => edit(sofar), text));

/** Real texts with a few slips in each. */
export const damaged = (texts: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  edited(texts, fc.oneof(OF_MEANING, OF_MEANING, OF_SYNTAX), 3);

/** Real texts in which something short is repeated to `length`, to show up quadratic work. */
export function swollen(texts: fc.Arbitrary<string>, length: number): fc.Arbitrary<string> {
  const unit = fc.array(fc.oneof(scrap, oneOf("0 1 a e")), { minLength: 1, maxLength: 2 });
  const run = unit.map((pieces) => "".padEnd(length, pieces.join("")));
  const repeating = (pattern: RegExp): fc.Arbitrary<Edit> =>
    changing(pattern, fc.boolean(), (found, _, isNumbered) =>
      Array.from({ length: length / found.length }, (_, k) =>
        isNumbered ? found.replace(/\w+/, `$&${k}`) : found,
      ).join(""),
    );
  const edits = [splicing(run), splicing(run), repeating(LINE), repeating(/\w+\W+/g)];
  return edited(texts, fc.oneof(...edits), 1);
}
