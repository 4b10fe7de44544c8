import { CST, Lexer, Parser } from "yaml";
import { LinkworkError } from "../text/error";
import { MOST_BODIES, MOST_DEPTH, MOST_VALUES, tooDeep } from "./limits";

const CLOSERS: Readonly<Record<string, string>> = { "[": "]", "{": "}" };

const VALUE_STARTS: ReadonlySet<string | null> = new Set([
  "scalar",
  "single-quoted-scalar",
  "double-quoted-scalar",
  "alias",
  "flow-seq-start",
  "flow-map-start",
]);

const BLANKS: ReadonlySet<string | null> = new Set([null, "space", "newline", "comment"]);

/** Watches the lexemes go by, to stop early at a limit and to blame a bracket where it opens. */
class Watch {
  private readonly open: { bracket: string; line: number }[] = [];
  private values = 0;
  private marks = 0;
  private inScalar = false;

  see(lexeme: string, line: number): void {
    const type = this.inScalar ? null : CST.tokenType(lexeme);
    this.inScalar = type === "scalar";
    if (VALUE_STARTS.has(type)) this.values++;
    else if (!BLANKS.has(type)) this.marks++;
    if (Math.max(this.values, this.marks) > MOST_VALUES) {
      throw new LinkworkError(
        `the file holds more than ${MOST_VALUES.toLocaleString("en")} values or separators, far more than the limit of ${MOST_BODIES} bodies needs. Make it smaller.`,
        line,
      );
    }

    if (type === "flow-seq-start" || type === "flow-map-start") {
      this.open.push({ bracket: lexeme, line });
    } else if (type === "flow-seq-end" || type === "flow-map-end") {
      if (CLOSERS[this.open.at(-1)?.bracket ?? ""] !== lexeme) this.checkClosed();
      this.open.pop();
    } else if (type === "flow-error-end") {
      this.checkClosed();
    }
  }

  checkClosed(): void {
    const last = this.open.at(-1);
    if (!last) return;
    throw new LinkworkError(
      `the "${last.bracket}" on this line is not closed. Add its "${CLOSERS[last.bracket]}", and indent any lines between the two.`,
      last.line,
    );
  }
}

/**
 * The parser spends microseconds on each line, even one with nothing to read. In a file of very
 * many lines, a run of those becomes one blank line of the same length, so no offset changes.
 */
const withIdleLinesJoined = (source: string, lines: number): string =>
  lines <= MOST_VALUES
    ? source
    : source.replace(/(?:\n *(?:#[^\n]*)?(?=\n)){3,1000}/g, (run) => "\n".padEnd(run.length));

/** The parser is fed by hand, because the composer recurses and must never see deep nesting. */
export function* tokensOf(
  source: string,
  lineOf: (offset: number) => number,
): Generator<CST.Token> {
  const parser = new Parser();
  const watch = new Watch();
  for (const lexeme of new Lexer().lex(withIdleLinesJoined(source, lineOf(source.length)))) {
    const line = lineOf(parser.offset);
    watch.see(lexeme, line);
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === "error") return yield* parser.end();
    }
    // The stack also holds the document and the scalar in hand.
    if (parser.stack.length > MOST_DEPTH + 2) throw tooDeep(line);
  }
  watch.checkClosed();
  yield* parser.end();
}
