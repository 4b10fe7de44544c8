import { applied, differenceOf, reversed, type Difference } from "./difference";

/** What a step takes to write down, apart from its texts. */
const STEP_SIZE = 40;

/** A scene's text, and every edit that led to it, whether drawn or typed. */
export class EditHistory {
  private readonly done: Difference[];
  private undone: Difference[] = [];
  /** The gesture that is under way, with what it found. */
  private open: { gesture: unknown; text: string; steps: number; undone: Difference[] } | undefined;

  /** `steps` led to the text, and are what `latestSteps` gave. */
  constructor(
    private current: string,
    steps: readonly Difference[] = [],
  ) {
    this.done = [...steps];
  }

  get text(): string {
    return this.current;
  }

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  /**
   * Edits in a row with the same `gesture`, such as those of one drag, make one step. A gesture
   * that ends where it began makes none.
   */
  record(text: string, gesture?: unknown): void {
    if (text === this.current) return;
    if (gesture === undefined || gesture !== this.open?.gesture)
      this.open = { gesture, text: this.current, steps: this.done.length, undone: this.undone };
    const start = this.open;
    this.done.length = start.steps;
    if (text !== start.text) this.done.push(differenceOf(start.text, text));
    this.undone = text === start.text ? start.undone : [];
    this.current = text;
  }

  /** The last step, and as many before it as fit in about so many characters. */
  latestSteps(room: number): Difference[] {
    let used = 0;
    const last = this.done.length - 1;
    const tooOld = this.done.findLastIndex(({ removed, inserted }, i) => {
      used += STEP_SIZE + removed.length + inserted.length;
      return used > room && i < last;
    });
    return this.done.slice(tooOld + 1);
  }

  /** Gives the text as it then is. With nothing to undo, that is as it was. */
  undo(): string {
    return this.move(this.done, this.undone);
  }

  redo(): string {
    return this.move(this.undone, this.done);
  }

  private move(from: Difference[], to: Difference[]): string {
    const step = from.pop();
    if (!step) return this.current;
    const back = reversed(step);
    to.push(back);
    this.open = undefined;
    return (this.current = applied(this.current, back));
  }
}
