import { parseTree } from "../parse-tree";
import { SCENE_SCHEMA } from "../schema";
import { childOf, type Path, type Tree } from "../tree";
import {
  blockLine,
  entryText,
  inlineText,
  isList,
  itemsOf,
  plainOf,
  sectionLines,
  stringText,
  type Plain,
} from "./plain";
import { Source, type Item, type Span, type Spot } from "./source";

export type { Plain };

// Each edit changes only the characters that it must, so a file keeps its layout and every comment.
// A text that is not valid YAML or JSON is refused with a LinkworkError.

/** The value at a path, with Maps for maps, or `undefined` if there is none. */
export function valueAt(text: string, path: Path): Plain | undefined {
  const tree = path.reduce<Tree | undefined>(
    (parent, key) => parent && childOf(parent, key),
    parseTree(text),
  );
  return tree && plainOf(tree);
}

/** Writes a value, and any parents that it lacks. A place past a list's end adds to the list. */
export function setAt(text: string, path: Path, value: Plain): string {
  const { source, trail } = follow(text, path);
  if (!source.root) return startFile(source, nested(path, value));

  const item = trail.at(-1);
  const spot = item?.value ?? source.root;
  const rest = path.slice(trail.length);
  const isSection = trail.length === 1 && source.root.block;
  if (rest.length > 0 && holds(spot, rest[0]) && spot.items.length > 0) {
    const key = spot.kind === "map" ? String(rest[0]) : rest[0];
    return addItem(source, spot, key, nested(rest.slice(1), value));
  }
  const whole = nested(rest, value);
  const isLaidOut = spot.block || source.lineEnd(spot.start) < spot.end;
  const items = itemsOf(whole) ?? [];
  if (isLaidOut && items.length > 0 && spot.kind === (isList(whole) ? "list" : "map")) {
    if (rest.length === 0) return setEach(source.text, path, spot, items);
  }
  if (!item) return source.replace(spot, inlineText(whole, source.json));
  return replaceValue(source, item, whole, isSection);
}

/** Takes out an entry, if it is there. Its comments stay. */
export function removeAt(text: string, path: Path): string {
  const { source, trail } = follow(text, path);
  const item = trail.at(-1);
  if (!source.root || !item || trail.length < path.length) return text;

  const owner = trail.at(-2);
  const parent = owner?.value ?? source.root;
  if (parent.items.length === 1 && (owner || !parent.block)) {
    return setAt(source.text, path.slice(0, -1), parent.kind === "list" ? [] : {});
  }
  return parent.block ? removeLines(source, parent, item) : removeInline(source, parent, item);
}

/** Gives a map's entry another key, where it stands. */
export function renameAt(text: string, path: Path, name: string): string {
  const { source, trail } = follow(text, path);
  const item = trail.at(-1);
  if (!item || trail.length < path.length || typeof item.key === "number") return text;
  return source.replace({ start: item.start, end: item.keyEnd }, stringText(name, source.json));
}

const holds = (spot: Spot, key: string | number): boolean =>
  spot.kind === "map" || (spot.kind === "list" && typeof key === "number");

const nested = (path: Path, value: Plain): Plain =>
  path.reduceRight<Plain>(
    (inner, key) => (typeof key === "number" ? [inner] : new Map([[key, inner]])),
    value,
  );

/** The entries along a path, as far as they exist. */
function follow(text: string, path: Path): { source: Source; trail: Item[] } {
  const source = new Source(text);
  const trail: Item[] = [];
  let spot = source.root;
  for (const key of path) {
    const wanted = spot?.kind === "map" ? String(key) : key;
    const item = spot?.items.find((each) => each.key === wanted);
    if (!item) break;
    trail.push(item);
    spot = item.value;
  }
  // An edit must change one place, so what an alias shares is first written out in full.
  const isShared = ({ kind, anchored }: Spot): boolean => kind === "alias" || anchored;
  const within = spot && trail.length === path.length ? spotsIn(spot) : [];
  const touched = [...trail.map(({ value }) => value), ...within.map((each) => each.spot)];
  const expanded = touched.some(isShared) ? withoutAliases(source) : text;
  return expanded === text ? { source, trail } : follow(expanded, path);
}

function spotsIn(spot: Spot, path: Path = []): { spot: Spot; path: Path }[] {
  return [
    { spot, path },
    ...spot.items.flatMap(({ key, value }) => spotsIn(value, [...path, key])),
  ];
}

function withoutAliases({ text, root, json }: Source): string {
  const aliases = spotsIn(root!).filter(({ spot }) => spot.kind === "alias");
  return aliases.reduceRight((edited, { spot, path }) => {
    const copy = inlineText(valueAt(text, path) ?? null, json);
    return edited.slice(0, spot.start) + copy + edited.slice(spot.end);
  }, text);
}

/** What follows a section's colon. */
function sectionText(value: Plain, indent: string): string {
  const lines = sectionLines(value).map((line) => `\n${indent}  ${line}`);
  return lines.length > 0 ? lines.join("") : ` ${inlineText(value, false)}`;
}

function startFile(source: Source, value: Plain): string {
  const { text } = source;
  const sections = (itemsOf(value) ?? []).map(
    ([key, item]) => `${stringText(String(key), false)}:${sectionText(item, "")}\n`,
  );
  return source.insert(text.length, (source.before(text.length) ? "\n" : "") + sections.join(""));
}

/** Sets a collection that runs over several lines entry by entry, so that the lines stay. */
function setEach(text: string, path: Path, old: Spot, items: [string | number, Plain][]): string {
  const keys = new Set(items.map(([key]) => key));
  const filled = items.reduce((edited, [key, item]) => setAt(edited, [...path, key], item), text);
  return old.items
    .filter(({ key }) => !keys.has(key))
    .reduceRight((edited, { key }) => removeAt(edited, [...path, key]), filled);
}

/** The blank that brings a new line's text under an offset. */
const indentTo = (source: Source, offset: number): string =>
  source.before(offset).replace(/\S/g, " ");

function replaceValue(source: Source, item: Item, value: Plain, isSection: boolean): string {
  const old = item.value;
  const isEmpty = old.start === old.end;
  if (isSection && old.items.length === 0 && sectionLines(value).length > 0) {
    // A comment after the colon stays on that line.
    const emptied = new Source(source.replace({ start: item.opened, end: old.end }, ""));
    const { start } = emptied.root!.items.find(({ key }) => key === item.key)!;
    return emptied.insert(emptied.lineEnd(start), sectionText(value, indentTo(emptied, start)));
  }
  const written = inlineText(value, source.json);
  if (!isEmpty && !old.block) return source.replace(old, written);
  const colon = item.opened === item.keyEnd ? ":" : "";
  return source.replace({ start: item.opened, end: old.end }, `${colon} ${written}`);
}

const SECTION_ORDER: readonly (string | number)[] = Object.keys(SCENE_SCHEMA.entries);

/** A new section goes where people look for it. Any other entry goes last. */
function itemBefore(source: Source, parent: Spot, key: string | number): Item {
  const earlier = SECTION_ORDER.slice(0, Math.max(0, SECTION_ORDER.indexOf(key)));
  const fitting = parent.items.findLast((item) => earlier.includes(item.key));
  return (parent === source.root ? fitting : undefined) ?? parent.items[parent.items.length - 1];
}

function addItem(source: Source, parent: Spot, key: string | number, value: Plain): string {
  const previous = itemBefore(source, parent, key);
  const indent = indentTo(source, previous.start);
  if (parent.block) {
    const line =
      parent === source.root && typeof key === "string"
        ? `${stringText(key, false)}:${sectionText(value, indent)}`
        : blockLine(key, value);
    return source.insert(source.lineEnd(previous.end), `\n${indent}${line}`);
  }
  const gap = source.before(previous.start).trim() === "" ? `\n${indent}` : " ";
  return source.insert(previous.end, `,${gap}${entryText(key, value, source.json)}`);
}

/** The whole lines of a span, if it shares them with nothing but a comment. */
function ownLines(source: Source, { start, end }: Span): Span | undefined {
  const last = source.lineEnd(end);
  const after = source.text.slice(end, last).trim();
  if (source.before(start).trim() !== "" || !/^(?:#|$)/.test(after)) return undefined;
  const mark = /^(?:\r\n?|\n|)/.exec(source.text.slice(last, last + 2))![0];
  return { start: source.lineStart(start), end: last + mark.length };
}

function removeLines(source: Source, parent: Spot, item: Item): string {
  // The first entry of a list's item shares its line with the dash, which the next one takes over.
  const next = parent.items.at(parent.items.indexOf(item) + 1);
  const span = ownLines(source, item) ?? { start: item.start, end: next?.start ?? item.end };
  return source.replace(span, "");
}

function removeInline(source: Source, parent: Spot, item: Item): string {
  const index = parent.items.indexOf(item);
  const next = parent.items.at(index + 1);
  if (next) {
    const withComma = { start: item.start, end: source.find(",", item.end)! + 1 };
    return source.replace(ownLines(source, withComma) ?? { ...withComma, end: next.start }, "");
  }
  const comma = source.find(",", parent.items[index - 1].end)!;
  const lines = ownLines(source, item);
  if (!lines) return source.replace({ start: comma, end: item.end }, "");
  const edited = source.replace(lines, "");
  return comma < lines.start ? edited.slice(0, comma) + edited.slice(comma + 1) : edited;
}
