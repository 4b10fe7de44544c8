import { quoted } from "../../text/nearest";
import { diagramNamed, unitOf } from "./headings";
import { isNoStudent, roleOf } from "./identity";
import { isHeaded, layoutOf, reportLayout, type Layout } from "./layout";
import { pastedIn } from "./pasted";
import type { Row } from "./rows";
import type { Entry, ScriptReader } from "./script-reader";
import {
  bestOf,
  cellText,
  filledCells,
  HEADER_COLUMNS,
  isBlank,
  readTable,
  type Table,
} from "./table";

/** A header is looked for within so many rows, which keeps any file quick to read. */
const HEADER_ROWS = 50;

/** The weight of a heading for the id and one for a question. */
const SURELY_A_HEADER = 5;

const DATE_OR_TIME = /\d[/.-]\d+[/.-]\d|\d:\d\d/;

const FOOTER = /^(?:(?:grand |sub)?totals?|(?:class )?(?:average|mean)|median|sum)\s*:?$/i;

const holdsPasted = ({ cells }: Row): boolean => cells.some(pastedIn);

/** How much a row looks like a header. A name counts for more than a title that mentions one. */
function headingsIn({ headings, choices }: ScriptReader, row: Row): number {
  if (holdsPasted(row)) return 0;
  const weightOf = (cell: string): number => {
    if (isBlank(cell)) return 0;
    if (diagramNamed(cell) || [...choices.values()].some((each) => isHeaded(cell, each))) return 3;
    const heading = headings.read(cell);
    if (heading) return heading.exact ? 3 : 1;
    return !/\d\s*$|@/.test(cell) && roleOf(cell) ? 2 : 0;
  };
  return row.cells.slice(0, HEADER_COLUMNS).reduce((sum, cell) => sum + weightOf(cell), 0);
}

function headerOf(reader: ScriptReader, { top }: Table): Row | undefined {
  const rows = top.slice(0, HEADER_ROWS);
  const firstPasted = rows.findIndex(holdsPasted);
  const above = firstPasted < 0 ? rows : rows.slice(0, firstPasted);
  // Taking a fuller header further down would lose the students above it.
  const known = bestOf(above, (row) => Math.min(headingsIn(reader, row), SURELY_A_HEADER));
  if (known || firstPasted < 0) return known;
  // Headings in a language that is not known still stand over every column.
  const { length } = filledCells(rows[firstPasted]);
  return above.find((row) => filledCells(row).length >= length);
}

/** With no heading that says who a row is, the first column that could. */
function withSomeId(layout: Layout, sample: readonly Row[], reader: ScriptReader): Layout {
  const { identity, answers, diagrams, headings } = layout;
  if (identity.ids.length + identity.names.length > 0) return layout;
  const taken = new Set([...answers, ...diagrams].map(({ column }) => column));
  const couldBeId = (cell: string | undefined): boolean =>
    !isBlank(cell) && !DATE_OR_TIME.test(cell!) && !pastedIn(cell!);
  const column = (sample.at(0)?.cells.slice(0, HEADER_COLUMNS) ?? []).findIndex(
    (_, k) =>
      !taken.has(k) && 2 * sample.filter(({ cells }) => couldBeId(cells[k])).length > sample.length,
  );
  if (column < 0) return layout;
  if (!isBlank(headings[column])) {
    const used = quoted(headings[column]);
    reader.report("column", `No column is headed "student", so the ids were taken from ${used}.`);
  }
  return { ...layout, identity: { ids: [column], names: [] } };
}

/** The layout with the units of a row that holds nothing else, as a second line of headings may. */
function withUnitsFrom(layout: Layout, { cells }: Row): Layout | undefined {
  const filled = layout.answers.filter(({ column }) => !isBlank(cells[column]));
  const isUnits =
    filled.length > 0 &&
    filled.every(({ item, column }) => unitOf(item, cells[column])) &&
    layout.identity.ids.every((column) => /^\W*(?:units?)?\W*$/i.test(cells[column] ?? ""));
  if (!isUnits) return undefined;
  const answers = layout.answers.map((each) => ({
    ...each,
    unit: unitOf(each.item, cells[each.column] ?? "") ?? each.unit,
  }));
  return { ...layout, answers };
}

/** 0,247 typed without quotes falls into two cells. They are joined if that can be done one way. */
function rejoined(cells: readonly string[], { headings, answers }: Layout): string[] | undefined {
  const joined: string[] = [];
  for (let k = 0; k < cells.length; k++) {
    const isSplit =
      answers.some(({ column }) => column === joined.length) &&
      /^\s*[+−-]?\d+$/.test(cells[k]) &&
      /^\d+(?![\d.])/.test(cells[k + 1] ?? "");
    joined.push(isSplit ? `${cells[k]},${cells[++k]}` : cells[k]);
  }
  return joined.length === headings.length ? joined : undefined;
}

function cellsOf(row: Row, layout: Layout, table: Table, reader: ScriptReader): readonly string[] {
  const { cells, line, mended } = row;
  if (mended) reader.report("row", "A quotation mark is not closed, and was passed over.", line);
  const surplus = cells.slice(layout.headings.length);
  if (layout.answers.length === 0 || surplus.every((cell) => isBlank(cell) || pastedIn(cell)))
    return cells;
  const joined = table.separator === "," ? rejoined(cells, layout) : undefined;
  const message = joined
    ? "Commas split the numbers in this row, which were put together again."
    : "This row has more cells than there are headings. Check that its answers are in their columns.";
  reader.report("row", message, line);
  return joined ?? cells;
}

/** The rows of a CSV file that are students'. */
export function* entriesInTable(text: string, reader: ScriptReader): Generator<Entry> {
  const table = readTable(text, (tried) => {
    const header = headerOf(reader, tried);
    return header ? headingsIn(reader, header) : 0;
  });
  const header = headerOf(reader, table);
  if (header && headingsIn(reader, header) === 0)
    reader.report("row", "This row was taken for the headings, and was not marked.", header.line);
  const start = header?.line ?? (table.top.find(holdsPasted)?.line ?? 1) - 1;
  const sample = table.top.filter(({ line }) => line > start);
  const headings = header?.cells.slice(0, HEADER_COLUMNS) ?? [];
  const cellsUnder = sample.map(({ cells }) => cells);
  const headed = layoutOf(reader.headings, headings, cellsUnder, reader.choices);
  const identified = withSomeId(headed, sample, reader);
  const withUnits = sample.length > 0 ? withUnitsFrom(identified, sample[0]) : undefined;
  const layout = withUnits ?? identified;
  reportLayout(layout, reader.report);

  for (const row of table.rows()) {
    const { cells, line } = row;
    if (line <= (withUnits ? sample[0].line : start) || isNoStudent(cells)) continue;
    // Files that were joined end to end repeat their header.
    if (header && headings.every((heading, k) => isHeaded(cells[k] ?? "", heading))) continue;
    const first = cellText(cells[0]);
    if (FOOTER.test(first))
      reader.report("row", `${quoted(first)} was not taken for a student.`, line);
    else yield { line, layout, cells: cellsOf(row, layout, table, reader) };
  }
}
