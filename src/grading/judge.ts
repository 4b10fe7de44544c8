import { joined, say, type Phrase } from "../analysis/construction/phrase";
import { LinkworkError } from "../text/error";
import { capitalised } from "../text/words";
import { agreementOf, allowanceOf, gapOf, isRounded, within, type Agreement } from "./compare";
import type { Item, Mark, Reading } from "./item";
import { mistakeNamed } from "./mistakes/known";
import { mistakeTitle, NO_SENSE } from "./mistakes/titles";
import {
  wordFor,
  type Carried,
  type Mistaken,
  type Own,
  type Scheme,
  type Script,
  type Value,
} from "./scheme";

type Finding = Omit<Mark, "item" | "reading">;

const CORRECT: Finding = {
  verdict: "correct",
  diagnosis: null,
  summary: "Correct",
  feedback: say`Correct.`,
};

/** `size` says what is right about the size. */
const partial = (size: Phrase): Finding => ({
  verdict: "partial",
  diagnosis: NO_SENSE,
  summary: mistakeTitle(NO_SENSE),
  feedback: say`The size ${size}. Give its sense too: clockwise or counter-clockwise.`,
});

/** A wrong answer may have made the whole diagram larger or smaller, and its errors with it. */
function carriedAllowance({ tolerance, floor, exact, allowance }: Item, carried: Carried): number {
  const grown = Math.abs(carried.value) / Math.max(Math.abs(exact), allowance);
  return allowanceOf(
    tolerance,
    carried.value,
    floor * Math.min(carried.growth, Math.max(1, grown)),
  );
}

const windowOf = ({ allowance, tolerance }: Item, { value, factor }: Mistaken): number =>
  factor ? allowance * factor : Math.max(allowance, tolerance * Math.abs(value));

/** What would leave an answer as it should be cannot be why that answer is out. */
function explains(item: Item, { vector, unit }: Reading, supposed: Value): boolean {
  const right = { value: item.exact, vector: vector && item.vector, sensed: true, unit };
  return gapOf(item, right, supposed) > 1e-6 * item.allowance;
}

/** Marks one student's answers in the order in which they are found. */
export class Judge {
  private readonly earlier: Own[] = [];

  constructor(
    private readonly scheme: Scheme,
    private readonly script: Script,
    private readonly mistakesOf: (item: Item) => readonly Mistaken[],
  ) {}

  mark(item: Item): Mark {
    let reading: Reading | undefined;
    try {
      reading = this.script.read(item);
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      const feedback = [capitalised(error.message)];
      return {
        item,
        reading,
        verdict: "unreadable",
        diagnosis: null,
        summary: "Unreadable",
        feedback,
      };
    }
    if (!reading) {
      const feedback = item.vertex ? say`No vertex is labelled ${wordFor(item)}.` : say`No answer.`;
      return { item, reading, verdict: "missing", diagnosis: null, summary: "Missing", feedback };
    }
    const agreement = this.agreement(item, reading);
    const finding = agreement === "whole" ? CORRECT : this.judge(item, reading, agreement);
    const wrong = agreement === "none";
    // Nothing follows from a zero.
    if (!wrong || Math.abs(reading.value) > 1e-9 * item.allowance)
      this.earlier.push({ item, reading, wrong, fresh: finding.verdict === "wrong" });
    return { item, reading, ...finding };
  }

  private judge(item: Item, reading: Reading, agreement: Agreement): Finding {
    let unsensed = agreement === "size" ? partial(say`is right`) : undefined;
    for (const carried of this.script.carried(item, this.earlier)) {
      const follows = agreementOf(item, reading, carried, carriedAllowance(item, carried));
      if (follows === "none" || !explains(item, reading, carried)) continue;
      const from = joined(
        carried.from.map((word) => [word]),
        " and ",
      );
      if (follows === "size") unsensed ??= partial(say`follows from your ${from}`);
      else {
        const feedback = say`This follows rightly from your ${from}.`;
        return { verdict: "follow-through", diagnosis: null, summary: "Follows through", feedback };
      }
    }
    return unsensed ?? this.diagnose(item, reading);
  }

  private agreement(item: Item, reading: Reading): Agreement {
    const { exact, vector, tolerance, allowance } = item;
    const isOther = (value: number): boolean =>
      agreementOf(item, reading, { value }, allowanceOf(tolerance, value, 0)) === "whole";
    if (this.scheme.alternatives(item).some(isOther)) return "whole";
    const agreement = agreementOf(item, reading, { value: exact, vector }, allowance);
    return agreement !== "none" && this.isNearerAMistake(item, reading) ? "none" : agreement;
  }

  /** A calculation has no drawing error to excuse a small mistake. */
  private isNearerAMistake(item: Item, reading: Reading): boolean {
    if (!item.calculated || item.exact === 0 || isRounded(item, reading)) return false;
    const rights = [item.exact, ...this.scheme.approximations(item)];
    const gap = Math.min(...rights.map((value) => gapOf(item, reading, { value })));
    return this.mistakesOf(item).some((each) => gapOf(item, reading, each) < gap * (1 - 1e-9));
  }

  private diagnose(item: Item, reading: Reading): Finding {
    const matches = [...this.mistakesOf(item), ...this.script.mistakesOf(item)].filter(
      (each) =>
        within(gapOf(item, reading, each), windowOf(item, each)) && explains(item, reading, each),
    );
    const mistakes = [...new Set(matches.map(({ name }) => mistakeNamed(name)!))];
    if (mistakes.length === 1) {
      const [mistake] = mistakes;
      const feedback = matches[0].advice ?? mistake.advice(item);
      return { verdict: "wrong", diagnosis: mistake.name, summary: mistake.title, feedback };
    }
    const choices = mistakes.map((each) => say`${each.title}? ${each.advice(item)}`);
    const feedback =
      mistakes.length > 1
        ? joined([say`More than one usual mistake gives this.`, ...choices], " ")
        : this.script.faultOf(item, reading, this.earlier);
    const summary = item.vertex ? "Out of place" : "Wrong";
    return { verdict: "wrong", diagnosis: null, summary, feedback };
  }
}
