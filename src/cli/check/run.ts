import { decodeClassFile, MOST_CLASS_BYTES } from "../../formats/answers/decode";
import { markClass, type Attempt, type Result } from "../../formats/answers/mark-class";
import { oddityText, type Oddity } from "../../formats/answers/oddity";
import { NoAnswersError, readAnswers, type ClassAnswers } from "../../formats/answers/read";
import { resultsCsv } from "../../formats/answers/results";
import { scoresThatCount } from "../../formats/gradebook/fill";
import { readExercise, type Exercise } from "../../grading/exercise";
import { LinkworkError } from "../../text/error";
import { concerning } from "../failure";
import { checkOneStandardInput, readBytes, readText } from "../io/input";
import { print, warn } from "../io/output";
import { printable } from "../io/printable";
import { gradebookJob, writeGradebook, type GradebookOptions } from "./gradebook";
import { classJson, classReport } from "./report";

export interface CheckOptions extends GradebookOptions {
  readonly csv?: boolean;
  readonly json?: boolean;
  readonly summary?: boolean;
  readonly read?: readonly (readonly [name: string, heading: string])[];
  readonly attempt: Attempt;
}

async function openAnswers(
  exercise: Exercise,
  file: string,
  { read }: CheckOptions,
): Promise<ClassAnswers> {
  const text = decodeClassFile(await readBytes(file, MOST_CLASS_BYTES));
  try {
    return readAnswers(exercise, text, new Map(read));
  } catch (error) {
    if (!(error instanceof NoAnswersError && error.headings.length > 0)) throw error;
    const other = 'To keep the headings, name each with --read "QUESTION=HEADING".';
    throw new LinkworkError(`${error.message} ${other}`, error.line);
  }
}

export async function check(
  exerciseFile: string,
  answersFile: string,
  options: CheckOptions,
): Promise<void> {
  checkOneStandardInput([exerciseFile, answersFile, options.gradebook]);
  const job = gradebookJob(options, [exerciseFile, answersFile]);
  const exercise = await concerning(exerciseFile, async () =>
    readExercise(await readText(exerciseFile)),
  );
  const answers = await concerning(answersFile, () => openAnswers(exercise, answersFile, options));
  const results = (): Iterable<Result> => markClass(exercise, answers, options.attempt);

  // The gradebook comes first, so that a fault in it is found before anything is printed.
  const filled = job && (await writeGradebook(job, () => scoresThatCount(exercise, results())));
  const oddities: readonly Oddity[] = [...answers.oddities, ...(filled?.oddities ?? [])];
  const warnings = [...exercise.warnings, ...oddities.map(oddityText)];

  // What reads only the marks would never see a warning among them.
  if (options.csv || options.json || job?.output === "-") warn(warnings);
  if (job?.output === "-") return;
  if (options.csv) return print(resultsCsv(exercise.stated.items, results(), printable));
  if (options.json) return print(classJson(exercise, results(), warnings));
  const brief = options.summary === true;
  return print(classReport(exercise, results(), { oddities, brief, outcome: filled?.outcome }));
}
