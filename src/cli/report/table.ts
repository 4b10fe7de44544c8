import { printable } from "../io/printable";
import { flushLeft, flushRight, widthOf } from "./layout";

export interface Column {
  readonly heading: string;
  /** A column with a unit holds numbers. That of a plain number is "". */
  readonly unit?: string;
}

/** A name, a number, or a number with its sense. */
export type Cell = string | { readonly digits: string; readonly sense: string | undefined };

export type Row = readonly Cell[];

const GAP = "   ";

/** What lines up down a column: the whole part, the rest of the number, and the sense. */
type Parts = [whole: string, fraction: string, sense: string];

function partsOf(cell: Cell, column: Column): Parts {
  const { digits, sense } = typeof cell === "string" ? { digits: cell, sense: undefined } : cell;
  if (column.unit === undefined) return ["", printable(digits), ""];
  const point = digits.includes(".") ? digits.indexOf(".") : digits.length;
  return [digits.slice(0, point), digits.slice(point), sense ? ` ${sense}` : ""];
}

/** The widest of each part in each column, or nothing when there are no rows. */
function measure(columns: readonly Column[], rows: Iterable<Row>): number[][] | undefined {
  let widest: number[][] | undefined;
  for (const row of rows) {
    widest = columns.map((column, i) =>
      partsOf(row[i], column).map((part, k) => Math.max(widthOf(part), widest?.[i][k] ?? 0)),
    );
  }
  return widest;
}

/**
 * Lines with each unit under its heading and the decimal points aligned. The rows are asked for
 * twice, to measure and then to print, so that a long table is never held in memory.
 */
export function* table(columns: readonly Column[], rows: () => Iterable<Row>): Generator<string> {
  const widest = measure(columns, rows());
  if (!widest) return;

  const headings = columns.map(({ heading }) => printable(heading));
  const units = columns.map(({ unit = "" }) => unit);
  const widths = widest.map(([whole, fraction, sense], i) =>
    Math.max(whole + fraction + sense, widthOf(headings[i]), widthOf(units[i])),
  );
  const line = (texts: readonly string[]): string => {
    const cells = texts.map((text, i) =>
      columns[i].unit === undefined ? flushLeft(text, widths[i]) : flushRight(text, widths[i]),
    );
    return `${cells.join(GAP).trimEnd()}\n`;
  };
  const aligned = (cell: Cell, i: number): string => {
    const [whole, fraction, sense] = partsOf(cell, columns[i]);
    return whole + flushLeft(fraction, widest[i][1]) + flushLeft(sense, widest[i][2]);
  };

  yield line(headings);
  if (units.some((unit) => unit !== "")) yield line(units);
  yield line(widths.map((width) => "─".repeat(width)));
  for (const row of rows()) yield line(row.map(aligned));
}
