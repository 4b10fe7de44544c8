import { MOST_CLASS_BYTES } from "../../formats/answers/decode";
import type { Oddity } from "../../formats/answers/oddity";
import { fillGradebook, fullMarks, newColumn, type Scored } from "../../formats/gradebook/fill";
import { columnCalled, readGradebook } from "../../formats/gradebook/read";
import type { GradeColumn, Gradebook } from "../../formats/gradebook/read";
import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";
import { countOf, listOf } from "../../text/words";
import { concerning } from "../failure";
import { readBytes } from "../io/input";
import { guardInputs, save } from "../io/output";

export interface GradebookOptions {
  readonly gradebook?: string;
  readonly column?: string;
  readonly newColumn?: string;
  readonly outOf?: number;
  readonly output?: string;
}

interface Job extends GradebookOptions {
  readonly gradebook: string;
  readonly output: string;
}

/** The options, if they ask for a gradebook and leave nothing out. */
export function gradebookJob(options: GradebookOptions, inputs: string[]): Job | undefined {
  const { gradebook, column, outOf, output } = options;
  if (gradebook === undefined) {
    if ((column ?? options.newColumn ?? outOf ?? output) === undefined) return undefined;
    throw new LinkworkError(
      "--column, --new-column, --out-of and -o are for a gradebook. Add --gradebook FILE, or keep the marks with --csv > FILE.",
    );
  }
  if (output === undefined)
    throw new LinkworkError("the filled gradebook needs a name of its own. Add -o FILE.");
  guardInputs(output, [...inputs, gradebook]);
  return { ...options, gradebook, output };
}

function columnFor(book: Gradebook, job: Job): GradeColumn {
  if (job.newColumn !== undefined) return newColumn(book, job.newColumn);
  if (job.column !== undefined) return columnCalled(book, job.column);
  const headings = book.columns.map(({ heading }) => quoted(heading));
  const choose = headings.length > 0 ? `--column and ${listOf(headings, "or")}, or ` : "";
  throw new LinkworkError(`say where the marks go. Add ${choose}--new-column and a title.`);
}

export async function writeGradebook(
  job: Job,
  scores: () => Scored[],
): Promise<{ oddities: readonly Oddity[]; outcome: string }> {
  const { column, filled } = await concerning(job.gradebook, async () => {
    const book = readGradebook(await readBytes(job.gradebook, MOST_CLASS_BYTES));
    const column = columnFor(book, job);
    if ((job.outOf ?? column.outOf) === undefined) {
      throw new LinkworkError(
        `the gradebook does not say what ${quoted(column.heading)} is out of. Add --out-of and its full marks.`,
      );
    }
    return { column, filled: fillGradebook(book, column, scores(), job.outOf) };
  });
  await save(job.output, filled.bytes);
  const what = `${countOf(filled.entered, "mark")} out of ${fullMarks(column, job.outOf)}`;
  return {
    oddities: filled.oddities,
    outcome: `Wrote ${job.output}, with ${what} under ${quoted(column.heading)}.`,
  };
}
