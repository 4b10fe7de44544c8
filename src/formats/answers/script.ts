import type { Answer } from "../../grading/answer";
import type { Numbers } from "../../grading/question";
import type { Student } from "./identity";

/** One row or entry of an answers file: one attempt by one student. */
export interface Script {
  readonly line: number;
  readonly student: Student;
  readonly answer: Answer;
  /** If it was pasted from the exercise's element: its numbers, and the cell with all the rest. */
  readonly pasted?: { readonly numbers: Numbers; readonly cell: string } | undefined;
  /** Why a part of it could not be read. What that leaves unanswered is unreadable, not missing. */
  readonly damage?: string | undefined;
}

/** What to call its author in a table or a message. */
export const labelOf = ({ student, line }: Pick<Script, "student" | "line">): string =>
  student.id || `(line ${line})`;
