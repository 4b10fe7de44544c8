import { Composer, CST, Lexer, LineCounter, Parser, type ParsedNode, type YAMLError } from "yaml";
import { LinkworkError } from "../text/error";
import { fileTooLarge, MOST_BODIES, MOST_BYTES, MOST_DEPTH, MOST_VALUES } from "./limits";

/** The one YAML document of a file, before any meaning is given to it. */
export interface Syntax {
  readonly contents: ParsedNode | null;
  /** The text to which the nodes' ranges refer. Its lines are the file's lines. */
  readonly source: string;
  readonly lineOf: (offset: number) => number;
}

export const tooDeep = (line: number): LinkworkError =>
  new LinkworkError(
    `the file nests deeper than the limit of ${MOST_DEPTH} levels. Check its brackets and indentation.`,
    line,
  );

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

function checkIsText(text: string): void {
  if (text.length > MOST_BYTES || new TextEncoder().encode(text).length > MOST_BYTES)
    throw fileTooLarge();
  if (text.includes("\0")) {
    throw new LinkworkError("the file is not UTF-8 text. Save it as plain text in UTF-8.", 1);
  }
}

/** YAML indents with spaces only; editors put in tabs, and web pages no-break spaces. */
const withPlainSpacing = (text: string): string =>
  text
    .replace(/^\ufeff+/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/[\u00a0\u202f]/g, " ")
    .replace(/^[ \t]+/gm, (indent) => indent.replaceAll("\t", "  "));

/** Blanks a Markdown fence around the text, and the // comment lines that editors allow in JSON. */
function withoutWrapping(text: string): string {
  const unfenced = /^\s*```/.test(text) ? text.replace(/^```.*/gm, "") : text;
  return /^\s*(?:\{|\/\/)/.test(unfenced) ? unfenced.replace(/^ *\/\/.*/gm, "") : unfenced;
}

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

/** The parser is fed by hand, because the composer recurses and must never see deep nesting. */
function* tokensOf(source: string, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  const watch = new Watch();
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(source)) {
    const line = lines.lineStarts.length;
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

function explain(error: YAMLError, hadTabs: boolean): string {
  const indentation = hadTabs
    ? "Indent with spaces in place of tabs, and line up the entries of a section."
    : "Line up the entries of a section.";
  switch (error.code) {
    case "BAD_INDENT":
    case "TAB_AS_INDENT":
      return `this line is not indented like its neighbours. ${indentation}`;
    case "BLOCK_AS_IMPLICIT_KEY":
      return `a second "key:" follows a value here. Put text that holds a colon in quotes. ${indentation}`;
    case "MULTILINE_IMPLICIT_KEY":
      return `this line is not of the form "key: value". Put a colon and a space after the key. ${indentation}`;
    default:
      return `this is not valid YAML or JSON (${error.message.slice(0, 120)}). Check the quotes, commas and indentation here.`;
  }
}

/** Parses YAML or JSON within the limits on size and depth. */
export function parseSyntax(text: string): Syntax {
  checkIsText(text);
  const source = withoutWrapping(withPlainSpacing(text));
  const lines = new LineCounter();
  const lineOf = (offset: number): number => lines.linePos(offset).line;

  // The library's own check for repeated keys is quadratic.
  const composer = new Composer({
    uniqueKeys: false,
    schema: "core",
    merge: false,
    resolveKnownTags: false,
  });
  const found: ParsedNode[] = [];
  for (const document of composer.compose(tokensOf(source, lines), true, source.length)) {
    const error = document.errors.at(0);
    if (error) throw new LinkworkError(explain(error, /^ *\t/m.test(text)), lineOf(error.pos[0]));

    const { contents } = document;
    if (!contents || contents.range[0] === contents.range[1]) continue;
    if (found.length > 0) {
      throw new LinkworkError(
        'a second document starts here. Remove the "---", or give each scene its own file.',
        lineOf(document.range[0]),
      );
    }
    found.push(contents);
  }
  return { contents: found.at(0) ?? null, source, lineOf };
}
