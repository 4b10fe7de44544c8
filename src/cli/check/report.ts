import { plainText } from "../../analysis/construction/phrase";
import type { Result } from "../../formats/answers/mark-class";
import { groupOddities, oddityText, type Oddity } from "../../formats/answers/oddity";
import { resultRecord } from "../../formats/answers/results";
import { labelOf } from "../../formats/answers/script";
import { percent, Tally, type ClassSummary } from "../../formats/answers/summary";
import type { Exercise } from "../../grading/exercise";
import { countOf, listOf } from "../../text/words";
import { printable, printableJson } from "../io/printable";
import { blocks, facts, flushLeft, flushRight, paragraph, widthOf } from "../report/layout";
import { table } from "../report/table";

/** A result to a line, and then the summary. */
export function* classJson(
  exercise: Exercise,
  results: Iterable<Result>,
  warnings: readonly string[],
): Generator<string> {
  const tally = new Tally(exercise.stated.items);
  let before = '{"results":[\n';
  for (const result of results) {
    tally.add(result);
    yield before + printableJson(resultRecord(result));
    before = ",\n";
  }
  yield `\n],\n"summary":${printableJson(tally.summary)},\n"warnings":${printableJson(warnings)}}\n`;
}

function studentLines({ script, marking, score, counts }: Result, width: number): string {
  const [id, { name }] = [labelOf(script), script.student];
  const who = name === undefined || name === id ? id : `${id}, ${name}`;
  const note = counts ? "" : ` (line ${script.line}; another attempt counts)`;
  const remarks = marking.marks
    .filter(({ verdict }) => verdict !== "correct")
    .map(({ item, summary, feedback }) =>
      paragraph(
        `${summary}. ${plainText(feedback)}`,
        `        ${flushLeft(printable(item.name), width)}  `,
      ),
    );
  return `${flushRight(percent(score), 6)}  ${printable(who)}${note}\n${remarks.join("")}`;
}

function summaryBlocks(summary: ClassSummary): Iterable<string>[] {
  const { students, mean, median, lowest, highest, unreadable, questions, mistakes } = summary;
  const counts = (...headings: string[]): { heading: string; unit: string }[] =>
    headings.map((heading) => ({ heading, unit: "" }));
  const unread = unreadable > 0 ? `, ${unreadable} with an answer that cannot be read` : "";
  const range = `from ${percent(lowest)} to ${percent(highest)}`;
  return [
    facts([
      ["Class", countOf(students, "student") + unread],
      ["Scores", `mean ${percent(mean)}, median ${percent(median)}, ${range}`],
    ]),
    table(
      [{ heading: "Question" }, ...counts("Right", "Partly", "Wrong", "No answer", "Mean")],
      () =>
        questions.map(({ name, right, partly, wrong, blank, meanCredit }) => [
          name,
          ...[right, partly, wrong, blank].map(String),
          `${Math.round(100 * meanCredit)}%`,
        ]),
    ),
    table([{ heading: "Commonest mistakes" }, ...counts("Students"), { heading: "In" }], () =>
      mistakes.map((each) => [each.title, String(each.students), listOf(each.items)]),
    ),
  ];
}

export interface ReportParts {
  readonly oddities: readonly Oddity[];
  /** Whether to leave the students out. */
  readonly brief: boolean;
  /** What was done with the gradebook. */
  readonly outcome: string | undefined;
}

/** What needs the marker's attention comes last, where a long report leaves it on the screen. */
export function* classReport(
  { title, stated, warnings }: Exercise,
  results: Iterable<Result>,
  { oddities, brief, outcome }: ReportParts,
): Generator<string> {
  if (title !== undefined) yield `${paragraph(title)}\n`;
  const tally = new Tally(stated.items);
  const width = Math.max(...stated.items.map(({ name }) => widthOf(name)));
  for (const result of results) {
    tally.add(result);
    if (!brief) yield studentLines(result, width);
  }
  if (!brief) yield "\n";
  yield* blocks([
    ...summaryBlocks(tally.summary),
    warnings.map((warning) => paragraph(warning, "Warning: ")),
    ...groupOddities(oddities).map((group) => [
      `${group.title}\n`,
      ...group.oddities.map((oddity) => paragraph(oddityText(oddity), "  ")),
    ]),
    outcome === undefined ? [] : [paragraph(outcome)],
  ]);
}
