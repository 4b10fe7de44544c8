import type { Scalar, Tree } from "../../scene/tree";

const KEY = String.raw`[A-Za-z\d][\w()/'.@-]{0,60}`;
const NUMBER = String.raw`-?\d[\d.e-]*`;
const PAIR = String.raw`\[ ?(${NUMBER}), ?(${NUMBER}) ?\]`;

const LINE = new RegExp(`^( *)(- )?(${KEY}):(?: +(\\S.*))?$`);
const WORDS = /^(?!(?:null|true|false)$)[+-]?\.?\w(?:[\w ./^+@-]*\w)?$/i;
const PLACE = new RegExp(`^${PAIR}$`);
const PLACES = new RegExp(`^\\{ ?${KEY}: ${PAIR}(?:, ${KEY}: ${PAIR}){0,200} ?\\}$`);
const NAMED_PLACE = new RegExp(`(${KEY}): ${PAIR}`, "g");

const DEEPEST = 8;

/** As in `parseTree`, a number stays text unless it prints back as typed. */
const scalarOf = (text: string): Scalar =>
  Number.isFinite(+text) && String(+text) === text ? +text : text;

function valueOf(text: string, line: number): Tree["value"] | undefined {
  if (WORDS.test(text)) return scalarOf(text);
  const placeOf = (parts: string[]): Tree[] =>
    parts.slice(-2).map((part) => ({ line, value: scalarOf(part) }));
  const place = PLACE.exec(text);
  if (place) return placeOf(place);
  if (!PLACES.test(text)) return undefined;
  const named = [...text.matchAll(NAMED_PLACE)];
  const places = new Map(named.map((parts) => [parts[1], { line, value: placeOf(parts) }]));
  return places.size === named.length ? places : undefined;
}

/**
 * What `parseTree` gives, many times sooner, for a list of students written in the plainest way:
 * `key: value` lines, with places as [x, y]. Anything else, and any fault, gives undefined.
 */
export function plainList(lines: readonly string[]): Tree | undefined {
  const entries: Tree[] = [];
  let open: { indent: number; fields: Map<string, Tree> }[] = [];
  /** The key on the line before, if it had no value. */
  let opening: { line: number; value: Tree["value"] } | undefined;

  for (const [k, text] of lines.entries()) {
    if (text === "") continue;
    const line = k + 1;
    const match: (string | undefined)[] = LINE.exec(text) ?? [];
    const [, spaces = "", dash = "", key, written] = match;
    const value = written === undefined ? null : valueOf(written, line);
    if (key === undefined || value === undefined) return undefined;

    const indent = spaces.length + dash.length;
    if (dash) {
      if (open.length > 0 && indent !== open[0].indent) return undefined;
      open = [{ indent, fields: new Map() }];
      entries.push({ line, value: open[0].fields });
    } else if (opening && indent > open.at(-1)!.indent) {
      opening.value = new Map();
      open.push({ indent, fields: opening.value });
    }
    while (open.length > 1 && indent < open.at(-1)!.indent) open.pop();

    const holder = open.at(-1);
    if (holder?.indent !== indent || holder.fields.has(key) || open.length > DEEPEST)
      return undefined;
    const tree = { line, value };
    holder.fields.set(key, tree);
    opening = written === undefined ? tree : undefined;
  }
  return entries.length > 0 ? { line: entries[0].line, value: entries } : undefined;
}
