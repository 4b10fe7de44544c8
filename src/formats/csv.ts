/** A null, or a number that is not finite, is an empty cell. */
export type CsvCell = string | number | null;

/**
 * Where a spreadsheet would start a formula. One set up for decimal commas begins a new cell at
 * every semicolon, and pasted text at every tab and line, so those places count too.
 */
const FORMULA_START = /(^|[;\t\r\n])(?= *[=+\-@])/g;

const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

function textCell(text: string): string {
  const inert = text.replace(FORMULA_START, "$1'");
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function cellOf(cell: CsvCell): string {
  if (typeof cell === "string") return textCell(cell);
  return Number.isFinite(cell) ? String(cell) : "";
}

/** One row, with its line ending. Numbers keep every digit, and text is never a live formula. */
export const csvRow = (cells: readonly CsvCell[]): string => `${cells.map(cellOf).join(",")}\n`;

/** `a(C) [m/s^2]`. The power is in ASCII, since Excel does not take a CSV file for UTF-8. */
export function csvHeading(name: string, unit: string): string {
  return unit === "" ? name : `${name} [${unit.replaceAll("²", "^2")}]`;
}
