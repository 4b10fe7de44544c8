import { MOST_DEPTH, tooDeep } from "../../scene/limits";
import { parseTree, type Anchors } from "../../scene/parse-tree";
import type { Scalar, Tree } from "../../scene/tree";
import { LinkworkError } from "../../text/error";
import { plainList } from "./plain-yaml";

/** Some of a YAML or JSON file. Its lines count from the part's own start. */
export interface Part {
  readonly root: Tree;
  readonly linesBefore: number;
}

/** The YAML parser holds a hundred times the text, so a long list is given to it in parts. */
const PART_LENGTH = 20_000;

/** An indentation that this many lines share is that of the students, or of something in them. */
const MANY_LINES = 20;

const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}\n]|[^\s,:[\]{}"]+/g;

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** A long whole number is an id, and stays as it was written. */
const scalarOf = (token: string): Scalar =>
  /^\d{15,}$/.test(token) ? token : (JSON.parse(token) as Scalar);

/** Valid JSON, with the lines and the order of keys that `JSON.parse` would lose. */
function* jsonParts(text: string): Generator<Part> {
  const open: Tree[] = [];
  let key: { name: string; line: number } | undefined;
  let line = 1;
  for (const [token] of text.matchAll(JSON_TOKEN)) {
    const holder = open.at(-1)?.value;
    if (token === "\n") line++;
    else if (token === "]" || token === "}") {
      const root = open.pop()!;
      const outer = open.at(-1)?.value;
      // Each entry of the outermost list is let go of once it has been read.
      if (open.length === 1 && Array.isArray(outer))
        yield { root: { line, value: outer.splice(0) }, linesBefore: 0 };
      else if (open.length === 0) yield { root, linesBefore: 0 };
    } else if (holder instanceof Map && !key) key = { name: String(scalarOf(token)), line };
    else {
      const inner = token === "{" ? new Map<string, Tree>() : token === "[" ? [] : undefined;
      const tree = { line: key?.line ?? line, value: inner ?? scalarOf(token) };
      if (holder instanceof Map) holder.set(key!.name, tree);
      else if (Array.isArray(holder)) holder.push(tree);
      key = undefined;
      if (inner && open.push(tree) > MOST_DEPTH) throw tooDeep(line);
    }
  }
}

/** A line's indentation, and its dash if it starts an entry of a list. */
const leadOf = (line: string): string | undefined =>
  /^[ \t]*(?:-(?=\s|$)|(?=[^\s#\]}]))/.exec(line)?.[0];

const indentOf = (lead: string): number => lead.replace("-", "").length;

/** The lines at which a YAML text can be cut, leaving each student's entry whole. */
function cutsIn(lines: readonly string[]): number[] {
  const leads = lines.map(leadOf);
  const counts = new Map<string, number>();
  for (const lead of leads) if (lead !== undefined) counts.set(lead, (counts.get(lead) ?? 0) + 1);
  const common = [...counts].filter(([, count]) => count >= MANY_LINES);
  const indent = common.reduce((least, [lead]) => Math.min(least, indentOf(lead)), Infinity);
  const canCut = common.length > 0 && !/^\s*[[{]/.test(lines.find(leadOf) ?? lines[0]);

  const cuts = [0];
  let [length, current] = [0, ""];
  for (const [k, lead] of leads.entries()) {
    const isOuter = canCut && lead !== undefined && indentOf(lead) <= indent;
    const startsDocument = /^---\s*$/.test(lines[k]);
    if (startsDocument || (isOuter && (lead !== current || length > PART_LENGTH))) {
      cuts.push(k);
      [length, current] = [0, lead ?? ""];
    }
    length += lines[k].length;
  }
  return [...cuts, lines.length];
}

function* yamlParts(text: string): Generator<Part> {
  const lines = text.split("\n");
  const isOneDocument = !/\n---\s*\n/.test(text);
  const cuts = text.length < PART_LENGTH && isOneDocument ? [0, lines.length] : cutsIn(lines);
  const anchors: Anchors = new Map();
  for (const [k, linesBefore] of cuts.slice(0, -1).entries()) {
    try {
      const part = lines.slice(linesBefore, cuts[k + 1]);
      const root = plainList(part) ?? parseTree(part.join("\n"), anchors);
      yield { root, linesBefore };
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      const message = /limit of (?:1 MB|\d+ bodies)/.test(error.message)
        ? 'the answers from here on cannot be told apart. Write valid JSON, or YAML with each student starting a line with "- ".'
        : error.message;
      throw new LinkworkError(message, linesBefore + (error.line ?? 1));
    }
  }
}

/** A text of any length in YAML, JSON or JSON Lines, as parts that each hold whole students. */
export function partsOf(written: string): Iterable<Part> {
  const text = written.replace(/\r\n?/g, "\n").replace(/^(?:```| *\/\/).*/gm, "");
  const isJsonLines = (): boolean =>
    /^\s*\{/.test(text) && text.split("\n").every((line) => !line.trim() || isJson(line));
  return (/^\s*[[{]/.test(text) && isJson(text)) || isJsonLines()
    ? jsonParts(text)
    : yamlParts(text);
}
