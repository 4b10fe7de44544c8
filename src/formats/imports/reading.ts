import { MOST_BODIES } from "../../scene/limits";
import { LinkworkError } from "../../text/error";
import { MOST_JOINTS } from "./model";

/** A finite number in plain or scientific notation. */
export function numberIn(word: string | undefined): number | undefined {
  if (word === undefined || !/^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(word)) return;
  return Number.isFinite(Number(word)) ? Number(word) : undefined;
}

/** A name that a scene can hold and a terminal can show. */
export const plainName = (name: string): string => name.replace(/[\s\p{C}]+/gu, " ").trim();

/** The name, or else the first of name2, name3, … that is free. */
export function unusedName(name: string, taken: { has(name: string): boolean }): string {
  let unused = name;
  for (let count = 2; taken.has(unused); count++) unused = `${name}${count}`;
  return unused;
}

const UTF_8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** A stray % stays as it is, and so does +, which is no space in these links. */
export const percentDecoded = (text: string): string =>
  text.replace(/(?:%[0-9a-f]{2})+/gi, (run) => {
    // `decodeURIComponent` would throw, which is slow when a text holds thousands of stray runs.
    const bytes = Uint8Array.from(run.slice(1).split("%"), (hex) => parseInt(hex, 16));
    const decoded = UTF_8.decode(bytes);
    return decoded.includes("\ufffd") ? run : decoded;
  });

/** Refuses a list of joints that is too long to work on. */
export function checkCount(joints: readonly unknown[], line: number): void {
  if (joints.length <= MOST_JOINTS) return;
  throw new LinkworkError(
    `the file lists more than ${MOST_JOINTS.toLocaleString("en")} parts, far more than the limit of ${MOST_BODIES} bodies needs. Split it into smaller mechanisms.`,
    line,
  );
}

const lineAtOffset = (text: string, offset: number): number =>
  text.slice(0, offset).split("\n").length;

/** Refuses a text that holds a second match, since a scene is one mechanism. */
export function checkOneLink(text: string, start: RegExp): void {
  const second = [...text.matchAll(start)].at(1);
  if (second === undefined) return;
  throw new LinkworkError(
    "the file holds several links (URLs), and a scene is one mechanism. Give each link a file of its own.",
    lineAtOffset(text, second.index),
  );
}
