import { applied, differenceOf, reversed, type Difference } from "./difference";

/** A scene's text, and every edit that led to it, whether drawn or typed. */
export class EditHistory {
  private readonly done: Difference[] = [];
  private undone: Difference[] = [];
  /** The gesture that is under way, with what it found. */
  private open: { gesture: unknown; text: string; steps: number; undone: Difference[] } | undefined;

  constructor(private current: string) {}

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
