import type { Exercise } from "../../grading/exercise";
import { studentKey } from "../../grading/student";
import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";
import { studentIn } from "../answers/identity";
import { scoreUnder, type Result } from "../answers/mark-class";
import type { Oddity, Report } from "../answers/oddity";
import { spanOf, type Row } from "../answers/rows";
import { labelOf, type Script } from "../answers/script";
import { cellText } from "../answers/table";
import { csvRow } from "../csv";
import { matcherFor } from "./match";
import { columnsCalled, markIn, type GradeColumn, type Gradebook } from "./read";
import { spliceBytes, type Edit } from "./splice";

/** The attempt that counts for one student. */
export interface Scored {
  readonly script: Pick<Script, "student" | "line">;
  readonly score: number;
  /** What it would be with the numbers of another id, where those could differ. */
  readonly scoreUnder?: (id: string) => number | undefined;
}

export function scoresThatCount(exercise: Exercise, results: Iterable<Result>): Scored[] {
  const scores: Scored[] = [];
  for (const { script, score, counts } of results)
    if (counts)
      scores.push({ script, score, scoreUnder: (id) => scoreUnder(exercise, script, id) });
  return scores;
}

export interface Filled {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** How many marks were entered. */
  readonly entered: number;
  readonly oddities: readonly Oddity[];
}

/** One more column, at the end of each row. Canvas and Moodle offer to make an item of it. */
export function newColumn(book: Gradebook, heading: string): GradeColumn {
  if (heading.trim() === "") throw new LinkworkError("the new column has no heading. Give it one.");
  if (columnsCalled(book, heading).length > 0) {
    const message = `there is a column called ${quoted(heading)} already. Fill that one, or choose another heading.`;
    throw new LinkworkError(message, book.header.line);
  }
  const index = [book.header, ...book.rows].reduce(
    (most, row) => Math.max(most, row.cells.length),
    0,
  );
  return { index, heading: heading.trim(), outOf: undefined };
}

/** Full marks: as stated, or else as the gradebook has them. */
export function fullMarks({ heading, outOf }: GradeColumn, stated: number | undefined): number {
  const full = stated ?? outOf;
  if (full !== undefined && full > 0 && full <= 1e6) return full;
  throw new LinkworkError(
    full === undefined
      ? `the gradebook does not say what ${quoted(heading)} is out of. Give its full marks.`
      : "full marks must be more than 0, and at most 1,000,000.",
  );
}

function ownerOf({ identity }: Gradebook, { cells }: Row): string {
  const { id, name } = studentIn(cells, identity);
  if (name === undefined || name === id) return quoted(id || cells[0]);
  return quoted(`${name} (${id})`);
}

function rowsFor(book: Gradebook, scores: readonly Scored[], report: Report): Map<Row, Scored> {
  const match = matcherFor(
    book,
    scores.map(({ script }) => script.student),
  );
  const owners = new Map<Row, Scored>();
  const matches = scores.map((scored) => ({ scored, ...match(scored.script.student) }));
  // Of two that lead to one row, the surer match stands, and then the better score.
  matches.sort(
    (a, b) => Number(a.doubtful) - Number(b.doubtful) || b.scored.score - a.scored.score,
  );
  for (const { scored, rows, doubtful } of matches) {
    const { line } = scored.script;
    const who = quoted(labelOf(scored.script));
    const rival = owners.get(rows[0]);
    if (rows.length === 0) report("unmatched", `${who} is not in the gradebook.`, line);
    else if (rows.length > 1)
      report("unmatched", `${who} could be any of ${rows.length} rows of the gradebook.`, line);
    else if (rival) {
      const message = `${who} is the same student as on line ${rival.script.line}, whose mark was entered.`;
      report("unmatched", message, line);
    } else {
      owners.set(rows[0], scored);
      if (doubtful) report("entered", `${who} was taken to be ${ownerOf(book, rows[0])}.`, line);
    }
  }
  return owners;
}

/** Sheets that are printed from this gradebook carry its id. A student may have given another. */
function reportOtherId(book: Gradebook, row: Row, scored: Scored, report: Report): void {
  const { id } = studentIn(row.cells, book.identity);
  const { student, line } = scored.script;
  if (id === "" || studentKey(id) === studentKey(student.id)) return;
  const score = scored.scoreUnder?.(id) ?? 0;
  if (score <= scored.score) return;
  const [given, other] = [scored.score, score].map((share) => `${Math.round(100 * share)}%`);
  report(
    "entered",
    `${quoted(student.id)} scores ${given} with that id's numbers, but ${other} with those of ${ownerOf(book, row)}. If ${quoted(id)} was on their sheet, put it in the answers and mark again.`,
    line,
  );
}

/** Writes numbers as the file's own marks are written. */
function numberWriter({ rows, columns }: Gradebook): (value: number) => string {
  const hasCommas = rows.some(({ cells }) =>
    columns.some(({ index }) => /^\s*\d+,\d{1,2}\s*%?$/.test(cells[index] ?? "")),
  );
  return (value) => String(Number(value.toFixed(2))).replace(".", hasCommas ? "," : ".");
}

/** A row that is too short is lengthened. A cell that was in quotes stays so. */
function editOf({ text, separator }: Gradebook, row: Row, column: number, cell: string): Edit {
  const lacking = column + 1 - row.cells.length;
  const [start, end] = lacking > 0 ? [row.end, row.end] : spanOf(text, separator, row, column);
  const isQuoted = cell.startsWith('"');
  const needsQuotes =
    !isQuoted && (cell.includes(separator) || (end > start && text[start] === '"'));
  const padding = separator.repeat(Math.max(0, lacking));
  return { start, end, text: padding + (needsQuotes ? `"${cell}"` : cell) };
}

/** The gradebook with each score in one column. Every other byte of it is as it was. */
export function fillGradebook(
  book: Gradebook,
  column: GradeColumn,
  scores: readonly Scored[],
  outOf?: number,
): Filled {
  const full = fullMarks(column, outOf);
  const oddities: Oddity[] = [];
  const report: Report = (kind, message, line) => void oddities.push({ kind, message, line });
  const owners = rowsFor(book, scores, report);
  if (owners.size === 0) {
    throw new LinkworkError(
      `none of the students is in this gradebook. Check that it is this class's, and that it has ids such as ${quoted(scores.at(0)?.script.student.id ?? "")}.`,
    );
  }

  const written = numberWriter(book);
  const isNew = column.index >= book.header.cells.length;
  const cells = new Map<Row, string>(isNew ? book.rows.map((row) => [row, ""]) : []);
  if (isNew) cells.set(book.header, csvRow([column.heading]).trimEnd());
  if (isNew && book.points) cells.set(book.points, written(full));
  let entered = 0;
  for (const row of book.students) {
    const scored = owners.get(row);
    const old = cellText(row.cells[column.index]);
    if (!scored) {
      if (row.cells[0] !== "Student, Test")
        report("absent", `${ownerOf(book, row)} was left as before.`);
    } else if (/^ex(?:cused)?$/i.test(old)) {
      report("unmatched", `${ownerOf(book, row)} is excused, and stays so.`, scored.script.line);
    } else {
      const mark = written(scored.score * full);
      if (!/^-?$/.test(old) && markIn(old) !== markIn(mark)) {
        const message = `${ownerOf(book, row)} had ${quoted(old)}, and now has ${mark}.`;
        report("entered", message, scored.script.line);
      }
      reportOtherId(book, row, scored, report);
      cells.set(row, mark);
      entered++;
    }
  }
  const edits = [...cells].map(([row, cell]) => editOf(book, row, column.index, cell));
  return { bytes: spliceBytes(book.bytes, book.text, edits), entered, oddities };
}
