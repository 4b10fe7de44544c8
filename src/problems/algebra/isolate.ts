import { constant, joined, occurrences, quotientOf, type Equation, type Term } from "./term";

type Factors = [top: Term[], bottom: Term[]];

function factorsOf(term: Term): Factors {
  if (term.type === "number" && term.value === 1 && !term.unit) return [[], []];
  if (term.type !== "*" && term.type !== "/") return [[term], []];
  const [top, bottom] = factorsOf(term.left);
  const [over, under] = factorsOf(term.right);
  if (term.type === "*") return [top.concat(over), bottom.concat(under)];
  return [top.concat(under), bottom.concat(over)];
}

/** Numbers go before symbols, as in 60 v. */
const numbersFirst = (factors: readonly Term[]): Term[] =>
  factors.toSorted((a, b) => Number(b.type === "number") - Number(a.type === "number"));

/** Undoes the outermost operation of `side`, which holds the unknown, on both sides. */
function undo(side: Term, other: Term, holds: (term: Term) => boolean): [Term, Term] | undefined {
  switch (side.type) {
    case "+":
      if (holds(side.left)) return [side.left, joined(other, "-", side.right)];
      return [side.right, joined(other, "-", side.left)];
    case "-":
      if (holds(side.left)) return [side.left, joined(other, "+", side.right)];
      return [side.right, joined(side.left, "-", other)];
    case "*":
    case "/": {
      const [top, bottom] = factorsOf(side);
      const [over, under] = factorsOf(other);
      const rest = (factors: Term[]): Term[] => factors.filter((factor) => !holds(factor));
      const upper = numbersFirst([...over, ...rest(bottom)]);
      const lower = numbersFirst([...rest(top), ...under]);
      const above = top.find(holds);
      if (above) return [above, quotientOf(upper, lower)];
      return [bottom.find(holds)!, quotientOf(lower, upper)];
    }
    case "negate":
      return [side.of, { type: "negate", of: other }];
    case "exp":
      return [side.of, { type: "ln", of: other }];
    case "sqrt":
      return [side.of, joined(other, "^", constant(2))];
    case "sin":
      return [side.of, { type: "asin", of: other }];
    case "^": {
      // No symbol is negative, so the square of one has a single root. That of a sum has two.
      const isSquare = side.right.type === "number" && side.right.value === 2;
      if (!isSquare || side.left.type !== "symbol") return undefined;
      return [side.left, { type: "sqrt", of: other }];
    }
    default:
      return undefined;
  }
}

function rearranged({ left, right }: Equation, name: string, acute: boolean): Term | undefined {
  const all = occurrences(right, occurrences(left));
  if (all.indexOf(name) !== all.lastIndexOf(name)) return undefined;
  const holds = (term: Term): boolean => occurrences(term).includes(name);
  let sides: [Term, Term] | undefined = holds(left) ? [left, right] : [right, left];
  while (sides && sides[0].type !== "symbol") {
    if (sides[0].type === "sin" && !acute) return undefined;
    sides = undo(sides[0], sides[1], holds);
  }
  return sides?.[1];
}

const formulas = new WeakMap<Equation, Map<string, Term | undefined>>();

/**
 * The formula for a symbol, where rearranging gives just one. `acute` promises that the angle in
 * any sine is acute.
 */
export function isolate(equation: Equation, name: string, acute: boolean): Term | undefined {
  let known = formulas.get(equation);
  if (!known) formulas.set(equation, (known = new Map<string, Term | undefined>()));
  if (!known.has(name)) known.set(name, rearranged(equation, name, acute));
  return known.get(name);
}
