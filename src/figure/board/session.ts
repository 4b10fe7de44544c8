import type { Vector } from "../../math/vector";
import { LinkworkError } from "../../text/error";
import type { Brief } from "./brief";
import type { Ghost } from "./draw/ghost";
import { BLANK, type Sketch } from "./sketch";
import type { Ask, Bench, Choice, Outcome, Sheet } from "./tools/ask";
import { startOf, type Tool } from "./tools/catalogue";

const MOST_UNDONE = 200;

/** What the board last had to say. */
export interface Remark {
  readonly text: string;
  readonly fault?: boolean;
}

/** One diagram being drawn: its sheet and history, the tool in hand, and what that tool asks. */
export class Session {
  sheet: Sheet = { sketch: BLANK };
  tool: Tool = "Perpendicular";
  remark: Remark | undefined;
  shown: Ghost | undefined;

  private past: Sheet[] = [];
  private future: Sheet[] = [];
  /** The tool's first question, and each that has followed. */
  private trail: Ask[];
  private setSquare: Tool = this.tool;

  constructor(readonly brief: Brief) {
    this.trail = [startOf(this.tool, this.bench)];
  }

  get ask(): Ask {
    return this.trail[this.trail.length - 1];
  }

  get canGoBack(): boolean {
    return this.trail.length > 1;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  private get bench(): Bench {
    return { brief: this.brief, ...this.sheet };
  }

  /** Takes over a sketch from outside. One that differs starts a new history, and returns true. */
  load(sketch: Sketch): boolean {
    const { sketch: own } = this.sheet;
    if (sketch === own || JSON.stringify(sketch) === JSON.stringify(own)) return false;
    [this.past, this.future, this.sheet] = [[], [], { sketch }];
    this.restart();
    return true;
  }

  /** Clears the sheet of passing remarks, so that a verdict stands alone. */
  settle(): void {
    this.remark = this.shown = undefined;
  }

  pickUp(tool: Tool): void {
    this.tool = tool;
    if (tool === "Parallel" || tool === "Perpendicular") this.setSquare = tool;
    this.restart();
  }

  /** Puts a question that is no tool's, such as the scale. */
  interrupt(next: (bench: Bench) => Ask): void {
    this.restart();
    this.take(() => ({ next }));
  }

  /** What a tap at a place would choose. */
  aim(place: Vector, reach: number): Choice | undefined {
    return (this.ask.optional ? this.trail[0] : this.ask).aim?.(place, reach);
  }

  /** Carries out a choice. One that is refused changes nothing but the remark. */
  take(choose: () => Outcome): void {
    try {
      this.apply(choose());
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      this.remark = { text: error.message, fault: true };
    }
  }

  /** Lays the set square against a link, picking it up if another tool is in hand. */
  chooseBody(body: number): void {
    if (this.ask.picture || !this.brief.references.some((each) => each.body === body)) return;
    if (!this.ask.byBody) this.pickUp(this.setSquare);
    const { byBody } = this.ask;
    if (byBody) this.take(() => byBody(body) ?? {});
    else this.remark = { text: "Choose a scale and place the pole first.", fault: true };
  }

  goBack(): void {
    if (this.canGoBack) this.trail.pop();
    this.settle();
  }

  undo(): void {
    this.travel(this.past, this.future, "Undone.");
  }

  redo(): void {
    this.travel(this.future, this.past, "Redone.");
  }

  private travel(from: Sheet[], to: Sheet[], text: string): void {
    const sheet = from.pop();
    if (!sheet) return;
    to.push(this.sheet);
    this.sheet = sheet;
    this.restart();
    this.remark = { text };
  }

  private apply({ said, shown, next, ...changes }: Outcome): void {
    const { sketch = this.sheet.sketch, picture = this.sheet.picture } = changes;
    const changed = sketch !== this.sheet.sketch || picture !== this.sheet.picture;
    const sheet = { sketch, picture: picture ?? undefined };
    const following = next?.({ brief: this.brief, ...sheet });
    if (changed) {
      this.past = [...this.past.slice(1 - MOST_UNDONE), this.sheet];
      [this.future, this.sheet] = [[], sheet];
    }
    if (changed || !following || this.ask.optional) this.restart();
    if (following) this.trail.push(following);
    this.remark = said === undefined ? undefined : { text: said };
    this.shown = shown;
  }

  private restart(): void {
    this.trail = [startOf(this.tool, this.bench)];
    this.settle();
  }
}
