import { isAlias, isMap, isScalar, isSeq, type ParsedNode, type YAMLMap } from "yaml";
import { LinkworkError } from "../text/error";
import { quoted } from "../text/nearest";
import { MOST_BYTES, MOST_DEPTH, MOST_VALUES, tooDeep } from "./limits";
import { parseSyntax, type Syntax } from "./syntax";
import type { Scalar, Tree } from "./tree";

/** A number stays text unless it prints back as typed, so that 01 and 1.10 can be names. */
function scalarOf(value: unknown, typed: string): Scalar {
  if (value === null || typeof value === "boolean") return value;
  return typeof value === "number" && String(value) === typed ? value : typed;
}

/** A long text counts as several values, so that aliases cannot multiply it past the size limit. */
const weightOf = (text: string): number => Math.max(1, (text.length * MOST_VALUES) / MOST_BYTES);

export type Anchors = Map<string, { tree: Tree; values: number; height: number }>;

class TreeBuilder {
  private values = 0;
  private deepest = 0;

  constructor(
    private readonly syntax: Syntax,
    private readonly anchors: Anchors,
  ) {}

  /** `depth` counts the lists and maps around the node. */
  build(node: ParsedNode | null, line: number, depth: number): Tree {
    if (node === null) return { line, value: null };
    if (isAlias(node)) return this.repeat(node.source, line, depth);

    const { values, deepest } = this;
    this.values += isScalar(node) ? weightOf(node.source) : 1;
    this.deepest = isScalar(node) ? depth : depth + 1;
    if (this.deepest > MOST_DEPTH) throw tooDeep(line);

    const tree = { line, value: this.valueOf(node, depth + 1) };
    if (node.anchor) {
      const height = this.deepest - depth;
      this.anchors.set(node.anchor, { tree, values: this.values - values, height });
    }
    this.deepest = Math.max(this.deepest, deepest);
    return tree;
  }

  private valueOf(node: ParsedNode, depth: number): Tree["value"] {
    if (isMap(node)) return this.entriesOf(node, depth);
    if (isSeq(node)) return node.items.map((item) => this.build(item, this.lineOf(item), depth));
    return isScalar(node) ? scalarOf(node.value, node.source) : null;
  }

  /** An alias shares its anchor's tree, but counts in full towards the limits. */
  private repeat(name: string, line: number, depth: number): Tree {
    const anchor = this.anchors.get(name);
    if (!anchor) {
      throw new LinkworkError(
        `the alias ${quoted(`*${name}`)} has no anchor before it. Add one, or put the text in quotes.`,
        line,
      );
    }
    this.values += anchor.values;
    if (this.values > MOST_VALUES) {
      throw new LinkworkError(
        `aliases multiply this file past the limit of 1 MB or ${MOST_VALUES.toLocaleString("en")} values. Use params for what repeats.`,
        line,
      );
    }
    this.deepest = Math.max(this.deepest, depth + anchor.height);
    if (this.deepest > MOST_DEPTH) throw tooDeep(line);
    return { line, value: anchor.tree.value };
  }

  private entriesOf(map: YAMLMap.Parsed, depth: number): Map<string, Tree> {
    const entries = new Map<string, Tree>();
    for (const { key, value } of map.items) {
      const line = this.lineOf(key);
      if (!isScalar(key) || key.source === "") {
        throw new LinkworkError("a key must be a plain name. Write one before the colon.", line);
      }
      if (value === null) this.checkLoneKey(key.source, key.range[0], line);

      const earlier = entries.get(key.source);
      if (earlier) {
        throw new LinkworkError(
          `${quoted(key.source)} is given twice, here and on line ${earlier.line}. Rename or remove one.`,
          line,
        );
      }
      entries.set(key.source, this.build(value, line, depth));
    }
    return entries;
  }

  /** Inside { }, YAML makes a key of the 5 in `length: 12,5`, and of the whole of `length:12`. */
  private checkLoneKey(key: string, offset: number, line: number): void {
    const before = this.syntax.source.slice(Math.max(0, offset - 20), offset);
    const wholePart = /[-−]?\d+,$/.exec(before)?.[0];
    if (wholePart && /^\d/.test(key)) {
      throw new LinkworkError(
        `inside { } a comma ends the value. Put the number in quotes, as ${quoted(wholePart + key)}, or write it without a comma.`,
        line,
      );
    }
    if (key.includes(":")) {
      throw new LinkworkError(`${quoted(key)} needs a space after its colon.`, line);
    }
  }

  private lineOf(node: ParsedNode): number {
    return this.syntax.lineOf(node.range[0]);
  }
}

/**
 * A YAML or JSON text as plain values with their lines. An empty file holds null. The parts of a
 * file that is read a part at a time share their `anchors`.
 */
export function parseTree(text: string, anchors: Anchors = new Map()): Tree {
  const syntax = parseSyntax(text);
  const line = syntax.contents ? syntax.lineOf(syntax.contents.range[0]) : 1;
  return new TreeBuilder(syntax, anchors).build(syntax.contents, line, 0);
}
