import { DEGREE } from "../../math/angle";
import { rounded } from "../../scene/param-values";
import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";
import { KINDS, type Kind } from "../../units/dimension";
import { parseQuantity, type Quantity } from "../../units/quantity";
import { tidy } from "../../units/typing";
import { sizeOf, type LengthUnit } from "../../units/units";
import type { Rate, Size } from "./draft";
import { senseKey } from "./fields";
import type { Answers, Context, Field, Letters, TextField } from "./form";
import { plainLetters, POINT_NAME } from "./letters";
import { understand } from "./wording";

/** A name before a value: "AB = 40", "angle BAD = 60°", "∠BAD 60". */
const NAMED = new RegExp(
  String.raw`^(?:angle ?|∠ ?)?((?:${POINT_NAME}){2,3})(?: ?= ?| (?=[\d.]))(.*)$`,
  "i",
);

/** The range that a scene allows, in metres. Checked here so that the fault has a field. */
const [SHORTEST, LONGEST] = [1e-9, 1e9];

/** The solver's messages follow "FILE:LINE:", but here they stand alone. */
export const asSentence = (message: string): string =>
  message.charAt(0).toUpperCase() + message.slice(1);

/** A length that must be more than zero, in the question's unit. */
export function positiveLength(written: string, unit: LengthUnit): number {
  const { value } = parseQuantity(written, "length", { lengthUnit: unit });
  if (value < SHORTEST) {
    throw new LinkworkError(`${quoted(written)} is too short. Type a length greater than zero.`);
  }
  if (value > LONGEST) throw new LinkworkError(`${quoted(written)} is too long. Check its unit.`);
  return rounded(value / sizeOf(unit));
}

/**
 * Reads typed answers as numbers. A field at fault is noted and reads as NaN, so that one pass
 * finds every fault.
 */
export class Reader {
  /** A message for each field at fault, by its key. */
  readonly faults = new Map<string, string>();
  readonly letters: Letters;
  readonly unit: LengthUnit;
  private readonly answers: Answers;

  constructor(
    private readonly fields: readonly Field[],
    context: Context,
  ) {
    this.letters = context.letters;
    this.unit = context.unit;
    this.answers = understand(fields, context.answers);
  }

  text(key: string): string {
    return tidy(plainLetters(this.answers[key] ?? ""));
  }

  has(key: string): boolean {
    return this.text(key) !== "";
  }

  /** Runs `read`, and attaches what it refuses to the field. */
  attempt<Result>(key: string, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      this.refuse(key, error.message);
      return undefined;
    }
  }

  refuse(key: string, message: string): void {
    if (!this.faults.has(key)) this.faults.set(key, asSentence(message));
  }

  length(key: string): number {
    return this.attempt(key, () => positiveLength(this.value(key, "length"), this.unit)) ?? NaN;
  }

  /** A length that becomes the param of the same name. */
  size(key: string): Size {
    return { param: key, label: this.field(key).label, value: this.length(key) };
  }

  /** A signed distance, 0 when the field is empty. */
  offset(key: string): number {
    if (!this.has(key)) return 0;
    return rounded((this.quantity(key, "length")?.value ?? NaN) / sizeOf(this.unit));
  }

  /** In degrees, counter-clockwise. Unless a sense is typed, it is measured the way of `turn`. */
  angle(key: string, turn: number): number {
    const angle = this.quantity(key, "angle");
    return angle ? rounded((angle.value / DEGREE) * (angle.sense ? 1 : turn)) : NaN;
  }

  /** A rotation, with the sense that was typed after it or chosen beside it. */
  rate(key: string, kind: Kind): Rate {
    const quantity = this.quantity(key, kind);
    const unit = quantity?.unit ?? this.field(key).unit ?? KINDS[kind].si;
    const size = rounded((quantity?.value ?? NaN) / sizeOf(unit));
    const sense = this.text(senseKey(key));
    // Even at rest, the way a crank turns says how its angle is measured.
    const needsSense = size > 0 || (size === 0 && kind === "angularVelocity");
    if (size < 0) {
      this.refuse(key, "A minus sign and a sense could mean either way. Keep only the sense.");
    } else if (needsSense && sense !== "cw" && sense !== "ccw") {
      this.refuse(senseKey(key), "No sense is given. Choose the one in the question.");
    }
    return { size, unit, sense: sense === "cw" ? "cw" : "ccw" };
  }

  private quantity(key: string, kind: Kind): Quantity | undefined {
    // A bare angle is left to the parser, which will not take "pi/3" for degrees.
    const bareUnit = kind === "angle" ? undefined : this.field(key).unit;
    return this.attempt(key, () =>
      parseQuantity(this.value(key, kind), kind, { lengthUnit: this.unit, bareUnit }),
    );
  }

  /** A field's text without the name that a book puts before it. */
  private value(key: string, kind: Kind): string {
    const text = this.text(key);
    const { noun, examples } = KINDS[kind];
    if (text === "") throw new LinkworkError(`This is empty. Type ${noun}, such as ${examples}.`);

    const named = NAMED.exec(text);
    if (!named) return text;
    const name = named[1].toUpperCase();
    const { names } = this.field(key);
    if (names?.includes(name)) return named[2];
    throw new LinkworkError(
      names
        ? `This field is for ${names[0]}, not ${name}. Type ${names[0]}, or change the letters to match the book.`
        : `This field cannot take ${name} by name. Type only the value, measured as the form says.`,
    );
  }

  private field(key: string): TextField {
    const field = this.fields.find((each) => each.key === key);
    if (!field || field.kind === "choice") throw new Error(`The form has no text field "${key}".`);
    return field;
  }
}
