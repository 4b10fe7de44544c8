import type { Item, Mark } from "../../grading/item";
import { mistakeTitle } from "../../grading/mistakes/titles";
import { creditOf, type Result } from "./mark-class";

export interface QuestionSummary {
  readonly name: string;
  /** From 0 to 1. */
  readonly meanCredit: number;
  /** How many students had full credit, some credit, a wrong answer, and none that could be read. */
  readonly right: number;
  readonly partly: number;
  readonly wrong: number;
  readonly blank: number;
}

export interface MistakeSummary {
  readonly diagnosis: string;
  readonly title: string;
  /** Someone who made it twice counts once. */
  readonly students: number;
  /** The names of the items in which it was made, the commonest first. */
  readonly items: readonly string[];
}

export interface ClassSummary {
  readonly students: number;
  readonly mean: number;
  readonly median: number;
  readonly lowest: number;
  readonly highest: number;
  /** How many students gave an answer that earned nothing because it could not be read. */
  readonly unreadable: number;
  readonly questions: readonly QuestionSummary[];
  /** The commonest first. */
  readonly mistakes: readonly MistakeSummary[];
}

/** 0.875 as "87.5%". */
export const percent = (share: number): string => `${Number((100 * share).toFixed(1))}%`;

/** Whether an answer could not be read, and the marker has not yet ruled on it. */
export const isUnread = ({ overruled }: Result, { item, verdict }: Mark): boolean =>
  verdict === "unreadable" && !overruled?.has(item.name);

/** Sums up a class one result at a time. Only the attempts that count are counted. */
export class Tally {
  private readonly scores: number[] = [];
  private unreadable = 0;
  private readonly questions;
  private readonly mistakes = new Map<string, { students: number; items: Map<string, number> }>();

  constructor(items: readonly Item[]) {
    const none = { credit: 0, right: 0, partly: 0, wrong: 0, blank: 0 };
    this.questions = new Map(items.map(({ name }) => [name, { ...none }]));
  }

  add(result: Result): void {
    if (!result.counts) return;
    this.scores.push(result.score);
    if (result.marking.marks.some((mark) => isUnread(result, mark))) this.unreadable++;
    const made = new Set<string>();
    for (const mark of result.marking.marks) {
      const { item, verdict, diagnosis } = mark;
      const question = this.questions.get(item.name)!;
      const credit = creditOf(result, mark);
      question.credit += credit;
      if (credit > 0) question[credit === 1 ? "right" : "partly"]++;
      else question[verdict === "missing" || verdict === "unreadable" ? "blank" : "wrong"]++;
      if (diagnosis === null || credit === 1) continue;

      const mistake = this.mistakes.get(diagnosis) ?? {
        students: 0,
        items: new Map<string, number>(),
      };
      this.mistakes.set(diagnosis, mistake);
      mistake.items.set(item.name, (mistake.items.get(item.name) ?? 0) + 1);
      if (!made.has(diagnosis)) mistake.students++;
      made.add(diagnosis);
    }
  }

  get summary(): ClassSummary {
    const scores = Float64Array.from(this.scores).sort();
    const students = scores.length;
    const mistakes = [...this.mistakes].map(([diagnosis, mistake]) => ({
      diagnosis,
      title: mistakeTitle(diagnosis),
      students: mistake.students,
      items: [...mistake.items].sort((a, b) => b[1] - a[1]).map(([name]) => name),
    }));
    return {
      students,
      mean: scores.reduce((sum, score) => sum + score, 0) / students,
      median: (scores[(students - 1) >> 1] + scores[students >> 1]) / 2,
      lowest: scores[0],
      highest: scores[students - 1],
      unreadable: this.unreadable,
      questions: [...this.questions].map(([name, { credit, ...counts }]) => ({
        name,
        meanCredit: credit / students,
        ...counts,
      })),
      mistakes: mistakes.sort((a, b) => b.students - a.students),
    };
  }
}
