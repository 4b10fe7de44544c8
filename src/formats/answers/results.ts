import { plainText } from "../../analysis/construction/phrase";
import type { Item, Mark } from "../../grading/item";
import { csvRow } from "../csv";
import { creditOf, type Result } from "./mark-class";
import { labelOf } from "./script";

/** One answer in `check --json`, in SI. */
export interface AnswerRecord {
  readonly verdict: Mark["verdict"];
  readonly diagnosis: string | null;
  /** A vertex is [x, y] from the pole. */
  readonly expected: number | readonly number[];
  readonly feedback: string;
  readonly credit: number;
  /** What was understood, in the same terms as `expected`. */
  readonly read: number | readonly number[] | null;
}

export interface ResultRecord {
  readonly student: string;
  readonly name: string | undefined;
  readonly line: number;
  readonly score: number;
  readonly counts: boolean;
  readonly answers: Readonly<Record<string, AnswerRecord>>;
}

function answerRecord(result: Result, mark: Mark): AnswerRecord {
  const { item, verdict, diagnosis, feedback, reading } = mark;
  return {
    verdict,
    diagnosis,
    expected: (item.vertex && item.vector) ?? item.exact,
    feedback: plainText(feedback),
    credit: creditOf(result, mark),
    read: (item.vertex && reading?.vector) ?? reading?.value ?? null,
  };
}

export function resultRecord(result: Result): ResultRecord {
  const { script, marking, score, counts } = result;
  const answers = marking.marks.map(
    (mark) => [mark.item.name, answerRecord(result, mark)] as const,
  );
  return {
    student: labelOf(script),
    name: script.student.name,
    line: script.line,
    score,
    counts,
    answers: Object.fromEntries(answers),
  };
}

function verdictText({ overruled }: Result, { item, verdict, diagnosis }: Mark): string {
  const marked = diagnosis === null ? verdict : `${verdict}: ${diagnosis}`;
  return overruled?.has(item.name) ? `overruled (was ${marked})` : marked;
}

/** All that there is to tell a student, as one paragraph. */
const feedbackText = ({ marking, overruled }: Result): string =>
  marking.marks
    .filter(({ item, verdict }) => verdict !== "correct" && !overruled?.has(item.name))
    .map(({ item, feedback, summary }) => `${item.name}: ${plainText(feedback) || summary}`)
    .join(" ");

/** A row for each script. `clean` is applied to all that came from a file. */
export function* resultsCsv(
  items: readonly Item[],
  results: Iterable<Result>,
  clean: (text: string) => string = (text) => text,
): Generator<string> {
  const columns = items.flatMap(({ name }) => [`${name} credit`, `${name} verdict`]).map(clean);
  yield csvRow(["student", "name", "score", "counts", ...columns, "feedback"]);
  for (const result of results) {
    const { script, marking, score, counts } = result;
    yield csvRow([
      clean(labelOf(script)),
      clean(script.student.name ?? ""),
      Number(score.toFixed(4)),
      counts ? "yes" : "no",
      ...marking.marks.flatMap((mark) => [creditOf(result, mark), verdictText(result, mark)]),
      clean(feedbackText(result)),
    ]);
  }
}
