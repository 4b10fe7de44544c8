import { studentKey } from "../../grading/student";
import { idText, plainWords, studentIn, type Student } from "../answers/identity";
import type { Row } from "../answers/rows";
import type { Gradebook } from "./read";

/** The rows that could be one student's. A mark is entered only if there is just one. */
export interface Match {
  readonly rows: readonly Row[];
  /** Whether an id was given that is not in the gradebook, and only the name agrees. */
  readonly doubtful: boolean;
}

type Index = ReadonlyMap<string, readonly Row[]>;

function indexBy(rows: readonly Row[], keyOf: (row: Row) => string): Index {
  const index = new Map<string, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (key !== "" && !index.get(key)?.push(row)) index.set(key, [row]);
  }
  return index;
}

/** "Watt, James" is "James Watt". */
const nameKey = (name: string): string => plainWords(name).split(" ").sort().join(" ");

const idsOf = ({ id, aliases }: Student): string[] => [id, ...aliases].map(studentKey);

/** Headings in another language are not known, so there the leading columns are tried. */
const LEADING_COLUMNS = 8;

/**
 * Finds students by any id that they gave, else by name. One student's Canvas id may be another's
 * university number, so the column in which most of the class is found is asked first.
 */
export function matcherFor(book: Gradebook, all: readonly Student[]): (student: Student) => Match {
  const { students: rows, identity, header } = book;
  const foundIn = (index: Index): number =>
    all.filter((student) => idsOf(student).some((id) => index.has(id))).length;
  const ranked = (indexes: readonly Index[]): Index[] =>
    indexes
      .map((index) => ({ index, found: foundIn(index) }))
      .filter(({ found }) => found > 0)
      .sort((a, b) => b.found - a.found)
      .map(({ index }) => index);
  const byColumn = (column: number): Index =>
    indexBy(rows, ({ cells }) => studentKey(idText(cells[column])));
  const byLogin = (column: number): Index =>
    indexBy(rows, ({ cells }) => studentKey(/^([^@]+)@/.exec(cells[column] ?? "")?.[1] ?? ""));

  const known = ranked([...identity.ids.map(byColumn), ...identity.ids.map(byLogin)]);
  const leading = [...header.cells.keys()].slice(0, LEADING_COLUMNS);
  const isMarks = (column: number): boolean => /\)\s*$/.test(header.cells[column]);
  const byId =
    known.length > 0 ? known : ranked(leading.filter((k) => !isMarks(k)).map(byColumn)).slice(0, 1);
  const byName = indexBy(rows, ({ cells }) => {
    const { id, name = id } = studentIn(cells, identity);
    return nameKey(name);
  });

  return (student) => {
    for (const [rank, index] of byId.entries()) {
      const id = idsOf(student).find((each) => index.has(each));
      // A mistyped number may well be somebody's in another column.
      if (id !== undefined) return { rows: index.get(id)!, doubtful: rank > 0 && /^\d+$/.test(id) };
    }
    const { id, name = id } = student;
    return { rows: byName.get(nameKey(name)) ?? [], doubtful: name !== id };
  };
}
