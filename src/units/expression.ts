import { LinkworkError } from "../text/error";
import { quoted, unknownName } from "../text/nearest";
import { splitSense, type Sense } from "./sense";
import { matchAt, numberAt, tidy } from "./typing";
import { unitAt, unknownUnit, type Kind, type Unit } from "./units";

const LONGEST = 500;
const DEEPEST = 32;

const FUNCTIONS = ["sqrt", "sin", "cos", "tan"] as const;

export type FunctionName = (typeof FUNCTIONS)[number];

export type Operator = "+" | "-" | "*" | "/" | "^";

export type Expression =
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "pi" }
  | { readonly type: "param"; readonly name: string }
  | { readonly type: "negate"; readonly of: Expression }
  | { readonly type: "unit"; readonly of: Expression; readonly unit: Unit }
  | { readonly type: FunctionName; readonly of: Expression }
  | { readonly type: Operator; readonly left: Expression; readonly right: Expression };

/** A quantity as it was written, not yet worked out. */
export interface Formula {
  readonly text: string;
  readonly expression: Expression;
  readonly sense: Sense | undefined;
  /** Whether it starts with a written + or −. */
  readonly signed: boolean;
  readonly params: ReadonlySet<string>;
}

export type ParamNames = Pick<ReadonlyMap<string, unknown>, "has" | "keys">;

const NAME = /[\p{L}_][\p{L}\p{M}\d_]*/uy;

export const isParamName = (word: string): boolean => matchAt(NAME, word, 0)?.[0] === word;

/**
 * sum     = product { (+ | -) product }
 * product = measure { (* | /) measure }
 * measure = signed [ unit ]
 * signed  = (+ | -) signed | operand [ ^ signed ]
 * operand = number [ pi ] | pi | param | [ function ] ( sum )
 */
class Parser {
  readonly used = new Set<string>();
  private at = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly params: ParamNames,
    private readonly kind: Kind | undefined,
  ) {}

  whole(): Expression {
    const expression = this.sum();
    if (this.at < this.text.length) throw this.unexpected("an operator or a unit");
    return expression;
  }

  private sum(): Expression {
    let left = this.product();
    for (let type = this.take("+", "-"); type; type = this.take("+", "-")) {
      left = { type, left, right: this.product() };
    }
    return left;
  }

  private product(): Expression {
    let left = this.measure();
    for (let type = this.take("*", "/"); type; type = this.take("*", "/")) {
      left = { type, left, right: this.measure() };
    }
    return left;
  }

  private measure(): Expression {
    const of = this.signed();
    this.skipSpace();
    const start = this.at;
    if (start === this.text.length || "+-*/)".includes(this.text[start])) return of;
    const found = unitAt(this.text, start, this.params);
    if (found) this.at = found.end;
    this.skipSpace();

    const stray = matchAt(NAME, this.text, this.at)?.[0];
    if (stray === undefined) return found ? { type: "unit", of, unit: found.unit } : of;
    if (this.params.has(stray)) throw this.unexpected("a * to multiply");
    // Only the unit of a lone number must be of the kind of the whole.
    const isLone = /^[-+]?[\d., ]+$/.test(this.text.slice(0, start));
    throw new LinkworkError(unknownUnit(stray, isLone ? this.kind : undefined));
  }

  private signed(): Expression {
    if (++this.depth > DEEPEST) {
      throw new LinkworkError(
        `an expression may nest at most ${DEEPEST} deep. Name a part as a param.`,
      );
    }
    const sign = this.take("+", "-");
    const of = sign ? this.signed() : this.power();
    this.depth--;
    return sign === "-" ? { type: "negate", of } : of;
  }

  private power(): Expression {
    const left = this.operand();
    return this.take("^") ? { type: "^", left, right: this.signed() } : left;
  }

  private operand(): Expression {
    if (this.take("(")) return this.bracketed();

    const number = numberAt(this.text, this.at);
    if (number) {
      this.at = number.end;
      const left = { type: "number", value: number.value } as const;
      return this.takePi() ? { type: "*", left, right: { type: "pi" } } : left;
    }

    if (this.takePi()) return { type: "pi" };
    const name = matchAt(NAME, this.text, this.at)?.[0];
    if (name === undefined) throw this.unexpected("a number");
    this.at += name.length;
    return this.named(name);
  }

  private named(name: string): Expression {
    const type = FUNCTIONS.find((known) => known === name.toLowerCase());
    if (type && this.take("(")) return { type, of: this.bracketed() };
    if (this.params.has(name)) {
      this.used.add(name);
      return { type: "param", name };
    }
    if (type) throw this.unexpected("an opening bracket");
    if (this.take("(")) throw new LinkworkError(unknownName("function", name, FUNCTIONS));

    const known = [...this.params.keys()];
    if (known.length > 0) throw new LinkworkError(unknownName("param", name, known));
    throw new LinkworkError(`${quoted(name)} is neither a number nor a param. Write a number.`);
  }

  private bracketed(): Expression {
    const inside = this.sum();
    if (!this.take(")")) throw this.unexpected("a closing bracket");
    return inside;
  }

  private takePi(): boolean {
    this.skipSpace();
    const name = matchAt(NAME, this.text, this.at)?.[0] ?? "";
    const isPi = /^(?:pi|π)$/i.test(name) && !this.params.has(name);
    if (isPi) this.at += name.length;
    return isPi;
  }

  private take<Sign extends string>(...signs: Sign[]): Sign | undefined {
    this.skipSpace();
    const sign = signs.find((candidate) => candidate === this.text[this.at]);
    if (sign) this.at++;
    return sign;
  }

  private skipSpace(): void {
    if (this.text[this.at] === " ") this.at++;
  }

  private unexpected(wanted: string): LinkworkError {
    const rest = this.text.slice(this.at);
    const place = rest === "" ? "at its end" : `at ${quoted(rest)}`;
    return new LinkworkError(`${quoted(this.text)} cannot be read: it needs ${wanted} ${place}.`);
  }
}

/** Reads the syntax of a quantity. Nothing in it is ever run as code. */
export function parseFormula(
  written: string | number,
  params: ParamNames = new Map(),
  kind?: Kind,
): Formula {
  if (typeof written === "number") {
    const expression = { type: "number", value: written } as const;
    const signed = written < 0;
    return { text: String(written), expression, sense: undefined, signed, params: new Set() };
  }
  if (written.length > LONGEST) {
    throw new LinkworkError(
      `an expression may have at most ${LONGEST} characters. Name a part as a param.`,
    );
  }

  const text = tidy(written);
  if (text === "") throw new LinkworkError("the value is empty. Write a number.");
  const { rest, sense } = params.has(text) ? { rest: text, sense: undefined } : splitSense(text);
  const parser = new Parser(rest, params, kind);
  const expression = parser.whole();
  return {
    text: written.trim(),
    expression,
    sense,
    signed: /^[-+]/.test(rest),
    params: parser.used,
  };
}
