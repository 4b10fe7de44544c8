import type { Exercise } from "../../grading/exercise";
import type { Numbers } from "../../grading/question";
import { studentKey } from "../../grading/student";
import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";
import { findSubmission, type Submission } from "../answer-string";
import type { Student } from "./identity";
import type { Report } from "./oddity";

/** What a cell holds of the text that "Copy my answer" gives: all of it, a wreck of it, or none. */
export function pastedIn(cell: string): Submission | LinkworkError | undefined {
  try {
    return findSubmission(cell);
  } catch (error) {
    if (error instanceof LinkworkError) return error;
    throw error;
  }
}

/** Whether an id is any of those in a row. The start of an email address will do for a login. */
function isKnownAs({ id, name = "", aliases }: Student, other: string): boolean {
  const key = studentKey(other);
  const known = [id, name, ...aliases].flatMap((each) => [each, each.split("@")[0]]);
  return known.some((each) => each !== "" && studentKey(each) === key);
}

/** A quiz may hold the answers to several exercises. Of those to this one, the last counts. */
export function chooseSubmission(
  { fingerprint }: Exercise,
  found: readonly Submission[],
  report: (message: string) => void,
): Submission | undefined {
  const own = found.filter(({ exercise }) => exercise === fingerprint);
  if (own.length > 1) report(`has ${own.length} pasted answers. The last was marked.`);
  return own.at(-1) ?? found.at(-1);
}

function hasOwnNumbers(exercise: Exercise, { student, numbers }: Submission): boolean {
  const are = (own: Numbers): boolean =>
    [...own].every(([name, value]) => numbers.get(name) === value);
  return are(exercise.likelyNumbersFor(student)) || are(exercise.numbersFor(student));
}

/** Says if a pasted answer is somebody else's, or was not made for this exercise as it stands. */
export function reportSubmission(
  exercise: Exercise,
  submission: Submission,
  student: Student,
  report: Report,
): void {
  const who = quoted(student.id);
  if (submission.student !== "" && !isKnownAs(student, submission.student)) {
    const how = exercise.varies ? "It was marked with that id's numbers." : "It was still marked.";
    report("borrowed", `${who} pasted an answer made by ${quoted(submission.student)}. ${how}`);
  }
  if (submission.exercise !== exercise.fingerprint) {
    report(
      "foreign",
      `${who} pasted an answer to another exercise, or to another version of this one. It was marked against this one.`,
    );
  } else if (exercise.varies && !hasOwnNumbers(exercise, submission)) {
    report(
      "foreign",
      `${who} answered with numbers that this exercise does not give to that id. It was marked with those numbers.`,
    );
  }
}
