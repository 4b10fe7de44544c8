import type { Exercise } from "../../grading/exercise";
import type { Question } from "../../grading/question";
import { studentKey } from "../../grading/student";
import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";
import type { RosterEntry } from "../answers/roster";

const MOST_STUDENTS = 2000;

export interface Candidate extends RosterEntry {
  readonly question: Question;
}

/** The students who get a sheet, each with their question. */
export interface SetClass {
  readonly exercise: Exercise;
  readonly title: string;
  readonly students: readonly Candidate[];
  readonly warnings: readonly string[];
}

export function setFor(exercise: Exercise, roster: readonly RosterEntry[]): SetClass {
  if (roster.length > MOST_STUDENTS) {
    throw new LinkworkError(
      "the roster is past the limit of 2,000 students for one printing. Split it into several.",
      roster[MOST_STUDENTS].line,
    );
  }
  const students = new Map<string, Candidate>();
  const warnings: string[] = [];
  // Students with the same numbers get the very same question, and so share its pages.
  const questions = new Map<string, Question>();
  const questionFor = (id: string): Question => {
    const numbers = exercise.numbersFor(id);
    const key = [...numbers.values()].join();
    if (!questions.has(key)) questions.set(key, exercise.questionWith(numbers));
    return questions.get(key)!;
  };
  for (const entry of roster) {
    if (entry.lacksId && exercise.varies)
      warnings.push(
        `${quoted(entry.id)} on line ${entry.line} has no id, so their numbers come from their name. Their answers must be entered under it.`,
      );
    const first = students.get(studentKey(entry.id));
    if (first)
      warnings.push(
        `${quoted(entry.id)} on line ${entry.line} repeats line ${first.line}, and gets one sheet.`,
      );
    else students.set(studentKey(entry.id), { ...entry, question: questionFor(entry.id) });
  }
  return {
    exercise,
    title: exercise.title ?? "Exercise",
    students: [...students.values()],
    warnings,
  };
}

export const nameOf = ({ id, name }: RosterEntry): string => (name ? `${name}, ${id}` : id);
