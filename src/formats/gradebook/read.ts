import { LinkworkError } from "../../text/error";
import { quoted, unknownName } from "../../text/nearest";
import { listOf } from "../../text/words";
import { numberAt } from "../../units/typing";
import { decodeClassFile } from "../answers/decode";
import { identityColumns, isNoStudent, plainWords, roleOf } from "../answers/identity";
import type { IdentityColumns } from "../answers/identity";
import type { Row } from "../answers/rows";
import { bestOf, cellText, filledCells, isBlank, readTable, type Table } from "../answers/table";

/** A column that can take marks. */
export interface GradeColumn {
  readonly index: number;
  readonly heading: string;
  /** Full marks, if the file says. */
  readonly outOf: number | undefined;
}

/** A Canvas or Moodle export, or any table with a row for each student. */
export interface Gradebook {
  readonly bytes: Uint8Array;
  readonly text: string;
  readonly separator: string;
  readonly header: Row;
  /** Canvas's row of full marks. */
  readonly points: Row | undefined;
  /** All the rows under the header, and those of them that are students. */
  readonly rows: readonly Row[];
  readonly students: readonly Row[];
  readonly identity: IdentityColumns;
  readonly columns: readonly GradeColumn[];
}

const CANVAS_ASSIGNMENT = /\s*\(\d+\)$/;
const MOODLE_ITEM = /^[^:]+: .*\([^()]+\)$/;

const NOT_FOR_MARKS =
  /\((?:letter|feedback)\)$|^(?:course|category) total|^last downloaded|^(?:section|institution|department|groups?|integration id|root account)$/i;

/** Canvas and Moodle start with the header, in any language. A lecturer's own may have a title. */
function headerOf({ top }: Table): Row | undefined {
  const wide = top.slice(0, 20).filter((row) => filledCells(row).length > 1);
  const rolesIn = ({ cells }: Row): number =>
    cells.slice(0, 50).filter((cell) => !/[\d@]/.test(cell) && roleOf(cell)).length;
  return bestOf(wide, rolesIn) ?? wide.at(0);
}

/** In translation it is still indented, and has no id. */
const isPointsRow = ({ cells }: Row): boolean =>
  /points possible/i.test(cells[0]) || (/^ {2,}\S/.test(cells[0]) && isBlank(cells[1]));

/** A cell that is a number and nothing else. Marks have no thousands, so a comma is a decimal. */
export function markIn(cell: string | undefined): number | undefined {
  const text = cellText(cell).replace(/^(\d+),(\d+)$/, "$1.$2");
  const number = numberAt(text, 0);
  return number?.end === text.length ? number.value : undefined;
}

function gradeColumns(header: Row, points: Row | undefined, who: IdentityColumns): GradeColumn[] {
  const identifying = new Set([...who.ids, ...who.names]);
  const columns = header.cells.flatMap((cell, index) => {
    const heading = cellText(cell);
    const possible = points?.cells[index];
    const isReadOnly = /^\(.*\)$/.test(cellText(possible));
    const isOwn = CANVAS_ASSIGNMENT.test(heading) || MOODLE_ITEM.test(heading);
    const isIdentity = !isOwn && (index === 0 || identifying.has(index) || roleOf(heading));
    if (heading === "" || isReadOnly || isIdentity || NOT_FOR_MARKS.test(heading)) return [];
    const outOf = /\(percentage\)$/i.test(heading) ? 100 : markIn(possible);
    return [{ index, heading, outOf: outOf === 0 ? undefined : outOf }];
  });
  return points
    ? columns.filter(({ heading, outOf }) => outOf !== undefined || CANVAS_ASSIGNMENT.test(heading))
    : columns;
}

export function readGradebook(bytes: Uint8Array): Gradebook {
  const text = decodeClassFile(bytes);
  const table = readTable(text, (tried) => headerOf(tried)?.cells.length ?? 0);
  const header = headerOf(table);
  const rows = header ? [...table.rows()].filter(({ line }) => line > header.line) : [];
  const points = rows.slice(0, 3).find(isPointsRow);
  const students = rows.filter(
    ({ line, cells }) => line > (points?.line ?? 0) && !isNoStudent(cells),
  );
  if (!header || students.length === 0) {
    throw new LinkworkError(
      "this is not a gradebook. Export one as CSV, with a row of headings and a row for each student.",
      1,
    );
  }
  const broken = [header, ...rows].find(({ mended }) => mended);
  if (broken) {
    throw new LinkworkError(
      "a quotation mark in this row is not closed, so its cells cannot be told apart. Export the gradebook again.",
      broken.line,
    );
  }
  // An assignment called "Student ID check (12)" does not say who anybody is.
  const headings = header.cells.map((cell) =>
    CANVAS_ASSIGNMENT.test(cell) || MOODLE_ITEM.test(cell) ? "" : cell,
  );
  const identity = identityColumns(
    headings,
    students.map(({ cells }) => cells),
  );
  const columns = gradeColumns(header, points, identity);
  const { separator } = table;
  return { bytes, text, separator, header, points, rows, students, identity, columns };
}

/** "Quiz 3" of "Quiz 3 (1234)" or "Assignment: Quiz 3 (Real)". */
const titleOf = (heading: string): string =>
  MOODLE_ITEM.test(heading) && !CANVAS_ASSIGNMENT.test(heading)
    ? heading.replace(/^[^:]+: |\s*\([^()]+\)$/g, "")
    : heading.replace(CANVAS_ASSIGNMENT, "");

/** The columns with this heading, or failing that this title. */
export function columnsCalled({ columns }: Gradebook, name: string): GradeColumn[] {
  const having = (part: (heading: string) => string): GradeColumn[] =>
    columns.filter(({ heading }) => plainWords(part(heading)) === plainWords(name));
  const whole = having((heading) => heading);
  return whole.length > 0 ? whole : having(titleOf);
}

export function columnCalled(book: Gradebook, name: string): GradeColumn {
  const found = columnsCalled(book, name);
  if (found.length === 1) return found[0];
  const titles = book.columns.map(({ heading }) => titleOf(heading));
  const message =
    found.length === 0
      ? unknownName("column of marks", name, titles)
      : `${quoted(name)} could be ${listOf(
          found.map(({ heading }) => quoted(heading)),
          "or",
        )}. Give the whole heading.`;
  throw new LinkworkError(message, book.header.line);
}
