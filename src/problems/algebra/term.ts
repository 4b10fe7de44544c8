export type Operator = "+" | "-" | "*" | "/" | "^";

export type Call = "negate" | "sqrt" | "sin" | "cos" | "tan" | "asin" | "exp" | "ln";

export interface Constant {
  readonly type: "number";
  /** In SI. */
  readonly value: number;
  /** How it is written, where that is not its value: π, or 900 with a unit. */
  readonly text?: string;
  readonly unit?: string;
}

/** One side of a relation, as plain data. */
export type Term =
  | Constant
  | { readonly type: "symbol"; readonly name: string }
  | { readonly type: Call; readonly of: Term }
  | { readonly type: Operator; readonly left: Term; readonly right: Term };

export interface Equation {
  readonly left: Term;
  readonly right: Term;
}

export type Values = ReadonlyMap<string, number>;

export const constant = (value: number): Term => ({ type: "number", value });

export const symbol = (name: string): Term => ({ type: "symbol", name });

export const joined = (left: Term, type: Operator, right: Term): Term => ({ type, left, right });

const productOf = (factors: readonly Term[]): Term =>
  factors.length === 0 ? constant(1) : factors.reduce((left, right) => joined(left, "*", right));

/** Factors over factors, as a single fraction. */
export const quotientOf = (top: readonly Term[], bottom: readonly Term[]): Term =>
  bottom.length === 0 ? productOf(top) : joined(productOf(top), "/", productOf(bottom));

const CALLS: Record<Call, { at(x: number): number; slope(x: number): number }> = {
  negate: { at: (x) => -x, slope: () => -1 },
  sqrt: { at: Math.sqrt, slope: (x) => 0.5 / Math.sqrt(x) },
  sin: { at: Math.sin, slope: Math.cos },
  cos: { at: Math.cos, slope: (x) => -Math.sin(x) },
  tan: { at: Math.tan, slope: (x) => 1 / Math.cos(x) ** 2 },
  asin: { at: Math.asin, slope: (x) => 1 / Math.sqrt(1 - x * x) },
  exp: { at: Math.exp, slope: Math.exp },
  ln: { at: Math.log, slope: (x) => 1 / x },
};

/** NaN where a symbol has no value. */
export function valueOf(term: Term, values: Values): number {
  switch (term.type) {
    case "number":
      return term.value;
    case "symbol":
      return values.get(term.name) ?? NaN;
    case "+":
      return valueOf(term.left, values) + valueOf(term.right, values);
    case "-":
      return valueOf(term.left, values) - valueOf(term.right, values);
    case "*":
      return valueOf(term.left, values) * valueOf(term.right, values);
    case "/":
      return valueOf(term.left, values) / valueOf(term.right, values);
    case "^":
      return valueOf(term.left, values) ** valueOf(term.right, values);
    default:
      return CALLS[term.type].at(valueOf(term.of, values));
  }
}

/** The size of a term before its sums cancel, against which a remainder is judged small. */
function bulkOf(term: Term, values: Values): number {
  if (term.type !== "+" && term.type !== "-") return Math.abs(valueOf(term, values));
  return bulkOf(term.left, values) + bulkOf(term.right, values);
}

export const sizeOfSides = ({ left, right }: Equation, values: Values): number =>
  bulkOf(left, values) + bulkOf(right, values);

/** Left less right as a share of their size, from −1 to 1. */
export function imbalance(equation: Equation, values: Values): number {
  const gap = valueOf(equation.left, values) - valueOf(equation.right, values);
  return gap === 0 ? 0 : gap / sizeOfSides(equation, values);
}

function partials(operator: Operator, a: number, b: number): [number, number] {
  if (operator === "*") return [b, a];
  if (operator === "/") return [1 / b, -a / b ** 2];
  if (operator === "^") return [b * a ** (b - 1), a > 0 ? a ** b * Math.log(a) : 0];
  return [1, operator === "+" ? 1 : -1];
}

/** The derivative of left − right by each symbol, by the chain rule from the top down. */
export function gradientOf({ left, right }: Equation, values: Values): Map<string, number> {
  const slopes = new Map<string, number>();
  const pass = (term: Term, weight: number): void => {
    if (term.type === "symbol") {
      slopes.set(term.name, (slopes.get(term.name) ?? 0) + weight);
    } else if ("of" in term) {
      pass(term.of, weight * CALLS[term.type].slope(valueOf(term.of, values)));
    } else if ("left" in term) {
      const [a, b] = partials(term.type, valueOf(term.left, values), valueOf(term.right, values));
      pass(term.left, weight * a);
      pass(term.right, weight * b);
    }
  };
  pass(left, 1);
  pass(right, -1);
  return slopes;
}

/** Each symbol, as often as it occurs. */
export function occurrences(term: Term, found: string[] = []): string[] {
  if (term.type === "symbol") found.push(term.name);
  else if ("of" in term) occurrences(term.of, found);
  else if ("left" in term) occurrences(term.right, occurrences(term.left, found));
  return found;
}

const symbolLists = new WeakMap<Equation, readonly string[]>();

export function symbolsIn(equation: Equation): readonly string[] {
  let names = symbolLists.get(equation);
  if (!names) {
    names = [...new Set(occurrences(equation.right, occurrences(equation.left)))];
    symbolLists.set(equation, names);
  }
  return names;
}
