import { FORMAT_VERSION } from "../../scene/schema";
import type { Notice } from "../notice";
import type { Cabinet, Entry } from "./cabinet";
import { Drawing } from "./drawing";

export const EMPTY_SHEET = `linkwork: ${FORMAT_VERSION}\n`;

const NEW = "new";
const SAVED = "drawing-";

/** Escaped, this many characters stay well within what browsers allow an address. */
const LONGEST_HELD = 100_000;

const PARTED =
  "Another tab has changed this drawing, so yours is now saved as a copy. Both are listed under Open.";
const MISSING =
  "This address names a drawing that is not saved in this browser. To pass a drawing on, use Share or Download.";

export const UNREADABLE = {
  newer: "Saved by a newer Linkwork, which is needed to open it",
  damaged: "Damaged, so it cannot be opened",
} as const;

/** The drawings that one tab has opened, and the one that is in front. It touches no page. */
export class Desk {
  drawing: Drawing;
  notice: Notice | undefined;
  /** These keep their histories, and whatever the browser would not save. */
  private readonly opened = new Set<Drawing>();

  constructor(readonly cabinet: Cabinet) {
    this.drawing = new Drawing(cabinet, { text: EMPTY_SHEET });
  }

  /** What the address should hold, so that a reload comes back to this. */
  get held(): string {
    const { id, text, refusal } = this.drawing;
    if (refusal && text.trim() !== "" && text.length <= LONGEST_HELD) return text;
    return id === undefined ? NEW : SAVED + id;
  }

  /** The drawings whose last change would go with the tab. */
  get unsaved(): Drawing[] {
    return [...this.opened].filter(({ refusal }) => refusal);
  }

  /** Goes where an address leads. One that holds nothing leads to the latest work. */
  follow(held: string | undefined): void {
    if (held === undefined) {
      const latest = this.opened.size === 0 && this.cabinet.list().find(({ save }) => save);
      if (latest) this.reopen(latest.id);
    } else if (held === NEW) this.startNew();
    else if (new RegExp(`^${SAVED}\\w+$`).test(held)) this.reopen(held.slice(SAVED.length));
    else this.open(held);
  }

  startNew(): void {
    this.show(new Drawing(this.cabinet, { text: EMPTY_SHEET }));
  }

  /** A text that is here already is not kept twice. */
  open(written: string, notice?: Notice): void {
    // The text editor knows one kind of line break, and the history must agree with it.
    const text = written.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
    const saved = this.cabinet.list().find(({ save }) => save?.text === text);
    const unsaved = this.unsaved.find((drawing) => drawing.text === text);
    if (unsaved) this.show(unsaved);
    else if (saved) this.reopen(saved.id);
    else {
      this.show(new Drawing(this.cabinet, { text }));
      this.drawing.save();
    }
    this.notice = notice;
  }

  reopen(id: string): void {
    const entry = this.cabinet.get(id);
    const own = [...this.opened].find((each) => each.id === id && !each.refusal && !each.overtaken);
    if (entry?.save) this.show(own ?? new Drawing(this.cabinet, entry.save, id));
    else {
      const heading = entry ? `${UNREADABLE[entry.fault]}.` : MISSING;
      this.notice = { heading, refused: true };
    }
  }

  show(drawing: Drawing): void {
    this.opened.add(drawing);
    this.drawing = drawing;
    this.notice = undefined;
  }

  edit(text: string, gesture?: unknown): void {
    this.changing(() => this.drawing.history.record(text, gesture));
  }

  undo(): void {
    this.changing(() => this.drawing.history.undo());
  }

  redo(): void {
    this.changing(() => this.drawing.history.redo());
  }

  /** The room that this makes goes to whatever could not be saved. */
  remove({ id }: Entry): void {
    this.cabinet.remove(id);
    if (this.drawing.id === id && !this.drawing.refusal) this.startNew();
    for (const drawing of this.unsaved) drawing.save();
  }

  private changing(change: () => unknown): void {
    const { drawing } = this;
    const before = drawing.text;
    change();
    if (drawing.text === before) return;
    this.opened.add(drawing);
    if (drawing.save()) this.notice = { heading: PARTED };
  }
}
