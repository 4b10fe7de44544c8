import { LinkworkError } from "../../text/error";
import { identityColumns, idText, isNoStudent, roleOf, studentIn } from "./identity";
import type { IdentityColumns } from "./identity";
import type { Row } from "./rows";
import { bestOf, cellText, filledCells, HEADER_COLUMNS, readTable, type Table } from "./table";

export interface RosterEntry {
  readonly id: string;
  readonly name?: string | undefined;
  readonly line: number;
  /** Whether the name stands in for an id that others in the list have. */
  readonly lacksId?: boolean;
}

/** A cell with a digit in it is somebody's id, even if it reads "Student 1". */
const headingsIn = ({ cells }: Row): number =>
  cells
    .slice(0, HEADER_COLUMNS)
    .filter((cell) => !/\d/.test(cell) && !cell.includes("@") && roleOf(cell)).length;

const headerOf = ({ top }: Table): Row | undefined => bestOf(top.slice(0, 20), headingsIn);

const looksLikeId = (text: string): boolean => /^[^\s\d@]*[\d@]\S*$/.test(text);

/** A line of a plain list: an id or a name alone, or both in either order. */
function listed(row: Row, separator: string): RosterEntry {
  const { line } = row;
  const cells = filledCells(row).map(cellText);
  const words = cells[0].split(/\s+/);
  // "1001 Ada Lovelace", but not "21 BME 001" or "Student 1".
  const isIdAndName = cells.length === 1 && /^[^\s\d]*\d\S*\s+\p{L}{2}\D*$/u.test(cells[0]);
  const parts = isIdAndName ? words : cells;
  const id = parts.find(looksLikeId);
  if (id === undefined) {
    const isSurnameFirst = separator === "," && /^\s/.test(row.cells[1] ?? "");
    if (isSurnameFirst) return { id: cells.join(", "), line };
  }
  const at = Math.max(0, parts.indexOf(id ?? ""));
  const name = parts.filter((_, k) => k !== at && !looksLikeId(parts[k])).join(" ");
  return { id: idText(parts[at]), name: name || undefined, line };
}

/** Canvas's "Test Student" is the lecturer's own view of the course. */
const isTestStudent = ({ name }: RosterEntry): boolean => name === "Student, Test";

function headed({ cells, line }: Row, columns: IdentityColumns): RosterEntry {
  const { id, name } = studentIn(cells, columns);
  if (id === name) return { id, line, lacksId: columns.ids.length > 0 };
  if (id !== "") return { id, name, line };
  throw new LinkworkError("this row has no id and no name. Add one, or remove the row.", line);
}

/**
 * The students in a plain list, a CSV file or a gradebook, in order, with any repeats. Someone
 * with no id is known by their name.
 */
export function readRoster(text: string): RosterEntry[] {
  const table = readTable(text.replace(/^\ufeff/, ""), (tried) => {
    const header = headerOf(tried);
    return header ? headingsIn(header) : 0;
  });
  const header = headerOf(table);
  const rows = [...table.rows()].filter(
    ({ line, cells }) => line > (header?.line ?? 0) && !isNoStudent(cells),
  );
  const columns =
    header &&
    identityColumns(
      header.cells.slice(0, HEADER_COLUMNS),
      rows.map(({ cells }) => cells),
    );
  const students = rows
    .map((row) => (columns ? headed(row, columns) : listed(row, table.separator)))
    .filter((student) => !isTestStudent(student));
  if (students.length > 0) return students;
  throw new LinkworkError("there are no students in this list. Put one id on each line.", 1);
}
