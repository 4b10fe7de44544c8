import { creditOf, markInAnyOrder, passedOver } from "../../formats/answers/mark-class";
import type { Attempt, Result } from "../../formats/answers/mark-class";
import type { Choices } from "../../formats/answers/layout";
import type { Oddity } from "../../formats/answers/oddity";
import { readAnswersInSteps, type ClassAnswers } from "../../formats/answers/read";
import type { Script } from "../../formats/answers/script";
import { Tally, type ClassSummary } from "../../formats/answers/summary";
import type { Exercise } from "../../grading/exercise";
import type { Marking } from "../../grading/item";
import { Overrules } from "./overrules";

function scoreWith({ marks, score }: Marking, overruled: Result["overruled"]): number {
  if (!overruled) return score;
  const total = marks.reduce((sum, { item }) => sum + item.weight, 0);
  const earned = marks.reduce(
    (sum, mark) => sum + mark.item.weight * creditOf({ overruled }, mark),
    0,
  );
  return total > 0 ? earned / total : 0;
}

/** A whole class with its verdicts, and the marks that the marker has overruled so far. */
export class MarkedClass {
  readonly results: readonly Result[];
  readonly summary: ClassSummary;
  readonly oddities: readonly Oddity[];
  /** The result on each line. A line that several share, as in packed JSON, has none. */
  readonly indexOn = new Map<number, number | undefined>();

  constructor(
    readonly exercise: Exercise,
    readonly answers: ClassAnswers,
    private readonly markings: ReadonlyMap<number, Marking>,
    attempt: Attempt,
  ) {
    const overrules = new Overrules();
    const scored = answers.scripts.map((script, k) => {
      const marking = markings.get(k)!;
      const overruled = overrules.on(script, marking);
      return { script, marking, overruled, score: scoreWith(marking, overruled) };
    });
    const scores = new Map<Script, number>(scored.map(({ script, score }) => [script, score]));
    const others = passedOver(answers, attempt, (script) => scores.get(script)!);
    this.results = scored.map((each) => ({ ...each, counts: !others.has(each.script) }));

    for (const [index, { line }] of answers.scripts.entries())
      this.indexOn.set(line, this.indexOn.has(line) ? undefined : index);

    const tally = new Tally(exercise.stated.items);
    for (const result of this.results) tally.add(result);
    this.summary = tally.summary;
    this.oddities = [...answers.oddities, ...overrules.lapsedAmong(scored)];
  }

  /** The same verdicts, with the overrules as they now are. */
  recounted(attempt: Attempt): MarkedClass {
    return new MarkedClass(this.exercise, this.answers, this.markings, attempt);
  }
}

/** It pauses after each script with the share of the marking that is done, if that is known yet. */
export function* markInSteps(
  exercise: Exercise,
  text: string,
  choices: Choices,
  attempt: Attempt,
): Generator<number | undefined, MarkedClass> {
  const answers = yield* readAnswersInSteps(exercise, text, choices);
  const markings = new Map<number, Marking>();
  for (const [index, marking] of markInAnyOrder(exercise, answers.scripts)) {
    markings.set(index, marking);
    yield markings.size / answers.scripts.length;
  }
  return new MarkedClass(exercise, answers, markings, attempt);
}
