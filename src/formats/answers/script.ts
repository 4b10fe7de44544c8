import type { Answer } from "../../grading/answer";
import type { Submission } from "../answer-string";
import type { Student } from "./identity";

/** One row or entry of an answers file: one attempt by one student. */
export interface Script {
  readonly line: number;
  readonly student: Student;
  readonly answer: Answer;
  /** Whose numbers it was answered with, if it was pasted from the exercise's element. */
  readonly pasted?: Pick<Submission, "student" | "numbers"> | undefined;
  /** Why a part of it could not be read. What that leaves unanswered is unreadable, not missing. */
  readonly damage?: string | undefined;
}

/** What to call its author in a table or a message. */
export const labelOf = ({ student, line }: Pick<Script, "student" | "line">): string =>
  student.id || `(line ${line})`;
