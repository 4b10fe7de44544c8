import { Composer, LineCounter, type ParsedNode, type YAMLError } from "yaml";
import { LinkworkError } from "../text/error";
import { fileTooLarge, MOST_BYTES } from "./limits";
import { lookalikeIn } from "./lookalikes";
import { tokensOf } from "./tokens";

/** The one YAML document of a file, before any meaning is given to it. */
export interface Syntax {
  readonly contents: ParsedNode | null;
  /** The text to which the nodes' ranges refer. Its lines are the file's lines. */
  readonly source: string;
  readonly lineOf: (offset: number) => number;
}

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

function lineFinder(source: string): Syntax["lineOf"] {
  const lines = new LineCounter();
  lines.addNewLine(0);
  for (let end = source.indexOf("\n"); end >= 0; end = source.indexOf("\n", end + 1))
    lines.addNewLine(end + 1);
  return (offset) => lines.linePos(offset).line;
}

type Complaint = (place: unknown, code: string, message: string, isWarning?: boolean) => void;

/** Left alone, the library makes an Error for every fault and warning, and a file can hold 500,000. */
function impatientComposer(refusal: (error: YAMLError) => LinkworkError): Composer {
  // Its own check for repeated keys is quadratic.
  const composer = new Composer({
    uniqueKeys: false,
    schema: "core",
    merge: false,
    resolveKnownTags: false,
  });
  const note = Reflect.get(composer, "onError") as Complaint;
  const onError: Complaint = (place, code, message, isWarning) => {
    if (isWarning) return;
    note(place, code, message);
    throw refusal(composer.streamInfo().errors[0]);
  };
  return Object.assign<Composer, object>(composer, { onError });
}

/** Parses YAML or JSON within the limits on size and depth. */
export function parseSyntax(text: string): Syntax {
  checkIsText(text);
  const source = withoutWrapping(withPlainSpacing(text));
  const lineOf = lineFinder(source);
  const refusal = (error: YAMLError): LinkworkError => {
    const line = lineOf(error.pos[0]);
    const lookalike = lookalikeIn(source.split("\n", line)[line - 1]);
    return new LinkworkError(lookalike ?? explain(error, /^ *\t/m.test(text)), line);
  };

  const found: ParsedNode[] = [];
  const composer = impatientComposer(refusal);
  for (const document of composer.compose(tokensOf(source, lineOf), true, source.length)) {
    if (document.errors.length > 0) throw refusal(document.errors[0]);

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
