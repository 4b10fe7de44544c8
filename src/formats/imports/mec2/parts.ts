import { TURN } from "../../../math/angle";
import type { Vector } from "../../../math/vector";
import { childOf, type Tree } from "../../../scene/tree";
import { LinkworkError } from "../../../text/error";
import { quoted, unknownName } from "../../../text/nearest";
import { checkCount, numberIn, plainName } from "../reading";

export interface Node {
  readonly id: string;
  /** Constraints move it as they are measured. */
  at: Vector;
  readonly base: boolean;
  readonly line: number;
}

/** What a constraint does to the length or to the direction of p1→p2. */
export interface Rule {
  readonly type: "free" | "const" | "drive";
  /** `r0` or `w0`. */
  readonly start: number | undefined;
  readonly ref: string | undefined;
  /** A drive's, in units or radians a second. */
  readonly speed: number;
  /** The keys of a drive that a steady speed cannot follow. */
  readonly unused: readonly string[];
}

export interface Constraint {
  readonly id: string;
  readonly p1: Node;
  readonly p2: Node;
  readonly len: Rule;
  readonly ori: Rule;
  readonly line: number;
}

const TYPES = ["free", "const", "drive"] as const;

const RULES = {
  len: { start: "r0", range: "Dr", fullRange: 100 },
  ori: { start: "w0", range: "Dw", fullRange: TURN },
} as const;

/** An object of the file, and what a message calls it. */
export class Part {
  constructor(
    readonly tree: Tree,
    readonly name: string,
  ) {
    if (!(tree.value instanceof Map)) throw this.fault("must be an object in { }.");
  }

  /** JSON's null is the same as leaving a key out. */
  get(key: string): Tree | undefined {
    const child = childOf(this.tree, key);
    return child?.value === null ? undefined : child;
  }

  /** Whether it has the key, with something other than false, 0 or an empty list. */
  uses(key: string): boolean {
    const value = this.get(key)?.value;
    return Array.isArray(value) ? value.length > 0 : Boolean(value);
  }

  text(key: string): string | undefined {
    const value = this.get(key)?.value;
    if (typeof value === "object") throw this.fault(`needs a plain value for "${key}".`, key);
    return value === undefined ? undefined : plainName(String(value));
  }

  number(key: string): number | undefined {
    const text = this.text(key);
    if (text === undefined || numberIn(text) !== undefined) return numberIn(text);
    throw this.fault(`has ${quoted(text)} for "${key}". Write a number.`, key);
  }

  fault(what: string, key = ""): LinkworkError {
    return new LinkworkError(`${this.name} ${what}`, (this.get(key) ?? this.tree).line);
  }

  /** The objects in one of its lists, by their ids. */
  list(key: string, noun: string): Map<string, Part> {
    const items = this.get(key)?.value ?? [];
    if (!Array.isArray(items)) throw this.fault(`needs a list in [ ] for "${key}".`, key);
    checkCount(items, this.tree.line);
    const parts = new Map<string, Part>();
    for (const [i, item] of items.entries()) {
      const numbered = new Part(item, `${noun} ${i + 1}`);
      const id = numbered.text("id");
      if (!id) throw numbered.fault('has no "id". Give it one.');
      if (parts.has(id))
        throw numbered.fault(`has the id ${quoted(id)}, which is taken. Give it another.`);
      parts.set(id, new Part(item, `${noun} ${quoted(id)}`));
    }
    return parts;
  }
}

export const readNode = (id: string, node: Part): Node => ({
  id,
  at: [node.number("x") ?? 0, node.number("y") ?? 0],
  base: node.uses("base"),
  line: node.tree.line,
});

function readRule(constraint: Part, key: "len" | "ori"): Rule {
  const tree = constraint.get(key) ?? { line: constraint.tree.line, value: new Map() };
  const rule = new Part(tree, `"${key}" of ${constraint.name}`);
  const written = rule.text("type") ?? "free";
  const type = TYPES.find((each) => each === written);
  if (!type) throw rule.fault(`has the type ${quoted(written)}. Use free, const or drive.`, "type");

  const func = rule.text("func") ?? "linear";
  if (func !== "linear") {
    throw rule.fault(
      `has "func": ${quoted(func)}, which cannot be imported, because a driver keeps a steady speed. Use "linear".`,
      "func",
    );
  }
  for (const gearing of ["ratio", "reftype"]) {
    if (!rule.get(gearing)) continue;
    throw rule.fault(
      `has "${gearing}", which cannot be imported. Remove it, and couple the two with gears or a belt in the scene.`,
      gearing,
    );
  }
  const ref = rule.text("ref");
  if (ref !== undefined && key === "len")
    throw rule.fault(
      'has "ref", and a length that follows another cannot be imported. Give it a length of its own.',
      "ref",
    );
  if (ref !== undefined && type === "drive")
    throw rule.fault(
      'is a drive with "ref": a motor between two moving links, which cannot be imported. Remove "ref" to drive it relative to the ground.',
      "ref",
    );

  const { start, range, fullRange } = RULES[key];
  return {
    type,
    ref,
    start: rule.number(start),
    // mec2 takes its defaults for 0 as well.
    speed: (rule.number(range) || fullRange) / (rule.number("Dt") || 1),
    unused: ["repeat", "bounce", "t0", "input"].filter((each) => rule.uses(each)),
  };
}

export function readConstraint(
  id: string,
  constraint: Part,
  nodes: ReadonlyMap<string, Node>,
): Constraint {
  const [p1, p2] = ["p1", "p2"].map((key) => {
    const name = constraint.text(key);
    if (name === undefined) throw constraint.fault(`has no "${key}". Name a node.`);
    const node = nodes.get(name);
    if (node) return node;
    throw new LinkworkError(unknownName("node", name, nodes.keys()), constraint.get(key)!.line);
  });
  if (p1 === p2) throw constraint.fault(`joins ${quoted(p1.id)} to itself. Name two nodes.`);
  return {
    id,
    p1,
    p2,
    len: readRule(constraint, "len"),
    ori: readRule(constraint, "ori"),
    line: constraint.tree.line,
  };
}
