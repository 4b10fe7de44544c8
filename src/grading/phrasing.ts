import { DEGREE } from "../math/angle";
import { readQuantity } from "../units/quantity";
import { tidy } from "../units/typing";

/** Directions that are said in words or arrows, in degrees. */
const WAYS: readonly (readonly [RegExp, number])[] = (
  [
    ["right|→", 0],
    ["up|↑", 90],
    ["left|←", 180],
    ["down|↓", 270],
  ] as const
).map(([way, degrees]) => [
  new RegExp(
    String.raw`[ ,(]*(?:horizontally |vertically )?(?:to(?:wards?)? (?:the )?)?(?:${way})(?:wards?)?\)?$`,
    "i",
  ),
  degrees,
]);

const AT_ANGLE = /[ ,(]*(?:@|∠|\bat )(?: ?an angle of)?([^()]+)\)?$/i;

/** An angle straight after the unit: "0.4 m/s, 170°". */
const THEN_ANGLE = /(?<=\p{L}(?:\^?-?[12])?)[ ,(]+([-+]?[\d.]+ ?(?:°|deg(?:rees?)?))\)?$/iu;

const SENSE = String.raw`(?:(?:anti|counter)[- ]?)?clock[- ]?wise|[ac]?cw`;
const SENSE_PHRASE = new RegExp(
  String.raw`(?:in (?:the|an?) )?[[(]?(?<!\p{L})(${SENSE})(?!\p{L})[\])]?(?: direction| sense)?(?: about \p{L}\S*)?`,
  "giu",
);

/** "clockwise, 4 rad/s" and "4 rad/s in the clockwise direction" as "4 rad/s clockwise". */
export function withSenseLast(text: string): string {
  const phrases = [...text.matchAll(SENSE_PHRASE)];
  if (phrases.length !== 1) return text;
  const [{ 0: phrase, 1: sense, index }] = phrases;
  const before = text.slice(0, index).replace(/[ ,;:-]+$/, "");
  // A dash after the word may be the number's own sign.
  const after = text.slice(index + phrase.length).replace(/^[ ,;:]+|^\.$/, "");
  return `${`${before} ${after}`.trim()} ${sense}`;
}

/** Leaves out what people write round a value: "v(C) = about 0.4 m/s." */
export const bare = (text: string): string =>
  tidy(text)
    .replace(/^'/, "")
    .replace(/^.*[=≈]/, "")
    .replace(/^ ?(?:zero|nil)\b/i, "0")
    .replace(/^ ?(?:~|about |approx(?:imately|\.)? )/i, "")
    .replace(/ ?(?:teeth|belts?|ropes?)$/i, "")
    .replace(/(?<=wise|\))\.$/, "")
    .replace(/(?<=\d) ?x ?(?=10\^)/i, "*")
    .replace(/(?<=\d) ?[[(](\p{L}+\/\p{L}+(?:\^?2)?|rpm|k?[NW]|[mc]?m)[\])]/iu, " $1")
    .replace(/(?<=[\d ])mps\b/i, "m/s")
    .trim();

export function splitDirection(text: string): { rest: string; direction?: number } {
  const angle = AT_ANGLE.exec(text) ?? THEN_ANGLE.exec(text);
  if (angle)
    return { rest: text.slice(0, angle.index), direction: readQuantity(angle[1], "angle") };
  for (const [pattern, degrees] of WAYS) {
    const way = pattern.exec(text);
    if (way) return { rest: text.slice(0, way.index), direction: degrees * DEGREE };
  }
  return { rest: text };
}
