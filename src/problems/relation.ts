import { TURN } from "../math/angle";
import { parseFormula, type Expression } from "../units/expression";
import { constant, symbol, type Equation, type Term } from "./algebra/term";

/** Something that must hold of a real drive: the left side is at most the right. */
export interface Condition {
  readonly sides: Equation;
  /** What is wrong when it fails. Without one, it only tells one case of a model from another. */
  readonly fault?: string;
  /** It is a stand-in, for when this symbol is not known. */
  readonly unless?: string;
}

export interface Relation {
  /** Fixed, so that a relation can be swapped for another. */
  readonly id: string;
  readonly equation: Equation;
  /** The law in a few words, for the working. */
  readonly law: string;
  /** What the working must say when it uses this. */
  readonly assumes?: readonly string[];
  /** It is a short cut that follows from these relations, and goes when one of them is swapped. */
  readonly from?: readonly string[];
  /** The comparison that chose it. */
  readonly because?: Condition;
  /** The line of the file, for a user's own equation. */
  readonly line?: number;
}

export const PI: Term = { type: "number", value: Math.PI, text: "π" };

/** In πdN/60, with N in rpm, the 60 stands for 60 rpm·s, which in SI is one turn. */
const CONSTANTS = new Map<string, Term>([
  ["SIXTY", { type: "number", value: TURN, text: "60" }],
  ["MPa", { type: "number", value: 1e6, text: "1", unit: "MPa" }],
]);

function termFrom(node: Expression): Term {
  switch (node.type) {
    case "number":
      return constant(node.value);
    case "pi":
      return PI;
    case "param":
      return CONSTANTS.get(node.name) ?? symbol(node.name);
    case "unit":
      throw new Error("A relation is written in SI, without units.");
    default:
      if ("of" in node) return { type: node.type, of: termFrom(node.of) };
      if (node.type === "^" && node.left.type === "param" && node.left.name === "e") {
        return { type: "exp", of: termFrom(node.right) };
      }
      return { type: node.type, left: termFrom(node.left), right: termFrom(node.right) };
  }
}

const ANY_NAME = { has: (name: string) => name !== "pi", keys: () => new Map<string, 0>().keys() };

export const termOf = (text: string): Term => termFrom(parseFormula(text, ANY_NAME).expression);

const parsed = new Map<string, Equation>();

/** Reads one of the program's own relations, such as "T1 / T2 = e^(mu * theta)". */
export function equationOf(text: string): Equation {
  let equation = parsed.get(text);
  if (!equation) {
    const [left, right] = text.split(/<?=/).map(termOf);
    parsed.set(text, (equation = { left, right }));
  }
  return equation;
}

type Extras = Pick<Relation, "assumes" | "from" | "because">;

export function relation(id: string, law: string, text: string, extras: Extras = {}): Relation {
  return { id, law, equation: equationOf(text), ...extras };
}

/** Reads "d1 <= d2". */
export function condition(text: string, extras: Omit<Condition, "sides"> = {}): Condition {
  return { sides: equationOf(text), ...extras };
}

/** New equations for relations, by their ids: a book's convention, or a student's mistake. */
export type Swaps = Readonly<Record<string, Equation>>;

export function swapped(relations: readonly Relation[], swaps: Swaps): Relation[] {
  const isSwapped = (id: string): boolean => Object.hasOwn(swaps, id);
  return relations
    .filter(({ from }) => !from?.some(isSwapped))
    .map((each) => (isSwapped(each.id) ? { ...each, equation: swaps[each.id] } : each));
}
