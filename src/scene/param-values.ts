import { LinkworkError } from "../text/error";
import { quoted } from "../text/nearest";
import { evaluate, isBare, nounOf, type Amount, type Scope } from "../units/amount";
import { kindOf, KINDS, sameDimension } from "../units/dimension";
import { parseFormula, type Formula } from "../units/expression";
import type { Written } from "./schema-parts";

/** Drops the last-place noise of a trip through SI, so that 60 rpm comes back as 60. */
export const rounded = (value: number): number => Number(value.toPrecision(15)) + 0;

/** The unit in which a param is counted, with any sense it states: "mm", "rpm cw" or "". */
export function ownUnit(amount: Amount, scope: Scope): string {
  const kind = kindOf(amount.dimension);
  const usual = kind === "length" ? scope.lengthUnit : kind && KINDS[kind].si;
  const unit = amount.unit ?? usual ?? "";
  return amount.sense ? `${unit} ${amount.sense}`.trim() : unit;
}

/** One of a param's own unit, in SI. It is negative for a clockwise one. */
export const oneOf = (unit: string): Amount => evaluate(parseFormula(`1 ${unit}`), {});

/** A limit, step or setting as a count of its param's unit. A bare number is that already. */
export function inOwnUnit(written: Written, unit: string, scope: Scope): number {
  const amount = evaluate(parseFormula(written, scope.params), scope);
  const one = oneOf(unit);
  const hasUnit = !isBare(amount) || amount.unit !== undefined;
  const isAlike = hasUnit ? sameDimension(amount.dimension, one.dimension) : !amount.sense;
  if (!isAlike) {
    const counted = unit === "" ? "a plain number" : `in ${unit}`;
    const found = hasUnit ? `is ${nounOf(amount)}` : "has a sense but no unit";
    throw new LinkworkError(
      `${quoted(written)} ${found}, but the param is ${counted}. Write it so.`,
    );
  }
  if (!hasUnit) return amount.value;
  return rounded(amount.value / (amount.sense ? one.value : Math.abs(one.value)));
}

/** The params, each after those it uses. It keeps its own stack, so a long chain is safe. */
export function inWorkingOrder(
  formulas: ReadonlyMap<string, Formula>,
  circular: (circle: readonly string[]) => Error,
): Map<string, Formula> {
  const ordered = new Map<string, Formula>();
  const started = new Set<string>();
  for (const first of formulas.keys()) {
    const waiting = [first];
    while (waiting.length > 0) {
      const name = waiting[waiting.length - 1];
      const formula = formulas.get(name);
      started.add(name);
      const needed = [...(formula?.params ?? [])].find((used) => !ordered.has(used));
      if (needed === undefined) {
        if (formula) ordered.set(name, formula);
        waiting.pop();
      } else if (started.has(needed)) {
        throw circular(waiting.slice(waiting.indexOf(needed)));
      } else {
        waiting.push(needed);
      }
    }
  }
  return ordered;
}

/** A step of 1, 2 or 5 × 10ⁿ with at most 200 positions, or a finer one that lands on `value`. */
export function roundStep(min: number, max: number, value: number): number {
  const span = max - min;
  const decade = 10 ** Math.floor(Math.log10(span / 2000));
  const steps = [1, 2, 5, 10, 20, 50, 100, 200].map((multiple) => rounded(multiple * decade));
  const usual = steps.find((step) => span / step < 200.5) ?? span / 200;
  const landsOnValue = (step: number): boolean => {
    const count = (value - min) / step;
    return Math.abs(count - Math.round(count)) < 1e-6;
  };
  // A step a little coarser is better than one much finer.
  const coarser = steps.filter((step) => step > usual && span / step > 74.5);
  const finer = steps.filter((step) => step < usual).reverse();
  return [usual, ...coarser, ...finer].find(landsOnValue) ?? usual;
}
