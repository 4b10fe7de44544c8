import { driveSteps, type DriveStep } from "../../figure/question/drive-steps";
import type { Item, Mark } from "../../grading/item";
import type { Question } from "../../grading/question";
import { largest } from "../../math/numbers";
import { hasFullCredit } from "./verdicts";

/** The steps that hints follow: of a construction, of a problem's working, or along a drive. */
export class Steps {
  /** For belts and gears that turn no linkage, and so have no construction. */
  readonly drive: readonly DriveStep[] | undefined;
  /** Up to the last step that the question needs. */
  readonly count: number;

  constructor(private readonly question: Question) {
    const mechanism = question.linkage?.mechanism;
    this.drive = mechanism?.linkage.length === 0 ? driveSteps(mechanism) : undefined;
    this.count = largest(question.items.map((item) => (this.finding(item) ?? -1) + 1));
  }

  finding(item: Item): number | undefined {
    if (!this.drive) return this.question.stepOf(item);
    if (!/velocity$/i.test(item.kind)) return undefined;
    const step = this.drive.findIndex(({ finds }) => finds.includes(item.body!));
    return step < 0 ? undefined : step;
  }

  /** The step after the last that the student has done, short of the first that they have not. */
  after(marks: readonly Mark[]): number {
    const stepsOf = (some: readonly Mark[]): number[] =>
      some.flatMap(({ item }) => this.finding(item) ?? []);
    const done = stepsOf(marks.filter(hasFullCredit));
    // A vertex that is drawn needs no hint, although its value has not been typed.
    const isOpen = (mark: Mark): boolean =>
      !hasFullCredit(mark) &&
      (mark.verdict !== "missing" || !done.includes(this.finding(mark.item)!));
    const stuck = Math.min(...stepsOf(marks.filter(isOpen)));
    return stuck === Infinity ? 0 : largest(done.filter((step) => step < stuck).map((k) => k + 1));
  }
}
