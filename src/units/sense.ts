export type Sense = "cw" | "ccw";

const COUNTER_CLOCKWISE = String.raw`(?:anti|counter)[- ]?clock[- ]?wise|[ac]\.?c\.?w\.?|[↺⟲]`;
const CLOCKWISE = String.raw`clock[- ]?wise|c\.?w\.?|[↻⟳]`;
const WORD = `(?:${COUNTER_CLOCKWISE}|${CLOCKWISE})`;

const IS_COUNTER_CLOCKWISE = new RegExp(COUNTER_CLOCKWISE, "i");

/** `5 rpm (cw)`, `5 rpm cw`, `5 rpm↻` and `cw 5 rpm`. */
const PLACES = [
  String.raw`\(${WORD}\)$`,
  String.raw`(?:, ?|(?<![\p{L}_]))${WORD}$`,
  "[↺⟲↻⟳]$",
  String.raw`^${WORD} (?=[\d.])`,
].map((source) => new RegExp(source, "iu"));

/** Takes the sense word off a tidied quantity. */
export function splitSense(text: string): { rest: string; sense: Sense | undefined } {
  for (const place of PLACES) {
    const word = place.exec(text)?.[0];
    if (word === undefined) continue;
    const rest = text.replace(place, "").trim();
    // Alone, or after an operator, the word can only be a param's name.
    if (/(?:^|[-+*/^(])$/.test(rest)) break;
    return { rest, sense: IS_COUNTER_CLOCKWISE.test(word) ? "ccw" : "cw" };
  }
  return { rest: text, sense: undefined };
}
