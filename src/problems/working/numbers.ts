import { KINDS, sameDimension, type Dimension, type Kind } from "../../units/dimension";
import { plain, significant } from "../../units/format";
import { findUnit, sizeOf } from "../../units/units";
import { constant, type Constant, type Term, type Values } from "../algebra/term";
import type { Problem } from "../problem";
import { factsOf } from "../symbols";
import { unitOf } from "./shown-units";

export const NUMBERS_NOTE =
  "Numbers go in with speeds in rpm and angles in radians, and in SI unless all the lengths in a step share one unit.";

/** A number that ends within five figures is written whole, and any other to four. */
export function digitsOf(value: number): string {
  const isShort = Math.abs(Number(value.toPrecision(5)) - value) <= 1e-11 * Math.abs(value);
  return isShort ? plain(value, 5) : significant(value);
}

export const figure = (value: number): Constant => ({
  type: "number",
  value,
  text: digitsOf(value),
});

export function measured(value: number, unit: string): Constant {
  const text = digitsOf(value / sizeOf(unit));
  return unit === "" ? figure(value) : { type: "number", value, text, unit };
}

/** A relation among these holds in any one unit of length. */
const SCALE_FREE: readonly Kind[] = [
  "length",
  "perLength",
  "angularVelocity",
  "angle",
  "number",
  "ratio",
];

/**
 * The units in which one step's numbers are put in, so that a calculator gives its result: SI
 * with speeds in rpm, or the problem's own unit of length where the step allows.
 */
export class StepUnits {
  private readonly length: string;

  constructor(
    private readonly problem: Problem,
    names: readonly string[],
  ) {
    const first = names.find((name) => this.kindOf(name) === "length");
    const isScaleFree = names.every((name) => SCALE_FREE.includes(this.kindOf(name)));
    // A diametral pitch is known by its number, which must go in as it was given.
    const pitch = names.find((name) => this.kindOf(name) === "perLength");
    const inverse = pitch && /^(\w+)⁻¹$/.exec(unitOf(problem, pitch))?.[1];
    this.length = first !== undefined && isScaleFree ? (inverse ?? unitOf(problem, first)) : "m";
  }

  unitOf(name: string): string {
    const kind = this.kindOf(name);
    if (kind === "length" || kind === "perLength")
      return this.length + (kind === "length" ? "" : "⁻¹");
    return kind === "angularVelocity" ? "rpm" : KINDS[kind].si;
  }

  /** A term with the known symbols as bare numbers, and with angles in degrees inside a sine. */
  filled(term: Term, known: Values, inDegrees = false): Term {
    if (term.type === "symbol") {
      const value = known.get(term.name);
      if (value === undefined) return term;
      if (inDegrees && this.kindOf(term.name) === "angle") return measured(value, "°");
      return figure(value / sizeOf(this.unitOf(term.name)));
    }
    if ("left" in term) {
      const [left, right] = [term.left, term.right].map((of) => this.filled(of, known, inDegrees));
      return { ...term, left, right };
    }
    if (term.type === "number") return term;
    return {
      ...term,
      of: this.filled(term.of, known, inDegrees || /^(?:sin|cos|tan)$/.test(term.type)),
    };
  }

  /** The same with every unit written, since a user's equation may hold only in SI. */
  filledWithUnits(term: Term, known: Values): Term {
    if (term.type === "symbol") {
      const value = known.get(term.name);
      return value === undefined ? term : measured(value, unitOf(this.problem, term.name));
    }
    if ("of" in term) return { ...term, of: this.filledWithUnits(term.of, known) };
    if (term.type === "number") return term;
    const [left, right] = [term.left, term.right].map((of) => this.filledWithUnits(of, known));
    return { ...term, left, right };
  }

  /** A term whose constants are in these units, to be worked out with `inUnits` values. */
  rescaled(term: Term): Term {
    if ("left" in term)
      return { ...term, left: this.rescaled(term.left), right: this.rescaled(term.right) };
    if ("of" in term) return { ...term, of: this.rescaled(term.of) };
    if (term.type === "symbol") return term;
    if (term.unit) return constant(term.value / this.sizeOf(findUnit(term.unit)!.dimension));
    return term.text === "60" ? constant(60) : term;
  }

  inUnits(values: Values, names: readonly string[]): Values {
    return new Map(names.map((name) => [name, values.get(name)! / sizeOf(this.unitOf(name))]));
  }

  /** A result as the step's numbers give it, and then as it is shown. */
  result(name: string, value: number): Term[] {
    return [this.unitOf(name), unitOf(this.problem, name)].map((unit) => measured(value, unit));
  }

  private sizeOf(dimension: Dimension): number {
    if (sameDimension(dimension, KINDS.angularVelocity.dimension)) return sizeOf("rpm");
    return sizeOf(this.length) ** dimension[0];
  }

  private kindOf(name: string): Kind {
    return factsOf(this.problem.topic, name).kind;
  }
}
