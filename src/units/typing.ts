const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** -7 as ⁻⁷. */
export const superscript = (power: number): string =>
  String(power)
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);

const caretPower = (raised: string): string => `^${raised.normalize("NFKC").replace("−", "-")}`;

/** A plain number, perhaps with a plain unit and a sense, as nearly every answer is. */
const ALREADY_TIDY = /^-?[\d.,]+(?: [A-Za-z/]+2?){0,2}$/;

/** r.p.m. as rpm, and ms^-1 as m s^-1. */
function withPlainUnits(text: string): string {
  // The patterns below take milliseconds to compile, and few texts need them.
  if (!/\. ?p|s\^?\(?-/i.test(text)) return text;
  return text
    .replace(/(?<!\p{L})(r\. ?p\. ?[ms]|h\.p)\b\.?/giu, (dotted) => dotted.replace(/[. ]/g, ""))
    .replace(/(?<!\p{L})(m|mm|cm|rad)s(?=\^?\(?-[12])/giu, "$1 s");
}

/** One spelling for each sign that keyboards and word processors write in several ways. */
export function tidy(text: string): string {
  if (ALREADY_TIDY.test(text)) return text;
  const evened = text
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/[！-～]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^[“‘](.*)[”’]$/, "$1")
    .replace(/[−–—‐‑]/g, "-")
    .replace(/\*\*/g, "^")
    .replace(/[×·⋅∙]/g, "*")
    .replace(/[÷∕⁄]/g, "/")
    .replace(/⁻?[⁰¹²³⁴-⁹]+/g, caretPower);
  return withPlainUnits(evened);
}

/** What a sticky pattern matches at one place in a text. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The ways of writing a number, each with its thousands mark. The first that fits is taken. */
const NUMERALS: readonly (readonly [pattern: RegExp, thousands: string])[] = [
  [/[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?(?![\d,])(?:e[+-]?\d+)?/iy, ","],
  [/[1-9]\d{0,2}(?:\.\d{3})+,\d+/y, "."],
  [/[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?(?!\d)/y, " "],
  [/(?:\d+(?:,\d+|\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy, " "],
];

/** The number that starts at `at`. A comma is a decimal mark wherever it cannot mark thousands. */
export function numberAt(text: string, at: number): { value: number; end: number } | undefined {
  for (const [pattern, thousands] of NUMERALS) {
    const numeral = matchAt(pattern, text, at)?.[0];
    if (numeral === undefined) continue;
    const value = Number(numeral.replaceAll(thousands, "").replace(",", "."));
    return { value, end: at + numeral.length };
  }
  return undefined;
}
