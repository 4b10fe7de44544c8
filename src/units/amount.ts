import { DEGREE } from "../math/angle";
import { LinkworkError } from "../text/error";
import { quoted } from "../text/nearest";
import {
  combine,
  kindOf,
  KINDS,
  NONE,
  sameDimension,
  type Dimension,
  type Kind,
} from "./dimension";
import type { Expression, Formula } from "./expression";
import type { Sense } from "./sense";
import { sizeOf, type LengthUnit, type Unit } from "./units";

/** The value of an expression: SI if it has a dimension, else the bare number. */
export interface Amount {
  readonly value: number;
  readonly dimension: Dimension;
  /** The symbol of the unit it was written in, while that still describes it. */
  readonly unit?: string | undefined;
  /** The power of π to which it is proportional. NaN once π is added to a plain number. */
  readonly piPower: number;
  readonly sense?: Sense | undefined;
}

export interface Scope {
  /** The unit of bare lengths: mm unless stated. */
  readonly lengthUnit?: LengthUnit | undefined;
  readonly params?: ReadonlyMap<string, Amount> | undefined;
}

/** Completes a sentence that starts with the quantity as written. */
class Fault extends Error {}

export const ROTATIONS: readonly Kind[] = [
  "angle",
  "angularVelocity",
  "angularAcceleration",
  "torque",
];

/** It has every key, since a copy that adds one is many times slower than one that does not. */
export const bare = (value: number): Amount => ({
  value,
  dimension: NONE,
  unit: undefined,
  piPower: 0,
  sense: undefined,
});

export const isBare = (amount: Amount): boolean => sameDimension(amount.dimension, NONE);

/** What a message calls it, such as "a length". */
export function nounOf(amount: Amount): string {
  if (amount.unit === "%") return "a percentage";
  const kind = kindOf(amount.dimension);
  if (kind) return KINDS[kind].noun;
  return amount.unit ? `in ${amount.unit}` : "a mixture of units";
}

/** A multiple of π could be meant in radians, so it is never silently taken for degrees. */
export const looksLikeRadians = (amount: Amount): boolean =>
  amount.piPower === 1 || Number.isNaN(amount.piPower);

/** A bare number as a length or an angle in the default unit, or as a zero of anything. */
export function withDefaultUnit(
  amount: Amount,
  dimension: Dimension,
  scope: Scope,
): Amount | undefined {
  if (!isBare(amount) || sameDimension(dimension, NONE)) return amount;
  if (amount.unit === "%") return undefined;
  if (amount.value === 0) return { ...amount, dimension };
  if (sameDimension(dimension, KINDS.angle.dimension) && !looksLikeRadians(amount)) {
    return { ...amount, value: amount.value * DEGREE, dimension };
  }
  // Any power of a length, for the sake of sqrt(a^2 + (30 mm)^2).
  if (!sameDimension(dimension, [dimension[0], 0, 0, 0])) return undefined;
  const size = sizeOf(scope.lengthUnit ?? "mm") ** dimension[0];
  return { ...amount, value: amount.value * size, dimension };
}

function inUnit(amount: Amount, unit: Unit): Amount {
  if (!isBare(amount)) throw new Fault(`has a unit already. Remove the "${unit.symbol}".`);
  const value = amount.value * unit.size;
  return { ...amount, value, dimension: unit.dimension, unit: unit.symbol, piPower: 0 };
}

const negate = (amount: Amount): Amount => ({ ...amount, value: -amount.value });

function add(left: Amount, right: Amount, sign: number, scope: Scope): Amount {
  const a = withDefaultUnit(left, right.dimension, scope);
  const b = withDefaultUnit(right, left.dimension, scope);
  if (!a || !b || !sameDimension(a.dimension, b.dimension)) {
    throw new Fault(`adds ${nounOf(left)} and ${nounOf(right)}. Give both a unit of one kind.`);
  }
  const unlikePowers = looksLikeRadians(a) || looksLikeRadians(b) ? NaN : 0;
  return {
    value: a.value + sign * b.value,
    dimension: a.dimension,
    unit: a.unit ?? b.unit,
    piPower: a.piPower === b.piPower ? a.piPower : unlikePowers,
    sense: a.sense ?? b.sense,
  };
}

function multiply(a: Amount, b: Amount, power: 1 | -1): Amount {
  const [length, mass, time, angle] = combine(a.dimension, b.dimension, power);
  const scaled = isBare(b) ? a : isBare(a) && power === 1 ? b : undefined;
  return {
    value: power === 1 ? a.value * b.value : a.value / b.value,
    // s = rθ, v = rω and P = Tω: beside a length, radians drop out.
    dimension: [length, mass, time, length === 0 ? angle : 0],
    unit: scaled && !isBare(scaled) ? scaled.unit : undefined,
    piPower: a.piPower + power * b.piPower,
    sense: scaled?.sense,
  };
}

function raise(base: Amount, power: Amount): Amount {
  if (!isBare(power)) throw new Fault(`has ${nounOf(power)} as a power. Use a plain number.`);
  return {
    value: base.value ** power.value,
    dimension: combine(NONE, base.dimension, power.value),
    piPower: base.piPower * power.value,
  };
}

function radiansOf(angle: Amount): number {
  if (sameDimension(angle.dimension, KINDS.angle.dimension)) return angle.value;
  if (!isBare(angle)) throw new Fault(`has ${nounOf(angle)} in sin, cos or tan. Use an angle.`);
  if (Number.isNaN(angle.piPower)) throw new Fault("mixes pi with degrees. Write deg or rad.");
  return angle.piPower === 1 ? angle.value : angle.value * DEGREE;
}

function trigonometry(name: "sin" | "cos" | "tan", angle: Amount): Amount {
  // π is not exact, so cos 90° would be 6e-17 and tan 90° would pass for finite.
  const exact = (value: number): number => (Math.abs(value) < 1e-15 ? 0 : value);
  const sin = exact(Math.sin(radiansOf(angle)));
  const cos = exact(Math.cos(radiansOf(angle)));
  return bare({ sin, cos, tan: sin / cos }[name]);
}

function divide(left: Amount, right: Expression, scope: Scope): Amount {
  // In 3/4 in and pi/2 rad, the unit belongs to the whole fraction.
  if (right.type === "unit" && right.unit.symbol !== "%" && isBare(left)) {
    return inUnit(multiply(left, finite(right.of, scope), -1), right.unit);
  }
  return multiply(left, finite(right, scope), -1);
}

function workOut(node: Expression, scope: Scope): Amount {
  switch (node.type) {
    case "number":
      return bare(node.value);
    case "pi":
      return { ...bare(Math.PI), piPower: 1 };
    case "param":
      return scope.params?.get(node.name) ?? bare(NaN);
    case "negate":
      return negate(finite(node.of, scope));
    case "unit":
      return inUnit(finite(node.of, scope), node.unit);
    case "sqrt":
      return raise(finite(node.of, scope), bare(0.5));
    case "sin":
    case "cos":
    case "tan":
      return trigonometry(node.type, finite(node.of, scope));
    case "+":
      return add(finite(node.left, scope), finite(node.right, scope), 1, scope);
    case "-":
      return add(finite(node.left, scope), finite(node.right, scope), -1, scope);
    case "*":
      return multiply(finite(node.left, scope), finite(node.right, scope), 1);
    case "/":
      return divide(finite(node.left, scope), node.right, scope);
    case "^":
      return raise(finite(node.left, scope), finite(node.right, scope));
  }
}

function finite(node: Expression, scope: Scope): Amount {
  const amount = workOut(node, scope);
  if (Number.isFinite(amount.value)) return amount;
  throw new Fault(
    "has no finite value. Look for a division by zero, the root of a negative number or a huge power.",
  );
}

/** A sense word names the positive direction, so a param that goes negative reverses it. */
function withSense(amount: Amount, formula: Formula): Amount {
  const { sense } = formula;
  if (!sense) return amount;
  if (amount.sense) throw new Fault("takes a sense from its param already. Remove one of the two.");
  const rotates = ROTATIONS.some((kind) => sameDimension(KINDS[kind].dimension, amount.dimension));
  if (!rotates && !isBare(amount)) {
    throw new Fault(`is ${nounOf(amount)}, which has no sense of rotation. Use a + or − sign.`);
  }
  if (sense === "cw" && formula.signed && amount.value < 0 && formula.params.size === 0) {
    throw new Fault("has a minus sign and a sense, so it could mean either way. Keep only one.");
  }
  return { ...amount, value: sense === "cw" ? -amount.value : amount.value, sense };
}

/** Works a formula out, checking that its dimensions agree. */
export function evaluate(formula: Formula, scope: Scope): Amount {
  try {
    return withSense(finite(formula.expression, scope), formula);
  } catch (error) {
    if (error instanceof Fault) throw new LinkworkError(`${quoted(formula.text)} ${error.message}`);
    throw error;
  }
}
