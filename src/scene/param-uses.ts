import { isBare, type Amount } from "../units/amount";
import type { Expression, Formula } from "../units/expression";

export interface Use {
  /** The unit that a bare number has there. */
  readonly unit: string | undefined;
  readonly body: string | undefined;
}

function mentionsPi(node: Expression): boolean {
  if ("left" in node) return mentionsPi(node.left) || mentionsPi(node.right);
  return "of" in node ? mentionsPi(node.of) : node.type === "pi";
}

/** A factor such as 2 or cos(a), which leaves the unit of a product to the other factor. */
function isCoefficient(node: Expression): boolean {
  if ("left" in node) return isCoefficient(node.left) && isCoefficient(node.right);
  if (node.type === "negate" || node.type === "sqrt") return isCoefficient(node.of);
  return node.type === "unit" ? node.unit.symbol === "%" : node.type !== "param";
}

/** A piece of an expression whose value is in unitᵖᵒʷᵉʳ. */
type Part = readonly [node: Expression, unit: string | undefined, power: number];

/** What follows for its operands. In `ratio * crank` either could be the length, so nothing does. */
function operandsOf([node, unit, power]: Part): Part[] {
  switch (node.type) {
    case "number":
    case "pi":
    case "param":
      return [];
    case "unit":
      return [[node.of, node.unit.symbol, 1]];
    case "negate":
      return [[node.of, unit, power]];
    case "sqrt":
      return [[node.of, unit, 2 * power]];
    case "sin":
    case "cos":
    case "tan":
      return [[node.of, mentionsPi(node.of) ? undefined : "°", 1]];
    case "+":
    case "-":
      return [
        [node.left, unit, power],
        [node.right, unit, power],
      ];
    case "*":
    case "/":
      return [
        [node.left, isCoefficient(node.right) ? unit : undefined, power],
        [
          node.right,
          isCoefficient(node.left) ? unit : undefined,
          node.type === "*" ? power : -power,
        ],
      ];
    case "^":
      return [[node.left, unit, node.right.type === "number" ? power / node.right.value : 0]];
  }
}

/** What the fields of a scene reveal about its params. The first use that tells anything wins. */
export class ParamUses {
  private readonly units = new Map<string, string>();
  private readonly bodies = new Map<string, string>();

  constructor(private readonly params: ReadonlyMap<string, Amount>) {}

  of(name: string): Use {
    return { unit: this.units.get(name), body: this.bodies.get(name) };
  }

  note(formula: Formula, { unit, body }: Use): void {
    for (const name of formula.params) {
      if (body !== undefined && !this.bodies.has(name)) this.bodies.set(name, body);
    }
    if (formula.params.size > 0) this.passDown([formula.expression, unit, 1]);
  }

  private passDown(part: Part): void {
    const [node, unit, power] = part;
    for (const operand of operandsOf(part)) this.passDown(operand);
    if (node.type !== "param" || unit === undefined || power !== 1) return;
    const amount = this.params.get(node.name);
    if (amount && isBare(amount) && !this.units.has(node.name)) this.units.set(node.name, unit);
  }
}
