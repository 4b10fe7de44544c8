import { CST, isAlias, isMap, isScalar, isSeq, Lexer, type ParsedNode } from "yaml";
import { parseSyntax } from "../syntax";

/** A stretch of the text, from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where a value is written. One that is left out has an empty span, just after its colon or dash. */
export interface Spot extends Span {
  readonly kind: "map" | "list" | "scalar" | "alias";
  /** Laid out by indentation, not within brackets. */
  readonly block: boolean;
  /** Whether it has an anchor, so that aliases may repeat it. */
  readonly anchored: boolean;
  readonly items: readonly Item[];
}

/** An entry of a map or list, from its key or dash to the end of its value. */
export interface Item extends Span {
  readonly key: string | number;
  readonly keyEnd: number;
  /** Just after its colon or dash. */
  readonly opened: number;
  readonly value: Spot;
}

const isBreak = (mark: string): boolean => mark === "\n" || mark === "\r";

/** A file's text, with the place of each value and comment in it. */
export class Source {
  readonly root: Spot | undefined;
  readonly comments: readonly Span[];
  readonly newline: string;
  readonly json: boolean;

  /** The parser reads a tidied copy with the same lines. This leads from its offsets to the text's. */
  private readonly inText: (offset: number) => number;

  constructor(readonly text: string) {
    const { contents, source, lineOf } = parseSyntax(text);
    const [lines, tidied] = [linesOf(text), linesOf(source)];
    this.inText = (offset) => {
      const index = lineOf(offset) - 1;
      return Math.max(lines[index].start, lines[index].end - (tidied[index].end - offset));
    };
    const blanked = lines.filter(
      ({ start, end }, i) => tidied[i].start === tidied[i].end && text.slice(start, end).trim(),
    );
    this.comments = [
      ...commentsIn(source).map(([start, end]) => this.spanOf(start, end)),
      ...blanked,
    ].sort((a, b) => a.start - b.start);
    this.newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    this.root = contents ? this.spotOf(contents, 0) : undefined;
    this.json = this.root !== undefined && !this.root.block && this.startsWithQuote(this.root);
  }

  lineStart(offset: number): number {
    let start = offset;
    while (start > 0 && !isBreak(this.text[start - 1]) && this.text[start - 1] !== "\ufeff")
      start--;
    return start;
  }

  lineEnd(offset: number): number {
    let end = offset;
    while (end < this.text.length && !isBreak(this.text[end])) end++;
    return end;
  }

  /** What lies on the line before an offset. */
  before(offset: number): string {
    return this.text.slice(this.lineStart(offset), offset);
  }

  /** Where a mark first stands between two offsets, outside any comment. */
  find(mark: string, from: number, to = this.text.length): number | undefined {
    for (let at = this.text.indexOf(mark, from); at >= 0 && at < to;) {
      const comment = this.comments.find(({ start, end }) => start <= at && at < end);
      if (!comment) return at;
      at = this.text.indexOf(mark, comment.end);
    }
    return undefined;
  }

  /** The text with a span replaced. Comments within it move to lines of their own, just above. */
  replace({ start, end }: Span, insert: string): string {
    const { text, newline } = this;
    const top = this.lineStart(start);
    const indent = /^[ \t]*/.exec(text.slice(top, this.lineEnd(top)))![0];
    const kept = this.comments
      .filter((comment) => comment.start >= start && comment.end <= end)
      .map((comment) => indent + text.slice(comment.start, comment.end).trim() + newline);
    const written = insert.replaceAll("\n", newline);
    return text.slice(0, top) + kept.join("") + text.slice(top, start) + written + text.slice(end);
  }

  insert(at: number, insert: string): string {
    return this.replace({ start: at, end: at }, insert);
  }

  private startsWithQuote({ items }: Spot): boolean {
    return items.length === 0 || this.text[items[0].start] === '"';
  }

  private spanOf(from: number, to: number): Span {
    const start = this.inText(from);
    return { start, end: start + this.text.slice(start, this.inText(to)).trimEnd().length };
  }

  private spotOf(node: ParsedNode | null, opened: number): Spot {
    const anchored = node?.anchor !== undefined;
    const single = { kind: "scalar", block: false, anchored, items: [] } as const;
    if (!node || node.range[0] === node.range[1]) return { ...single, start: opened, end: opened };
    const span = this.spanOf(node.range[0], node.range[1]);
    if (isAlias(node)) return { ...single, ...span, kind: "alias" };
    if (isScalar(node)) return { ...single, ...span };

    const block = !node.flow;
    const items: Item[] = [];
    if (isMap<ParsedNode, ParsedNode | null>(node)) {
      for (const { key, value } of node.items) items.push(this.entryOf(key, value));
    } else if (isSeq<ParsedNode>(node)) {
      for (const [key, item] of node.items.entries()) {
        const from = items.at(-1)?.end ?? span.start;
        const start = block ? this.find("-", from)! : this.inText(item.range[0]);
        const opened = block ? start + 1 : start;
        const value = this.spotOf(item, opened);
        items.push({ key, start, keyEnd: start, opened, value, end: value.end });
      }
    }
    const end = block ? items[items.length - 1].end : span.end;
    return { kind: isMap(node) ? "map" : "list", start: span.start, end, block, anchored, items };
  }

  private entryOf(keyNode: ParsedNode, node: ParsedNode | null): Item {
    const { start, end: keyEnd } = this.spanOf(keyNode.range[0], keyNode.range[1]);
    const opened = node ? this.find(":", keyEnd)! + 1 : keyEnd;
    const value = this.spotOf(node, opened);
    const key = isScalar(keyNode) ? keyNode.source : "";
    return { key, start, keyEnd, opened, value, end: value.end };
  }
}

function linesOf(text: string): Span[] {
  const lines: Span[] = [];
  let start = /^\ufeff*/.exec(text)![0].length;
  for (const { index, 0: mark } of text.matchAll(/\r\n?|\n/g)) {
    lines.push({ start, end: index });
    start = index + mark.length;
  }
  return [...lines, { start, end: text.length }];
}

/** The lexer's own signals, which are not part of the text. */
const SIGNALS: ReadonlySet<string> = new Set([CST.DOCUMENT, CST.FLOW_END, CST.SCALAR]);

function commentsIn(source: string): [start: number, end: number][] {
  if (!source.includes("#")) return [];
  const comments: [number, number][] = [];
  let offset = 0;
  let inScalar = false;
  for (const lexeme of new Lexer().lex(source)) {
    if (!inScalar && lexeme.startsWith("#")) comments.push([offset, offset + lexeme.length]);
    if (!SIGNALS.has(lexeme)) offset += lexeme.length;
    inScalar = lexeme === CST.SCALAR;
  }
  return comments;
}
