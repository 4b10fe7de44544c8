import { LinkworkError } from "../text/error";
import { unfitness } from "./fitness";
import type { Numbers, Question } from "./question";
import { Recent } from "./recent";
import { studentKey } from "./student";
import { drawNumbers, type Spread } from "./vary";

const MOST_ATTEMPTS = 60;

/** Questions hold a whole mechanism each, so only so many are kept. */
const MOST_KEPT = 4;
const MOST_JUDGED = 100_000;

const keyOf = (numbers: Numbers): string => JSON.stringify([...numbers]);

/** The questions that `vary` makes of one exercise. */
export class Variants {
  private readonly questions = new Recent<Question>(MOST_KEPT);
  /** For each set of numbers that has been tried, why it is unfit, or "" if it is fit. */
  private readonly objections = new Recent<string>(MOST_JUDGED);

  constructor(
    private readonly spreads: readonly Spread[],
    private readonly stated: Question,
    private readonly make: (numbers: Numbers) => Question,
  ) {}

  with(numbers: Numbers): Question {
    if (numbers.size === 0) return this.stated;
    return this.questions.get(keyOf(numbers), () => this.make(numbers));
  }

  /** A student's first fit draw, or failing that the first fit draw of anyone. */
  numbersFor(student: string): Numbers {
    return this.firstFit(studentKey(student)) ?? this.firstFit("")!;
  }

  firstDraw(student: string): Numbers {
    return drawNumbers(this.spreads, studentKey(student), 0);
  }

  /** Why the ranges give no fit question, if they give none. */
  objection(): string | undefined {
    return this.firstFit("") ? undefined : this.objectionTo(drawNumbers(this.spreads, "", 0));
  }

  private firstFit(key: string): Numbers | undefined {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const numbers = drawNumbers(this.spreads, key, attempt);
      if (numbers.size === 0 || this.objectionTo(numbers) === "") return numbers;
    }
    return undefined;
  }

  private objectionTo(numbers: Numbers): string {
    return this.objections.get(keyOf(numbers), () => this.judge(numbers));
  }

  private judge(numbers: Numbers): string {
    let reason: string | undefined;
    try {
      reason = unfitness(this.with(numbers), this.stated);
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      reason = error.message.replace(/\.(?: .*)?$/s, "");
    }
    const settings = [...numbers].map(([name, value]) => `${name} = ${value}`).join(", ");
    return reason === undefined ? "" : `with ${settings}, ${reason}`;
  }
}
