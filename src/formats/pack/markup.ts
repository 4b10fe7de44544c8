import { ELEMENT_FOR, type FileKind } from "../file-kind";
import { viewOf, type Shared } from "../share-link";

const ENTITIES: Record<string, string> = { "<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;" };

/** Text for HTML or XML. What XML forbids, and what a terminal would obey, becomes a space. */
export const escaped = (text: string): string =>
  text
    .replace(/[<>&"]/g, (character) => ENTITIES[character])
    .replace(/[^\P{Cc}\n]|[\p{Cs}\uFFFE\uFFFF]/gu, " ");

/** Each with a space before it. An empty value is kept, since `show=""` has a meaning. */
export const attributesOf = (values: Readonly<Record<string, string | undefined>>): string =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escaped(value)}"`))
    .join("");

/** A file and its view, as one element of a page. */
export interface Placed extends Shared {
  readonly kind: FileKind;
  /** Its name, if Linkwork ships with it. */
  readonly bundled?: string;
}

/**
 * What a `<script>` cannot hold as it is: markup that moves its end, characters that a page
 * changes, and an indented first line, which an element would take for the page's own margin.
 */
const UNFIT_FOR_SCRIPT = /<(?:!--|\/?script)|[^\P{Cc}\t\r\n]|^\s*[ \t]\S/iu;

const dataAddress = (text: string): string =>
  `data:text/yaml;charset=utf-8,${encodeURIComponent(text.replace(/\p{Cs}/gu, "\uFFFD"))}`;

/** The element that shows a file, with the file inside it where it can be read and changed. */
export function elementMarkup(placed: Placed): string {
  const { kind, text, bundled, at } = placed;
  const tag = ELEMENT_FOR[kind];
  // As in the lab's links, a mechanism that is given a pose stands still in it.
  const view = attributesOf({ ...viewOf(placed) }) + (at === undefined ? "" : " paused");
  if (bundled !== undefined) return `<${tag}${attributesOf({ scene: bundled })}${view}></${tag}>`;
  if (UNFIT_FOR_SCRIPT.test(text)) return `<${tag}${view} src="${dataAddress(text)}"></${tag}>`;
  return `<${tag}${view}>\n<script type="text/yaml">\n${text.trimEnd()}\n</script>\n</${tag}>`;
}
