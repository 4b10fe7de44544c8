import { printable } from "../io/printable";

const LINE_WIDTH = 80;

const ZERO_WIDTH = /[\p{M}\p{Cf}]/gu;
const DOUBLE_WIDTH = /[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/gu;

/** How many of a terminal's columns a text takes. */
export function widthOf(text: string): number {
  if (/^[ -~°²³·×–−α-ω]*$/.test(text)) return text.length;
  return Array.from(text.replace(ZERO_WIDTH, "").replace(DOUBLE_WIDTH, "  ")).length;
}

const spaces = (count: number): string => " ".repeat(Math.max(count, 0));

export const flushLeft = (text: string, width: number): string =>
  text + spaces(width - widthOf(text));

export const flushRight = (text: string, width: number): string =>
  spaces(width - widthOf(text)) + text;

/** A text broken into lines, which hang from the end of `lead`. */
export function paragraph(text: string, lead = ""): string {
  const indent = widthOf(lead);
  const [first, ...words] = printable(text).trim().split(/ +/);
  const lines = [lead + first];
  for (const word of words) {
    const longer = `${lines[lines.length - 1]} ${word}`;
    if (widthOf(longer) <= LINE_WIDTH) lines[lines.length - 1] = longer;
    else lines.push(spaces(indent) + word);
  }
  return `${lines.join("\n")}\n`;
}

export type Fact = readonly [label: string, text: string];

/** Labelled lines, with their texts one under another. */
export function facts(entries: readonly Fact[]): string[] {
  const labels = entries.map(([label]) => printable(label));
  const width = Math.max(...labels.map(widthOf)) + 3;
  return entries.map(([, text], k) => paragraph(text, flushLeft(labels[k], width)));
}

/** Blocks of lines with a blank line between them. An empty block leaves no gap. */
export function* blocks(all: readonly Iterable<string>[]): Generator<string> {
  let gap = "";
  for (const block of all) {
    let before = gap;
    for (const line of block) {
      yield before + line;
      [before, gap] = ["", "\n"];
    }
  }
}
