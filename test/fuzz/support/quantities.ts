import fc from "fast-check";
import { SPELLINGS } from "../../../src/units/spellings";
import { edgeNumber, oneOf } from "./damage";

const joined = (...parts: (fc.Arbitrary<string> | string)[]): fc.Arbitrary<string> =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));

const gap = fc.constantFrom(" ", " ", "", "\u00a0");

const numeral = fc.oneof(
  fc.nat(500).map(String),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
  edgeNumber,
  fc.constantFrom("1,5", "1,234", "1.234,5", "1 000", ".5", "5.", "−3", "４０", "2×10³", "3/4"),
);

const word = fc.constantFrom(...SPELLINGS.keys());

const unit = fc.oneof(
  oneOf("mm m deg rpm rad/s m/s rad/s² N·m kW %"),
  word,
  joined(word, oneOf("/ * · ."), word),
  joined(word, oneOf("² ⁻¹ 2 ^0 ^-2 ^999")),
);

const sense = fc.constantFrom("", "", "", "", " cw", " ccw", " (ACW)", "↻", " clockwise");

/** A number with a unit and a sense, as an answer is typed. */
export const measure = joined(numeral, gap, fc.oneof(unit, fc.constant("")), sense);

/** The whole grammar of expressions, over some params. */
export function expression(...params: string[]): fc.Arbitrary<string> {
  const { sum } = fc.letrec<{ sum: string }>((tie) => ({
    sum: fc.oneof(
      { maxDepth: 4, depthSize: "medium" },
      fc.oneof(numeral, joined(numeral, gap, unit), fc.constantFrom("pi", "2π", ...params)),
      joined(tie("sum"), gap, oneOf("+ - * / ^ × ÷ **"), gap, tie("sum")),
      joined(oneOf("( ( -( sqrt( sin( cos( tan("), tie("sum"), ")"),
      joined("(", tie("sum"), ") ", unit),
    ),
  }));
  return joined(sum, sense);
}
