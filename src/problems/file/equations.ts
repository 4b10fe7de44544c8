import type { Field } from "../../scene/field";
import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";
import { bare, evaluate, isBare, nounOf, withDefaultUnit, type Amount } from "../../units/amount";
import { kindOf, KINDS, sameDimension, type Dimension } from "../../units/dimension";
import { parseFormula, type Expression } from "../../units/expression";
import { plain } from "../../units/format";
import { tidy } from "../../units/typing";
import { sizeOf } from "../../units/units";
import { constant, joined, symbol, type Term } from "../algebra/term";
import { PI, type Relation } from "../relation";
import { findSymbol, respelt, symbolNames, type Topic } from "../symbols";

/** A part of an equation. One with a symbol has a term, and only its amount's dimension counts. */
interface Part {
  readonly amount: Amount;
  readonly term?: Term;
}

const named = (name: string): Expression => ({ type: "param", name });

class EquationReader {
  constructor(
    private readonly topic: Topic,
    private readonly text: string,
    private readonly field: Field,
  ) {}

  read(): Relation["equation"] {
    const sides = this.withProducts(respelt(tidy(this.text))).split("=");
    if (sides.length !== 2 || sides.some((side) => side.trim() === "")) {
      throw this.fault("needs one = with something on each side, as in d1 + d2 = 900 mm.");
    }
    const [a, b] = sides.map((side) => this.partOf(this.parse(side)));
    if (!a.term && !b.term) throw this.fault("has no symbol in it. Use one, such as d1 or N2.");
    const [left, right] = this.alike(a, b, "equates").map((part) => this.termOf(part));
    return { left, right };
  }

  /** 2 T2 is a product, though 2 m and 2 s keep their units. */
  private withProducts(text: string): string {
    return text.replace(
      /(?<![\p{L}_][\d.]*)(\d|\)) ?(\p{L}[\p{L}\d]*)/gu,
      (whole, before: string, name: string) =>
        findSymbol(this.topic, name) && !/^[ms]$/.test(name) ? `${before} * ${name}` : whole,
    );
  }

  private parse(side: string): Expression {
    const params = this.field.scene.params ?? new Map<string, Amount>();
    const names = {
      has: (name: string) => params.has(name) || findSymbol(this.topic, name) !== undefined,
      keys: () =>
        new Map([...symbolNames(this.topic, 2), ...params.keys()].map((n) => [n, 0])).keys(),
    };
    try {
      const { expression, sense } = parseFormula(side, names);
      if (sense)
        throw this.fault("has a sense, but speeds in a problem are magnitudes. Remove it.");
      return expression;
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      throw new LinkworkError(error.message.replace(/^there is no param/, "there is no symbol"));
    }
  }

  private partOf(node: Expression): Part {
    if (node.type === "param") {
      const facts = findSymbol(this.topic, node.name);
      if (facts) {
        const amount = { ...bare(1), dimension: KINDS[facts.kind].dimension };
        return { amount, term: symbol(node.name) };
      }
    }
    const operands = "left" in node ? [node.left, node.right] : "of" in node ? [node.of] : [];
    const [a, b] = operands.map((operand) => this.partOf(operand));
    if (operands.length === 0 || (!a.term && (operands.length === 1 || !b.term))) {
      return { amount: this.amountOf(node) };
    }
    if ("left" in node) return this.binary(node.type, a, b);
    if (node.type === "unit") {
      const amount = this.amountOf({ ...node, of: named("a") }, a.amount);
      return {
        amount,
        term: joined(a.term!, "*", this.termOf({ amount: { ...amount, value: node.unit.size } })),
      };
    }
    return this.call(node.type as "negate" | "sqrt" | "sin" | "cos" | "tan", a);
  }

  private call(type: "negate" | "sqrt" | "sin" | "cos" | "tan", { amount, term }: Part): Part {
    if (type !== "negate" && type !== "sqrt" && isBare(amount)) {
      throw this.fault(`has a plain number in ${type}. Use an angle.`);
    }
    const result = this.amountOf({ type, of: named("a") }, { ...amount, value: 1 });
    return { amount: result, term: { type, of: term! } };
  }

  private binary(type: "+" | "-" | "*" | "/" | "^", first: Part, second: Part): Part {
    const isSum = type === "+" || type === "-";
    const [a, b] = isSum ? this.alike(first, second, "adds") : [first, second];
    if (type === "^" && b.term && !isBare(a.amount)) {
      throw this.fault(`raises ${nounOf(a.amount)} to an unknown power. Use a plain number.`);
    }
    const [left, right] = [a, b].map(({ amount, term }) =>
      term ? { ...amount, value: 1 } : amount,
    );
    const amount = this.amountOf({ type, left: named("a"), right: named("b") }, left, right);
    return { amount, term: joined(this.termOf(a), type, this.termOf(b)) };
  }

  /** Two parts of one dimension. A bare number beside a length or an angle takes the usual unit. */
  private alike(a: Part, b: Part, verb: string): Part[] {
    const fitted = (part: Part, dimension: Dimension): Part => {
      const amount = part.term
        ? undefined
        : withDefaultUnit(part.amount, dimension, this.field.scene);
      return amount ? { amount } : part;
    };
    const pair = [fitted(a, b.amount.dimension), fitted(b, a.amount.dimension)];
    if (sameDimension(pair[0].amount.dimension, pair[1].amount.dimension)) return pair;
    throw this.fault(
      `${verb} ${nounOf(a.amount)} and ${nounOf(b.amount)}. Give both a unit of one kind.`,
    );
  }

  /** With operands, they stand for the params a and b. */
  private amountOf(expression: Expression, ...operands: Amount[]): Amount {
    const { scene } = this.field;
    const params = new Map(operands.map((amount, k) => ["ab"[k], amount]));
    const formula = { ...parseFormula(0), text: this.text, expression };
    return evaluate(formula, operands.length > 0 ? { ...scene, params } : scene);
  }

  private termOf({ amount, term }: Part): Term {
    if (term) return term;
    const value = amount.sense ? Math.abs(amount.value) : amount.value;
    if (isBare(amount)) return value === Math.PI ? PI : constant(value);
    const kind = kindOf(amount.dimension);
    const usual =
      kind === "length" ? this.field.scene.lengthUnit : kind === "angle" ? "°" : undefined;
    const unit = amount.unit ?? usual ?? (kind && KINDS[kind].si);
    if (unit === undefined) return constant(value);
    return { type: "number", value, text: plain(value / sizeOf(unit), 7), unit };
  }

  private fault(predicate: string): LinkworkError {
    return new LinkworkError(`${quoted(this.text)} ${predicate}`);
  }
}

/** One of the user's own equations, with its units checked. */
export function readEquation(topic: Topic, text: string, index: number, field: Field): Relation {
  const equation = field.locate(() => new EquationReader(topic, text, field).read());
  return { id: `equation${index + 1}`, law: "Given", equation, line: field.line };
}
