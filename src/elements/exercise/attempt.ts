import type { PolygonKind } from "../../analysis/polygon";
import { statementOf, type Statement } from "../../figure/question/statement";
import { findSubmission, writeSubmission } from "../../formats/answer-string";
import type { Exercise } from "../../grading/exercise";
import type { Item, Mark, Marking } from "../../grading/item";
import type { Question } from "../../grading/question";
import { LinkworkError } from "../../text/error";
import { Steps } from "./steps";
import { isSameDiagram, NO_WORK, workIn, type Work } from "./work";

/** One student's question, their work on it, and the marks that still apply to that work. */
export class Attempt {
  readonly statement: Statement;
  readonly steps: Steps;
  work = NO_WORK;
  /** The whole answer as one line of text. */
  value = "";

  private marked: { readonly work: Work; readonly marking: Marking } | undefined;
  private checked: { readonly work: Work; readonly marking: Marking } | undefined;

  constructor(
    readonly exercise: Exercise,
    readonly student: string,
    readonly question: Question,
    work: Work,
  ) {
    this.statement = statementOf(question);
    this.steps = new Steps(question);
    this.revise(work);
  }

  /** Throws a `LinkworkError`, and changes nothing, if the answer would be too long to hand in. */
  revise(work: Work): void {
    this.value = writeSubmission({
      exercise: this.exercise.fingerprint,
      student: this.student,
      numbers: this.question.numbers,
      answer: work.answer,
      ...(Object.keys(work.sketches).length > 0 && { working: work.sketches }),
    });
    this.work = work;
  }

  /** The marks of the work as it stands, whether or not they have been asked for. */
  mark(): Marking {
    const { question, work } = this;
    if (this.marked?.work !== work) this.marked = { work, marking: question.mark(work.answer) };
    return this.marked.marking;
  }

  check(): Marking {
    this.checked = { work: this.work, marking: this.mark() };
    return this.checked.marking;
  }

  uncheck(): void {
    this.checked = undefined;
  }

  /** The last check, until any part of the answer changes. */
  get marking(): Marking | undefined {
    const isCurrent = this.question.items.every((item) => this.isUnchanged(item));
    return isCurrent ? this.checked?.marking : undefined;
  }

  /** The last check, until that diagram changes. */
  markingOf(kind: PolygonKind): Marking | undefined {
    const { checked, work } = this;
    const isCurrent = isSameDiagram(checked?.work.answer.drawn[kind], work.answer.drawn[kind]);
    return isCurrent ? checked?.marking : undefined;
  }

  /** An item's mark at the last check, until it changes. In free practice a blank has none. */
  markOf(item: Item): Mark | undefined {
    const mark = this.checked?.marking.marks.find((each) => each.item.name === item.name);
    const isExcused = this.exercise.optional && mark?.verdict === "missing";
    return this.isUnchanged(item) && !isExcused ? mark : undefined;
  }

  verticesOf(kind: PolygonKind): Item[] {
    return this.question.items.filter(({ vertex }) => vertex?.diagram === kind);
  }

  private isUnchanged({ name, vertex }: Item): boolean {
    if (vertex) return this.markingOf(vertex.diagram) !== undefined;
    return this.checked?.work.answer.typed.get(name) === this.work.answer.typed.get(name);
  }
}

/** The attempt that an answer string holds, with its own id and numbers. A blank starts afresh. */
export function attemptFrom(
  exercise: Exercise,
  value: string,
  present: Attempt | undefined,
): Attempt | undefined {
  if (value.trim() === "")
    return present && new Attempt(exercise, present.student, present.question, NO_WORK);
  const submission = findSubmission(value);
  if (!submission)
    throw new LinkworkError("this is not a Linkwork answer. Use what Copy my answer gives.");
  if (submission.exercise !== exercise.fingerprint) {
    throw new LinkworkError(
      "this answer is to another exercise, or to this one before it was changed. Open it with the file that it was written for.",
    );
  }
  const question = exercise.questionWith(submission.numbers);
  return new Attempt(exercise, submission.student, question, workIn(submission));
}
