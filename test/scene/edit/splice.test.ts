import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { removeAt, renameAt, setAt, valueAt, type Plain } from "../../../src/scene/edit/splice";
import type { Path } from "../../../src/scene/tree";

const BLOCK = `# c1
linkwork: 1 # c2
description: >-
  Two lines # of text
  here.
params: # c3
ground: {} # c4
points:
  # c5
  B: [1, 2] # c6
  C:
    - 3 # c7
    - 4

links:
  AB: { points: [A, B], length: 40 }
  BC:
    points: [
      B, # c8
      C,
    ]
    length: 50
drivers:
- body: AB # c9
  speed: 1 rpm
- { body: BC }
# c10
`;

const DATA = { linkwork: 1, points: { B: [1, 2], C: [3, 4] }, drivers: [{ body: "AB" }] };

const FILES = {
  block: BLOCK,
  crlf: `\ufeff${BLOCK.replaceAll("\n", "\r\n")}`,
  tabs: "linkwork: 1\npoints:\n\tB: [1, 2] # c1\n\tC:\n\t\tlink: AB",
  fenced: `\`\`\`yaml\n${BLOCK}\`\`\`\n`,
  aliases: "points:\n  B: &b [1, 2] # c1\n  C: *b\nground: { A: *b }\n",
  json: JSON.stringify(DATA, null, 2),
  packed: JSON.stringify(DATA),
  commented: JSON.stringify(DATA, null, "\t").replace('\t\t"C"', '\t\t// c1\n\t\t"C"'),
};

describe("a splice", () => {
  it("changes only the value", () => {
    expect(setAt(BLOCK, ["links", "AB", "length"], "2 * crank")).toBe(
      BLOCK.replace("length: 40", "length: 2 * crank"),
    );
    expect(renameAt(BLOCK, ["points", "B"], "a: b")).toBe(BLOCK.replace("B: [1", '"a: b": [1'));
  });

  it("writes a scene from nothing as a person would, with its sections in order", () => {
    let text = setAt("", ["linkwork"], 1);
    text = setAt(text, ["drivers", 0], { body: "AB", speed: "60 rpm cw" });
    text = setAt(text, ["traces"], ["B"]);
    text = setAt(text, ["ground", "A"], [0, -5]);
    expect(text).toBe(
      "linkwork: 1\nground:\n  A: [0, -5]\ndrivers:\n  - { body: AB, speed: 60 rpm cw }\ntraces: [B]\n",
    );
  });

  it("fills an empty section under its comment", () => {
    expect(setAt(BLOCK, ["ground", "A"], [0, 0])).toContain("ground: # c4\n  A: [0, 0]\npoints:");
  });

  it("keeps the comment of an entry that it removes", () => {
    expect(removeAt(BLOCK, ["points", "B"])).toBe(BLOCK.replace("B: [1, 2] # c6", "# c6"));
    expect(removeAt(BLOCK, ["points", "Z"])).toBe(BLOCK);
  });
});

function pathsIn(value: unknown, path: Path = []): Path[] {
  const entries = value instanceof Map || Array.isArray(value) ? [...value.entries()] : [];
  return entries.flatMap(([key, item]) => [[...path, key], ...pathsIn(item, [...path, key])]);
}

/** The same edit, made on data. `undefined` removes. */
function edited(data: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  if (typeof key === "number") {
    const list = Array.isArray(data) ? [...data] : [];
    list[key] = edited(list[key], rest, value);
    return list.filter((item) => item !== undefined);
  }
  const map = new Map(data instanceof Map ? data : []);
  map.set(key, edited(map.get(key), rest, value));
  return new Map([...map].filter(([, item]) => item !== undefined));
}

const name = fc.oneof(
  fc.constantFrom("__proto__", "true", "12", "1e3", "a: b", "# x", "B'", "é\u00a0x", "a\nb", "-"),
  fc.string({ minLength: 1, maxLength: 4 }),
);
const single = fc.oneof(name, fc.integer(), fc.boolean(), fc.constantFrom(0.25, 1e-7));
const list = fc.array(single, { maxLength: 3 });
const map = fc.array(fc.tuple(name, fc.oneof(single, list)), { maxLength: 3 });
const value = fc.oneof(
  single,
  list,
  map.map((entries) => new Map<string, Plain>(entries)),
);
const edit = fc.record({ pick: fc.nat(), how: fc.nat(3), name, value });

it.each(Object.entries(FILES))(
  "random splices of a %s file match the same on data",
  (kind, file) => {
    const commentsOf = (text: string): string[] => (text.match(/(?:#|\/\/) c\d+/g) ?? []).sort();
    const check = fc.property(fc.array(edit, { minLength: 3, maxLength: 6 }), (edits) => {
      let text = file;
      for (const { pick, how, name, value } of edits) {
        const data = valueAt(text, []);
        const paths = pathsIn(data);
        if (!(data instanceof Map) || data.size < 2) return;
        const old = paths[pick % paths.length];
        const there = valueAt(text, old);
        const inner = [...old, Array.isArray(there) ? there.length : name];
        const path = [old, old, inner, [name]][how];
        text = how === 0 ? removeAt(text, path) : setAt(text, path, value);
        expect(valueAt(text, [])).toEqual(edited(data, path, how === 0 ? undefined : value));
      }
      expect(commentsOf(text)).toEqual(commentsOf(file));
      if (kind === "crlf") expect(text).not.toMatch(/[^\r]\n/);
      if (kind === "json" || kind === "packed") expect(() => JSON.parse(text)).not.toThrow();
    });
    fc.assert(check, { seed: 8, numRuns: 50 });
  },
);
