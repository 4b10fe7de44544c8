import Papa from "papaparse";

/** One row of a table, which a quoted cell may spread over several lines. */
export interface Row {
  readonly cells: readonly string[];
  /** Its first line, from 1. */
  readonly line: number;
  /** Where it lies in the text, without its line end. */
  readonly start: number;
  readonly end: number;
  /** Whether a quotation mark that was never closed had to be passed over. */
  readonly mended: boolean;
}

/** Bounds on the search for a closing quote, which keep a file of stray ones quick to read. */
const MOST_LINES_IN_A_ROW = 400;
const MOST_STRAY_QUOTES = 20;
const MOST_FAULTS_IN_A_LINE = 1000;

const LINE_END = /\r\n?|\n/g;

/** Where the line that holds `from` ends, and where the next one starts. */
function lineAfter(text: string, from: number): { end: number; next: number } {
  LINE_END.lastIndex = from;
  const end = LINE_END.exec(text)?.index;
  if (end === undefined) return { end: text.length, next: text.length };
  return { end, next: LINE_END.lastIndex };
}

/**
 * Papa Parse reads the cells of each row. The rows are found here, because it takes one kind of
 * line end for the whole file, and lets a stray quote run on to the next one, however far away.
 */
class RowReader {
  private readonly parser: Papa.Parser;
  private readonly paddedQuote: RegExp;
  private widest = 0;
  /** No line before this place closes a quote that an earlier one leaves open. */
  private searched = 0;

  constructor(
    private readonly text: string,
    private readonly separator: string,
  ) {
    this.parser = new Papa.Parser({ delimiter: separator, newline: "\n" });
    this.paddedQuote = new RegExp(`(^|[${separator}]) +(?=")`, "g");
  }

  *rows(): Generator<Row> {
    const { text } = this;
    for (let start = 0, line = 1; start < text.length;) {
      const first = lineAfter(text, start);
      const alone = this.mend(text.slice(start, first.end));
      const longer = alone.mended ? this.continued(start, alone.cells) : undefined;
      const { end, next } = longer ?? first;
      const cells = longer?.cells ?? alone.cells;
      this.widest = Math.max(this.widest, cells.length);
      yield { cells, line, start, end, mended: alone.mended && !longer };
      line += longer?.lines ?? 1;
      start = next;
    }
  }

  private parse(record: string): Papa.ParseResult<string[]> {
    return this.parser.parse(record, 0, false) as Papa.ParseResult<string[]>;
  }

  private unpadded(record: string): string {
    return record.replace(this.paddedQuote, "$1").replace(/" +$/, '"');
  }

  /** The cells of one line, leaving out each opening quote that the line does not close. */
  private mend(line: string): { cells: string[]; mended: boolean } {
    if (!line.includes('"')) return { cells: line.split(this.separator), mended: false };
    let rest = this.unpadded(line);
    for (let strays = 0; strays < MOST_STRAY_QUOTES; strays++) {
      const { data, errors } = this.parse(rest);
      const inside = errors.at(0)?.index;
      if (inside === undefined) return { cells: data.at(0) ?? [""], mended: strays > 0 };
      if (errors.length > MOST_FAULTS_IN_A_LINE) break;
      rest = rest.slice(0, inside - 1) + rest.slice(inside);
    }
    return { cells: line.replaceAll('"', "").split(this.separator), mended: true };
  }

  /** The row whose quote closes on a later line, unless those lines are rows in their own right. */
  private continued(
    start: number,
    firstCells: readonly string[],
  ): { cells: string[]; end: number; next: number; lines: number } | undefined {
    const { text, widest } = this;
    if (start < this.searched) return undefined;
    const isWholeRow = (cells: readonly string[]): boolean => widest > 1 && cells.length >= widest;
    let [wholeRows, otherLines] = isWholeRow(firstCells) ? [1, 0] : [0, 1];
    let from = lineAfter(text, start).next;
    for (let lines = 2; lines <= MOST_LINES_IN_A_ROW && from < text.length; lines++) {
      const { end, next } = lineAfter(text, from);
      const line = text.slice(from, end);
      [this.searched, from] = [from, next];
      if (isWholeRow(line.split(this.separator))) wholeRows++;
      else if (line.trim() !== "") otherLines++;
      if (!line.includes('"')) continue;

      // The line starts inside a quote, so it can be judged without those before it.
      const faults = this.parse(this.unpadded(`"${line}`)).errors;
      if (faults.some(({ code }) => code === "InvalidQuotes")) return undefined;
      if (faults.length > 0) continue;
      const { data, errors } = this.parse(this.unpadded(text.slice(start, end)));
      const swallowsRows = wholeRows > 1 && wholeRows > 2 * otherLines;
      if (errors.length > 0 || swallowsRows || data.length > 1) return undefined;
      return { cells: data[0], end, next, lines };
    }
    return undefined;
  }
}

/** Every row, blank ones too, read only as it is asked for. */
export const rowsOf = (text: string, separator: string): Generator<Row> =>
  new RowReader(text, separator).rows();

/** Where a cell lies in the text, quotes and all. The row must have that cell. */
export function spanOf(
  text: string,
  separator: string,
  row: Row,
  column: number,
): [number, number] {
  let start = row.start;
  for (let k = 0; ; k++) {
    // A cell ends at the first separator that is not one of those inside it.
    let end = start - 1;
    for (let left = row.cells[k].split(separator).length; left > 0; left--) {
      end = text.indexOf(separator, end + 1);
    }
    if (k === column) return [start, k === row.cells.length - 1 ? row.end : end];
    start = end + 1;
  }
}
