import type { Exercise } from "../../grading/exercise";
import { CREDIT, type Mark, type Marking } from "../../grading/item";
import type { Numbers, Question } from "../../grading/question";
import { unlessRefused } from "../../text/error";
import { capitalised } from "../../text/words";
import type { ClassAnswers } from "./read";
import type { Script } from "./script";
import { bestOf } from "./table";

/** Which of a student's attempts counts. First and last are by the order of the file. */
export const ATTEMPTS = ["best", "first", "last"] as const;

export type Attempt = (typeof ATTEMPTS)[number];

/** How many scripts are held at once: many, where that saves setting their questions again. */
const [BATCH, SMALL_BATCH] = [20_000, 100];

export interface Result {
  readonly script: Script;
  readonly marking: Marking;
  /** The marker's own credit, by the name of the item, where the verdict was overruled. */
  readonly overruled?: ReadonlyMap<string, number> | undefined;
  /** From 0 to 1, with any overruling. */
  readonly score: number;
  /** False if another attempt by the same student counts instead. */
  readonly counts: boolean;
}

export const creditOf = ({ overruled }: Pick<Result, "overruled">, mark: Mark): number =>
  overruled?.get(mark.item.name) ?? CREDIT[mark.verdict];

/** The question with the numbers that its author was given. */
export function questionOf(exercise: Exercise, { pasted, student }: Script): Question {
  // Numbers from another exercise need not fit this one. That has been reported.
  const asPasted = pasted && unlessRefused(() => exercise.questionWith(pasted.numbers));
  if (asPasted) return asPasted;
  return student.id === "" ? exercise.stated : exercise.questionFor(student.id);
}

function markScript(question: Question, { answer, damage }: Script): Marking {
  const marking = question.mark(answer);
  if (damage === undefined) return marking;
  const feedback = [capitalised(damage)];
  const marks = marking.marks.map((mark): Mark => {
    if (mark.verdict !== "missing") return mark;
    return { ...mark, verdict: "unreadable", summary: "Unreadable", feedback };
  });
  return { ...marking, marks };
}

/** What a script would score under another id, if that could change its numbers. */
export function scoreUnder(exercise: Exercise, script: Script, id: string): number | undefined {
  if (!exercise.varies || script.pasted) return undefined;
  return markScript(exercise.questionFor(id), script).score;
}

/** The attempts that do not count, because another by the same student does. */
export function passedOver(
  { repeats }: ClassAnswers,
  attempt: Attempt,
  scoreOf: (script: Script) => number,
): Set<Script> {
  const counted = (attempts: readonly Script[]): Script | undefined =>
    attempt === "best"
      ? bestOf(attempts, (script) => 1 + scoreOf(script))
      : attempts.at(attempt === "first" ? 0 : -1);
  const others = repeats.flatMap((attempts) => {
    const chosen = counted(attempts);
    return attempts.filter((script) => script !== chosen);
  });
  return new Set(others);
}

const keyOf = (numbers: Numbers): string => [...numbers.values()].join();

function pilesOf(indexes: Iterable<number>, numbersAt: (index: number) => Numbers): number[][] {
  const piles = new Map<string, number[]>();
  for (const index of indexes) {
    const key = keyOf(numbersAt(index));
    if (!piles.get(key)?.push(index)) piles.set(key, [index]);
  }
  return [...piles.values()];
}

/**
 * Each script's index and marking. Setting a question costs far more than marking it, and only a
 * few are kept, so scripts with the same numbers are taken together.
 */
export function* markInAnyOrder(
  exercise: Exercise,
  scripts: readonly Script[],
): Generator<[index: number, marking: Marking]> {
  const likely = (k: number): Numbers =>
    scripts[k].pasted?.numbers ?? exercise.likelyNumbersFor(scripts[k].student.id);
  const actual = (k: number): Numbers =>
    scripts[k].pasted?.numbers ?? exercise.numbersFor(scripts[k].student.id);
  function* mark(pile: readonly number[]): Generator<[number, Marking]> {
    // Those who are known only by their ids drew the same numbers, and so the same question.
    let drawn: Question | undefined;
    for (const k of pile) {
      const script = scripts[k];
      const isDrawn = !script.pasted && script.student.id !== "";
      const question = isDrawn
        ? (drawn ??= questionOf(exercise, script))
        : questionOf(exercise, script);
      yield [k, markScript(question, script)];
    }
  }

  const redrawn: number[] = [];
  for (const pile of pilesOf(scripts.keys(), likely)) {
    const k = pile.find((each) => !scripts[each].pasted) ?? pile[0];
    if (keyOf(actual(k)) === keyOf(likely(k))) yield* mark(pile);
    else for (const each of pile) redrawn.push(each);
  }
  for (const pile of pilesOf(redrawn, actual)) yield* mark(pile);
}

/** In the order of the file, a batch at a time, so that a large class is never held in memory. */
export function* markClass(
  exercise: Exercise,
  answers: ClassAnswers,
  attempt: Attempt = "best",
): Generator<Result> {
  const repeated = attempt === "best" ? answers.repeats.flat() : [];
  const scores = new Map<Script, number>();
  for (const [index, { score }] of markInAnyOrder(exercise, repeated))
    scores.set(repeated[index], score);
  const others = passedOver(answers, attempt, (script) => scores.get(script)!);

  const size = exercise.varies ? BATCH : SMALL_BATCH;
  for (let first = 0; first < answers.scripts.length; first += size) {
    const batch = answers.scripts.slice(first, first + size);
    const markings = new Map(markInAnyOrder(exercise, batch));
    for (const [index, script] of batch.entries()) {
      const marking = markings.get(index)!;
      yield { script, marking, score: marking.score, counts: !others.has(script) };
    }
  }
}
