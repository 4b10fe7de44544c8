import { LinkworkError } from "../../../text/error";
import { quoted } from "../../../text/nearest";
import { checkCount } from "../reading";

/** A word, with the list in brackets after it if it has one: `ground`, `P[0, 0]`. */
export interface Term {
  readonly word: string;
  readonly items?: readonly Term[];
  readonly line: number;
}

/** M[J[color[(r, g, b)]]] is the deepest that there is. */
const DEEPEST = 4;

const CLOSERS = new Map([
  ["[", "]"],
  ["(", ")"],
]);

/** Comments run from `#[` to `#]`, or from `#` to the end of the line. Their line breaks stay. */
export function withoutComments(text: string): string {
  const lastClose = text.lastIndexOf("#]");
  const closed = lastClose < 0 ? 0 : lastClose + 2;
  const blank = (comment: string): string => comment.replace(/[^\n]/g, " ");
  // Past the last `#]` no block can close, and looking for one each time would be quadratic.
  const head = text.slice(0, closed).replace(/#\[[^]*?#\]|#[^\n]*/g, (comment, offset: number) =>
    // A line comment that holds the last `#]` goes on beyond it.
    offset + comment.length === closed && !comment.startsWith("#[") ? "#" : blank(comment),
  );
  return (head + text.slice(closed)).replace(/#[^\n]*/g, "");
}

class Parser {
  private readonly pattern = /\n|[[\](),]|[^\s[\](),]+/g;
  private token: string | undefined;
  private line = 1;

  constructor(private readonly text: string) {
    this.advance();
  }

  whole(): Term {
    const term = this.term(0);
    if (this.token === ",") this.advance();
    if (this.token !== undefined) throw this.unexpected("the end of the expression");
    return term;
  }

  private term(depth: number): Term {
    const { line } = this;
    const isWord = this.token !== undefined && !/^[[\](),]$/.test(this.token);
    if (!isWord && this.token !== "(") throw this.unexpected("a name or a number");
    const word = isWord ? this.advance()! : "";
    const closer = CLOSERS.get(this.token ?? "");
    if (closer === undefined) return { word, line };
    if (depth >= DEEPEST) throw this.unexpected("a comma");

    const items: Term[] = [];
    this.advance();
    while (this.token !== closer) {
      items.push(this.term(depth + 1));
      checkCount(items, this.line);
      if (this.token === ",") this.advance();
      else if (this.token !== closer) throw this.unexpected(`a comma or "${closer}"`);
    }
    this.advance();
    return { word, items, line };
  }

  /** Moves on, and gives the token that it leaves. */
  private advance(): string | undefined {
    const left = this.token;
    let breaks = 0;
    while ((this.token = this.pattern.exec(this.text)?.[0]) === "\n") breaks++;
    if (this.token !== undefined) this.line += breaks;
    return left;
  }

  private unexpected(wanted: string): LinkworkError {
    const found = this.token === undefined ? "stops" : `has ${quoted(this.token)}`;
    return new LinkworkError(
      `the Pyslvs expression ${found} where ${wanted} should be. Check its brackets and commas, or copy it again.`,
      this.line,
    );
  }
}

export const parseTerm = (text: string): Term => new Parser(withoutComments(text)).whole();
