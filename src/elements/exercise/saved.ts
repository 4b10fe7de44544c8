import { findSubmission } from "../../formats/answer-string";
import type { Exercise } from "../../grading/exercise";
import { studentKey } from "../../grading/student";
import { LinkworkError } from "../../text/error";
import { store } from "../store";
import type { Attempt } from "./attempt";
import { isBlank, NO_WORK, workIn, type Work } from "./work";

const LAST_ID = "linkwork.student";

const idKey = ({ fingerprint }: Exercise): string => `${LAST_ID}.${fingerprint}`;

const workKey = ({ fingerprint }: Exercise, student: string): string =>
  `linkwork.exercise.${fingerprint}.${studentKey(student)}`;

/** The id with which an exercise was begun in this browser. */
export const savedId = (exercise: Exercise): string | undefined => store.get(idKey(exercise));

/** The id that was last given for any exercise, to offer again. */
export const lastId = (): string => store.get(LAST_ID) ?? "";

export function saveId(exercise: Exercise, student: string | undefined): void {
  for (const key of [idKey(exercise), LAST_ID]) {
    if (student === undefined) store.remove(key);
    else store.set(key, student);
  }
}

/** The sketches are kept beside the answer string, which has not always room for them. */
export function saveWork({ exercise, student, work, value }: Attempt): void {
  if (isBlank(work)) store.remove(workKey(exercise, student));
  else store.set(workKey(exercise, student), JSON.stringify([value, work.sketches]));
}

/** What cannot be read back counts as not begun. */
export function savedWork(exercise: Exercise, student: string): Work {
  try {
    const saved: unknown = JSON.parse(store.get(workKey(exercise, student)) ?? "[]");
    const [value, working] = Array.isArray(saved) ? (saved as unknown[]) : [];
    const submission = typeof value === "string" && findSubmission(value);
    return submission ? workIn({ answer: submission.answer, working }) : NO_WORK;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof LinkworkError) return NO_WORK;
    throw error;
  }
}
