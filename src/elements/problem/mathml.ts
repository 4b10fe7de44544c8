import { GREEK } from "../../problems/letters";

/** A MathML element as data. */
export interface MathNode {
  readonly tag: string;
  readonly content: readonly MathNode[] | string;
  readonly attributes?: Readonly<Record<string, string>>;
}

const OPERATORS = new Map(Object.entries({ "+": "+", "-": "−", "\\times": "×" }));
const FUNCTIONS = ["\\sin", "\\cos", "\\tan", "\\ln"];
const TIGHT = { lspace: "0", rspace: "0" };

/** A command with its plain text, any other command, a number, or one character. */
const TOKEN = /\\(?:text|mathit)\{[^}]*\}|\\[a-z]+|\\.|\d+(?:\.\d+)?|\S/gu;

const row = (content: readonly MathNode[]): MathNode => ({ tag: "mrow", content });

const space = (width: string): MathNode => ({ tag: "mspace", content: "", attributes: { width } });

const THIN_SPACE = space("0.1667em");

const isBinary = (node: MathNode | undefined): boolean => node?.tag === "mo" && !node.attributes;

/** Reads the little TeX that src/problems/working/notation.ts writes. */
class Reader {
  private readonly tokens: string[];

  constructor(tex: string) {
    this.tokens = tex.match(TOKEN) ?? [];
  }

  /** Everything up to a closing token, which is dropped, or else up to the end. */
  sequence(closer?: string): MathNode[] {
    const nodes: MathNode[] = [];
    while (this.tokens.length > 0 && this.tokens[0] !== closer) {
      const isFunction = FUNCTIONS.includes(this.tokens[0]);
      const last = nodes.at(-1);
      const isFirst = last === undefined || isBinary(last);
      const node = this.scripted();
      if (isFunction && !isFirst && last !== THIN_SPACE) nodes.push(THIN_SPACE);
      // A sign with nothing before it belongs to what follows.
      nodes.push(isFirst && isBinary(node) ? { ...node, attributes: TIGHT } : node);
      if (isFunction && !["(", "\\left"].includes(this.tokens[0])) nodes.push(THIN_SPACE);
    }
    this.tokens.shift();
    return nodes;
  }

  private scripted(): MathNode {
    let node = this.atom();
    while (["_", "^", "'"].includes(this.tokens[0])) {
      const mark = this.tokens.shift();
      const script = mark === "'" ? { tag: "mo", content: "′", attributes: TIGHT } : this.atom();
      node = { tag: mark === "_" ? "msub" : "msup", content: [node, script] };
    }
    return node;
  }

  private atom(): MathNode {
    const token = this.tokens.shift() ?? "";
    switch (token) {
      case "{": {
        const nodes = this.sequence("}");
        return nodes.length === 1 ? nodes[0] : row(nodes);
      }
      case "(":
        return row([bracket("(", false), ...this.sequence(")"), bracket(")", false)]);
      case "\\left": {
        const opening = bracket(this.tokens.shift()!, true);
        return row([opening, ...this.sequence("\\right"), bracket(this.tokens.shift()!, true)]);
      }
      case "\\frac":
        return { tag: "mfrac", content: [this.atom(), this.atom()] };
      case "\\sqrt":
        return { tag: "msqrt", content: [this.atom()] };
      default:
        return leaf(token);
    }
  }
}

const bracket = (content: string, stretchy: boolean): MathNode => ({
  tag: "mo",
  content,
  attributes: { stretchy: String(stretchy) },
});

function leaf(token: string): MathNode {
  const words = /^\\(text|mathit)\{(.*)\}$/.exec(token);
  if (words?.[1] === "text") return { tag: "mtext", content: words[2].replace("\\%", "%") };
  // MathML slants a letter only when it stands alone.
  if (words) return row(Array.from(words[2], (content) => ({ tag: "mi", content })));
  if (token === "\\,") return THIN_SPACE;
  if (token === "\\%") return { tag: "mtext", content: "%" };
  if (/^\d/.test(token)) return { tag: "mn", content: token };
  if (OPERATORS.has(token)) return { tag: "mo", content: OPERATORS.get(token)! };
  const name = token.replace("\\", "");
  return { tag: "mi", content: GREEK.get(name) ?? name };
}

const EQUALS: MathNode = {
  tag: "mo",
  content: "=",
  attributes: { lspace: "0.2778em", rspace: "0.2778em" },
};

/** A formula in rows that end with its outermost operators, so that it can wrap after them. */
export function mathOf(tex: string, { afterEquals = false } = {}): MathNode {
  const rows: MathNode[][] = [afterEquals ? [EQUALS] : []];
  for (const node of new Reader(tex).sequence()) {
    // At the end of a row, an operator would otherwise be spaced as a postfix.
    rows.at(-1)!.push(isBinary(node) ? { ...node, attributes: { form: "infix" } } : node);
    if (isBinary(node)) rows.push([]);
  }
  return { tag: "math", content: rows.map(row) };
}
