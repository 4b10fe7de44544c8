import type { Step } from "../../analysis/construction/step";
import { driveSteps, type DriveStep } from "../../figure/question/drive-steps";
import { loadSteps, type LoadStep } from "../../figure/question/load-steps";
import type { Item, Mark } from "../../grading/item";
import type { Question } from "../../grading/question";
import { largest } from "../../math/numbers";
import { hasFullCredit } from "./verdicts";

/**
 * The steps that hints follow: of a construction, of a problem's working, or along a drive, as far
 * as the question needs. After them come those for any belt's numbers and efforts that it asks for.
 */
export class Steps {
  readonly count: number;

  /** For belts and gears that turn no linkage, and so have no construction. */
  private readonly drive: readonly DriveStep[] | undefined;
  private readonly loads: readonly LoadStep[];
  /** How many steps come before those. */
  private readonly lead: number;

  constructor(private readonly question: Question) {
    const { items, linkage } = question;
    this.drive =
      linkage?.mechanism.linkage.length === 0 ? driveSteps(linkage.mechanism) : undefined;
    this.loads = (linkage ? loadSteps(linkage.mechanism) : []).filter(({ finds }) =>
      items.some(({ name }) => finds.includes(name)),
    );
    const speeds =
      this.drive ?? linkage?.construction.moves.filter(({ diagram }) => diagram === "velocity");
    this.lead = largest([
      this.loads.some(({ needsSpeeds }) => needsSpeeds) ? speeds!.length : 0,
      ...items.map((item) => (this.leadingTo(item) ?? -1) + 1),
    ]);
    this.count = this.lead + this.loads.length;
  }

  /** A step that is drawn. */
  drawn(step: number | undefined): Step | undefined {
    const isDrawn = step !== undefined && step < this.lead;
    return isDrawn ? this.question.linkage?.construction.steps.at(step) : undefined;
  }

  /** A step that is told in words alone. */
  told(step: number): Omit<DriveStep, "finds"> | undefined {
    return step < this.lead ? this.drive?.[step] : this.loads[step - this.lead];
  }

  finding(item: Item): number | undefined {
    const load = this.loads.findIndex(({ finds }) => finds.includes(item.name));
    return load < 0 ? this.leadingTo(item) : this.lead + load;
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

  private leadingTo(item: Item): number | undefined {
    if (!this.drive) return this.question.stepOf(item);
    if (!/velocity$/i.test(item.kind)) return undefined;
    const step = this.drive.findIndex(({ finds }) => finds.includes(item.body!));
    return step < 0 ? undefined : step;
  }
}
