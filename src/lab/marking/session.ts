import { BUNDLED_EXERCISES, isName } from "../../elements/exercise/bundled";
import type { Attempt } from "../../formats/answers/mark-class";
import { NoAnswersError } from "../../formats/answers/read";
import type { Script } from "../../formats/answers/script";
import { readExercise, type Exercise } from "../../grading/exercise";
import type { Item } from "../../grading/item";
import { LinkworkError } from "../../text/error";
import { unknownName } from "../../text/nearest";
import { keepSitting, keptSitting, type Sitting, type Slot } from "./files";
import { markInSteps, type MarkedClass } from "./marked-class";
import { overrule } from "./overrules";

/** How long to work before letting the page draw, in ms. */
const SLICE = 40;

/** Unlike a timer, a message is not slowed in a tab that is out of sight. */
const pause = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  });

/** The exercise and the answers that are open, and their marking. */
export class Session {
  exercise: Exercise | undefined;
  /** The name of a bundled exercise, or the text of any other. */
  held: string | undefined;
  sitting = keptSitting();
  marked: MarkedClass | undefined;
  /** While marking is going on, with the share that is done once that is known. */
  progress: { done: number | undefined } | undefined;
  /** The headings of the answers file, even if none of them was recognised. */
  headings: readonly string[] = [];
  readonly faults = new Map<Slot, string>();

  constructor(private readonly changed: () => void) {}

  /** Shows a refusal beside the slot's file, and leaves everything else as it was. */
  async attempt(slot: Slot, file: string, work: () => unknown): Promise<void> {
    this.faults.delete(slot);
    try {
      await work();
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      this.faults.set(slot, error.locatedIn(file));
    } finally {
      this.changed();
    }
  }

  /** Throws a `LinkworkError` if it is not an exercise. */
  openExercise(held: string | undefined): void {
    const text = held && (BUNDLED_EXERCISES.get(held) ?? held);
    if (text && isName(text))
      throw new LinkworkError(unknownName("bundled exercise", text, BUNDLED_EXERCISES.keys()));
    this.exercise = text ? readExercise(text) : undefined;
    this.held = held;
    const kept = this.sitting?.choices.filter(
      ([name]) => name === "student" || !this.exercise || this.exercise.itemNamed(name),
    );
    this.sit(this.sitting && { ...this.sitting, choices: kept ?? [] });
  }

  /** A file of the same name is the same class again, so it keeps the choice of columns. */
  openAnswers(name: string, text: string): void {
    const before = this.sitting;
    const choices = before?.name === name ? before.choices : [];
    const present = choices.filter(([, heading]) => text.includes(heading));
    this.sit({ name, text, choices: present, attempt: before?.attempt ?? "best" });
  }

  closeAnswers(): void {
    this.sit(undefined);
  }

  /** With no heading, the column is found as it would have been. */
  chooseColumn(name: string, heading: string): void {
    const others = this.sitting!.choices.filter(([each]) => each !== name);
    this.sit({ ...this.sitting!, choices: heading ? [...others, [name, heading]] : others }, true);
  }

  chooseAttempt(attempt: Attempt): void {
    this.sitting = { ...this.sitting!, attempt };
    keepSitting(this.sitting);
    this.recount();
  }

  overrule(script: Script, item: Item, credit: number | undefined): void {
    overrule(script, item, credit);
    this.recount();
  }

  recount(): void {
    this.marked = this.sitting && this.marked?.recounted(this.sitting.attempt);
    this.changed();
  }

  /** What is on screen stays there during a `revision`, and with it the focus. */
  private sit(sitting: Sitting | undefined, revision = false): void {
    const { exercise } = this;
    this.sitting = sitting;
    keepSitting(sitting);
    if (!revision) [this.marked, this.headings] = [undefined, []];
    this.progress = undefined;
    void this.attempt("answers", sitting?.name ?? "", () =>
      exercise && sitting ? this.mark(exercise, sitting) : undefined,
    );
  }

  private async mark(exercise: Exercise, { text, choices, attempt }: Sitting): Promise<void> {
    const progress: typeof this.progress = (this.progress = { done: undefined });
    const steps = markInSteps(exercise, text, new Map(choices), attempt);
    try {
      let until = performance.now() + SLICE;
      let step = steps.next();
      for (; !step.done; step = steps.next()) {
        if (performance.now() < until) continue;
        progress.done = step.value;
        this.changed();
        await pause();
        // Another file has been opened meanwhile.
        if (this.progress !== progress) return;
        until = performance.now() + SLICE;
      }
      [this.marked, this.headings] = [step.value, step.value.answers.headings];
    } catch (error) {
      this.marked = undefined;
      if (error instanceof NoAnswersError) this.headings = error.headings;
      throw error;
    } finally {
      if (this.progress === progress) this.progress = undefined;
    }
  }
}
