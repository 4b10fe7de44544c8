import { LinkworkError } from "../text/error";
import { quoted } from "../text/nearest";
import {
  evaluate,
  isBare,
  looksLikeRadians,
  nounOf,
  ROTATIONS,
  withDefaultUnit,
  type Amount,
  type Scope,
} from "./amount";
import { combine, KINDS, sameDimension, type Kind } from "./dimension";
import { parseFormula, type Formula } from "./expression";
import type { Sense } from "./sense";
import { GRAVITY } from "./spellings";
import { sizeOf } from "./units";

export interface QuantityContext extends Scope {
  /** The unit of a bare number of this kind, such as the one in a column's header. */
  readonly bareUnit?: string | undefined;
}

export interface Quantity {
  /** SI and radians, counter-clockwise positive. */
  readonly value: number;
  /** The symbol of the unit as written, such as "rpm". */
  readonly unit: string | undefined;
  readonly sense: Sense | undefined;
  /** The text as parsed: whether it was signed, and the params it uses. */
  readonly formula: Formula;
}

/** "lb" is read as a force, but in lb/ft or lb/in³ it may stand for the mass of that weight. */
function poundsAsMass(amount: Amount, kind: Kind): Amount {
  const POUND = /\blb\b/;
  const dimension = combine(amount.dimension, KINDS.acceleration.dimension, -1);
  if (!amount.unit?.match(POUND) || !sameDimension(dimension, KINDS[kind].dimension)) return amount;
  const unit = amount.unit.replace(POUND, "lbm");
  return { ...amount, value: amount.value / GRAVITY, dimension, unit };
}

function ofKind(amount: Amount, kind: Kind, context: QuantityContext): Amount | undefined {
  const { dimension } = KINDS[kind];
  if (context.bareUnit !== undefined && isBare(amount) && amount.unit === undefined) {
    return { ...amount, value: amount.value * sizeOf(context.bareUnit), dimension };
  }
  const fitted = withDefaultUnit(poundsAsMass(amount, kind), dimension, context);
  const lacksUnit = kind === "area" && isBare(amount) && amount.value !== 0;
  return fitted && !lacksUnit && sameDimension(fitted.dimension, dimension) ? fitted : undefined;
}

function whyNot(amount: Amount, kind: Kind): string {
  const { noun, examples } = KINDS[kind];
  if (!isBare(amount) || amount.unit !== undefined) {
    return `is ${nounOf(amount)}, but ${noun} is needed, such as ${examples}.`;
  }
  if (kind === "angle" && looksLikeRadians(amount)) {
    return "has pi in it, but a bare angle is in degrees. Write rad or deg after it.";
  }
  return `has no unit. Write ${noun} with one, such as ${examples}.`;
}

/** A quantity in SI, with what is known of how it was written. Its errors have no line. */
export function parseQuantity(
  written: string | number,
  kind: Kind,
  context: QuantityContext = {},
): Quantity {
  const formula = parseFormula(written, context.params, kind);
  const amount = evaluate(formula, context);
  const fitted = ofKind(amount, kind, context);
  if (!fitted) throw new LinkworkError(`${quoted(formula.text)} ${whyNot(amount, kind)}`);
  if (fitted.sense && !ROTATIONS.includes(kind)) {
    throw new LinkworkError(
      `${quoted(formula.text)} has a sense of rotation, but ${KINDS[kind].noun} has none. Use a + or − sign.`,
    );
  }
  if (!Number.isFinite(fitted.value))
    throw new LinkworkError(`${quoted(formula.text)} is too large. Check its unit.`);
  // Adding 0 turns −0 into 0.
  return { value: fitted.value + 0, unit: fitted.unit, sense: fitted.sense, formula };
}

/** A quantity in SI and radians, counter-clockwise positive. Its errors have no line. */
export function readQuantity(
  written: string | number,
  kind: Kind,
  context: QuantityContext = {},
): number {
  return parseQuantity(written, kind, context).value;
}
