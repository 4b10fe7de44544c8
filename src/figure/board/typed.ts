import { spell } from "../../analysis/captions";
import { DEGREE } from "../../math/angle";
import { distance } from "../../math/vector";
import { LinkworkError, unlessRefused } from "../../text/error";
import { quoted } from "../../text/nearest";
import type { Amount } from "../../units/amount";
import { KINDS } from "../../units/dimension";
import { formatQuantity } from "../../units/format";
import { readQuantity } from "../../units/quantity";
import { findUnit } from "../../units/units";
import type { Brief } from "./brief";
import { LONGEST_LABEL, lettersOf, type Sketch } from "./sketch";
import { paperText } from "./wording";

const CENTIMETRE = 0.01;
/** The longest line that is laid off, in centimetres. A longer one is a slip of the unit. */
export const LONGEST = 200;

/** The student's own sides by name, so that an image can be typed as bc × 40 ÷ 66. */
function sidesOf({ points }: Sketch): Map<string, Amount> {
  const lettered = points.flatMap(({ label, at }) =>
    lettersOf(label).map((name) => ({ name, at })),
  );
  const sides = lettered.flatMap((from) =>
    lettered.map((to): [string, Amount] => {
      const value = CENTIMETRE * distance(from.at, to.at);
      return [
        spell([from.name, to.name]),
        { value, dimension: KINDS.length.dimension, piPower: 0 },
      ];
    }),
  );
  return new Map(sides.filter(([name]) => !findUnit(name)));
}

/** In centimetres, from a length of paper or the value that it stands for. */
export function readLength(brief: Brief, sketch: Sketch, text: string, bareUnit: string): number {
  const size = brief.scaleOf(sketch);
  const params = sidesOf(sketch);
  const drawn = (): number => readQuantity(text, "length", { bareUnit: "cm", params }) / CENTIMETRE;
  const meant = (): number =>
    readQuantity(text, brief.kind, { bareUnit: brief.unit, params }) / size!;
  const [first, second] = !size
    ? [drawn, drawn]
    : bareUnit === "cm"
      ? [drawn, meant]
      : [meant, drawn];
  // If neither can read it, the fault that is told is that of the unit on show.
  const length = unlessRefused(first) ?? unlessRefused(second) ?? first();
  if (length < 0) throw new LinkworkError("A length has no sign. Leave out the minus.");
  if (length <= LONGEST) return length;
  throw new LinkworkError(
    `That is ${paperText(length)} of paper, and the limit is ${LONGEST} cm. Check the unit and the scale.`,
  );
}

/** What a centimetre stands for, from "0.1", "100 mm/s" or "2 in = 1 ft/s". */
export function readScale(brief: Brief, text: string): string {
  const sides = text.split(/[=:≡]/);
  const paper =
    sides.length === 2 ? readQuantity(sides[0], "length", { bareUnit: "cm" }) : CENTIMETRE;
  const value = readQuantity(sides.length === 2 ? sides[1] : text, brief.kind, {
    bareUnit: brief.unit,
  });
  const size = (value * CENTIMETRE) / paper;
  const usual = brief.construction.scales[brief.kind];
  if (!(size > 0 && size < Infinity))
    throw new LinkworkError(`The scale ${quoted(text)} must be greater than zero.`);
  if (size > usual / 1e4 && size < usual * 1e4) return formatQuantity(size, brief.unit);
  throw new LinkworkError(`No sheet could show this diagram at ${quoted(text)}. Check the unit.`);
}

/** In degrees, counter-clockwise from the x axis. */
export const readAngle = (text: string): number => readQuantity(text, "angle") / DEGREE;

/** Letters as the board writes them: an apostrophe is a prime, and B is b if b is a vertex. */
export function readLabel(brief: Brief, text: string): string {
  const letters = lettersOf(text.replace(/['’`]/g, "′").replace(/["″]/g, "′′")).map((letter) =>
    !brief.isVertex(letter) && brief.isVertex(letter.toLowerCase()) ? letter.toLowerCase() : letter,
  );
  const label = [...new Set(letters)].join(", ");
  if (label === "") throw new LinkworkError("Type a letter, such as b.");
  if (label.length <= LONGEST_LABEL) return label;
  throw new LinkworkError(`A label has at most ${LONGEST_LABEL} characters. Shorten it.`);
}
