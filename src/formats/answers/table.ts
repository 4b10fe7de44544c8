import { rowsOf, type Row } from "./rows";

export interface Table {
  readonly separator: string;
  /** The first rows that hold anything, from which to learn the layout. */
  readonly top: readonly Row[];
  /** All the rows that hold anything, read afresh each time. */
  rows(): Iterable<Row>;
}

/** Those least likely to be mere punctuation come first. */
const SEPARATORS = ["\t", ";", ",", "|"];

/** A header lies within this many rows of the top, and the rest of them show what is under it. */
const TOP_ROWS = 200;

/** Headings past these are not read, which keeps any file quick to read. */
export const HEADER_COLUMNS = 500;

/** Excel's own note of the separator, which it may since have saved as a cell. */
const SEPARATOR_LINE = /^\s*"?sep=([^\w\r\n"\\\]^])/i;

/** That note, a comment, and the fence or the rule of a table in Markdown. */
const NOT_DATA = /^(?:sep=.?|```\w*|#(?: .*)?|(?=.*---)[-:| ]+)$/i;

export const isBlank = (cell: string | undefined): boolean => !cell || cell.trim() === "";

export const filledCells = (row: Row): string[] => row.cells.filter((cell) => !isBlank(cell));

function holdsData(row: Row): boolean {
  const filled = filledCells(row);
  if (filled.length === 0 || filled.every((cell) => /^\s*:?-{3,}:?\s*$/.test(cell))) return false;
  return filled.length > 1 || !NOT_DATA.test(filled[0].trim());
}

export function tableOf(separator: string, all: () => Iterable<Row>): Table {
  function* rows(): Generator<Row> {
    for (const row of all()) if (holdsData(row)) yield row;
  }
  const top: Row[] = [];
  for (const row of rows()) if (top.push(row) === TOP_ROWS) break;
  return { separator, top, rows };
}

/** How many of the first rows agree on a width of two cells or more. */
function evenness({ top }: Table): number {
  const counts = new Map<number, number>();
  for (const { cells, mended } of top) {
    if (cells.length > 1 && !mended) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  }
  return Math.max(0, ...counts.values());
}

/**
 * Text as a table. Decimal commas and "Last, First" make a comma look like a separator, so the one
 * that wins is that with which the caller makes most `sense` of the header, then the most even.
 */
export function readTable(text: string, sense: (table: Table) => number): Table {
  const split = (separator: string): Table => tableOf(separator, () => rowsOf(text, separator));
  const stated = SEPARATOR_LINE.exec(text)?.[1];
  const separators = [...new Set([stated ?? [], SEPARATORS].flat())];
  const tried = separators
    .filter((separator) => separator === "," || text.includes(separator))
    .map(split)
    .map((table) => ({ table, sense: sense(table), evenness: evenness(table) }));
  return tried.sort((a, b) => b.sense - a.sense || b.evenness - a.evenness)[0].table;
}

/** The first of the things with the highest score, if that is above zero. */
export function bestOf<Thing>(
  things: Iterable<Thing>,
  scoreOf: (thing: Thing) => number,
): Thing | undefined {
  let best: Thing | undefined;
  let toBeat = 0;
  for (const thing of things) {
    const score = scoreOf(thing);
    if (score > toBeat) [best, toBeat] = [thing, score];
  }
  return best;
}

/** A cell without its padding, or what a spreadsheet wraps round text: '007 and ="007". */
export function cellText(cell: string | undefined): string {
  if (cell === undefined) return "";
  const text = cell.replace(/[\0\u200b\ufeff]/g, "").trim();
  return text.replace(/^="(.*)"$|^'(?=[\d=+\-@])/, "$1");
}
