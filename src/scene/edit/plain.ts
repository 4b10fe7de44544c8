import { parse } from "yaml";
import { LinkworkError } from "../../text/error";
import type { Tree } from "../tree";

/** What can be written into a file. An entry that is `undefined` is left out. */
export type Plain =
  | string
  | number
  | boolean
  | null
  | readonly Plain[]
  | ReadonlyMap<string, Plain | undefined>
  | { readonly [key: string]: Plain | undefined };

export const isList = (value: Plain | undefined): value is readonly Plain[] => Array.isArray(value);

const isMap = (value: Plain): value is ReadonlyMap<string, Plain | undefined> =>
  value instanceof Map;

/** A list's items by position or a map's by name, and nothing for a single value. */
export function itemsOf(value: Plain): [key: string | number, value: Plain][] | undefined {
  if (value === null || typeof value !== "object") return undefined;
  if (isList(value)) return [...value.entries()];
  const entries: [string, Plain | undefined][] = isMap(value) ? [...value] : Object.entries(value);
  return entries.filter((entry): entry is [string, Plain] => entry[1] !== undefined);
}

export function plainOf({ value }: Tree): Plain {
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, plainOf(item)]));
  return Array.isArray(value) ? value.map(plainOf) : value;
}

/** Letters, digits and the signs of a quantity: nothing that means something to YAML. */
const HARMLESS = /^-?[\p{L}\p{N}_(](?:[\p{L}\p{N}_ .*/+^()°'·%-]*[\p{L}\p{N}_.)°'%])?$/u;

/** JSON leaves these as they are, but the reader would take them for spaces or refuse them. */
const UNSEEN = /[\u007f-\u00a0\u2028\u2029\u202f\ufeff]/g;

export function stringText(value: string, json: boolean): string {
  if (!json && HARMLESS.test(value) && parse(value) === value) return value;
  const escape = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(UNSEEN, escape);
}

/** A value on one line, as in `{ points: [A, B], length: 40 }`. */
export function inlineText(value: Plain, json: boolean): string {
  if (typeof value === "string") return stringText(value, json);
  if (typeof value === "number" && !Number.isFinite(value)) {
    throw new LinkworkError(`${value} cannot be written in a file. Give a finite number.`);
  }
  const items = itemsOf(value)?.map(([key, item]) => entryText(key, item, json));
  if (!items) return JSON.stringify(value);
  if (isList(value)) return `[${items.join(", ")}]`;
  return items.length === 0 ? "{}" : `{ ${items.join(", ")} }`;
}

/** `name: value`, or the value alone where the key is a place in a list. */
export function entryText(key: string | number, value: Plain, json: boolean): string {
  const text = inlineText(value, json);
  return typeof key === "number" ? text : `${stringText(key, json)}: ${text}`;
}

/** The same as a line of a block, where a list's item has a dash. */
export const blockLine = (key: string | number, value: Plain): string =>
  (typeof key === "number" ? "- " : "") + entryText(key, value, false);

/** The lines of a section, one for each entry. A list of names has none, since it fits on one. */
export function sectionLines(value: Plain): string[] {
  const items = itemsOf(value) ?? [];
  if (isList(value) && !value.some((item) => itemsOf(item))) return [];
  return items.map(([key, item]) => blockLine(key, item));
}
