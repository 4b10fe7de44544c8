export type Sense = "cw" | "ccw";

const COUNTER_CLOCKWISE = String.raw`(?:anti|counter)[- ]?clock[- ]?wise|[ac]\.?c\.?w\.?|[↺⟲]`;
const CLOCKWISE = String.raw`clock[- ]?wise|c\.?w\.?|[↻⟳]`;
const WORD = `(?:${COUNTER_CLOCKWISE}|${CLOCKWISE})`;

const IS_COUNTER_CLOCKWISE = new RegExp(COUNTER_CLOCKWISE, "i");

/**
 * `5 rpm (cw)`, `5 rpm cw`, `5 rpm↻` and `cw 5 rpm`. Letters of other scripts are looked for apart,
 * since a pattern that holds them all and ignores case takes milliseconds to compile.
 */
const PLACES = [
  String.raw`\(${WORD}\)$`,
  String.raw`(?:, ?|(?<![a-z_]))${WORD}$`,
  "[↺⟲↻⟳]$",
  String.raw`^${WORD} (?=[\d.])`,
].map((source) => new RegExp(source, "i"));

const endsName = (before: string, word: string): boolean =>
  /^[a-z]/i.test(word) && /[^ -~]$/.test(before) && /\p{L}$/u.test(before);

/** Takes the sense word off a tidied quantity. */
export function splitSense(text: string): { rest: string; sense: Sense | undefined } {
  for (const place of PLACES) {
    const { 0: word, index } = place.exec(text) ?? {};
    if (word === undefined || endsName(text.slice(0, index), word)) continue;
    const rest = text.replace(place, "").trim();
    // Alone, or after an operator, the word can only be a param's name.
    if (/(?:^|[-+*/^(])$/.test(rest)) break;
    return { rest, sense: IS_COUNTER_CLOCKWISE.test(word) ? "ccw" : "cw" };
  }
  return { rest: text, sense: undefined };
}
