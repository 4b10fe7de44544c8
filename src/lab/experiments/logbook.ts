import type { Setting } from "../../formats/experiments/apparatus";
import { cellPhrase, sameSetting } from "../../formats/experiments/table";
import { LinkworkError } from "../../text/error";
import { amendNotes, notesOn } from "./notebook";
import type { Sheet } from "./shelf";

/** How many of a row's cells are said when it is taken. */
const ECHOED = 3;

/** Takes and strikes out one sheet's readings. Whatever is struck out can be put back. */
export class Logbook {
  /** What became of the last reading. */
  status = "Or choose a setting of your own, with the controls above.";
  private readonly struck: (readonly Setting[])[] = [];

  constructor(
    private readonly sheet: Sheet,
    private readonly changed: () => void,
  ) {}

  get canUndo(): boolean {
    return this.struck.length > 0;
  }

  take(setting: Setting): void {
    const { apparatus, columns } = this.sheet.experiment;
    try {
      const values = apparatus.measure(columns, setting);
      const phrases = columns.slice(0, ECHOED).map((column, k) => cellPhrase(column, values[k]));
      const fresh = this.without([setting], notesOn(this.sheet.name).readings).length > 0;
      this.status = fresh
        ? `Taken: ${phrases.join(", ")}${columns.length > ECHOED ? ", …" : "."}`
        : "That reading is in the table already. Change the setting first.";
      this.record([setting]);
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      this.status = `No reading was taken: ${error.message}`;
      this.changed();
    }
  }

  strike(settings: readonly Setting[]): void {
    this.struck.push(settings);
    this.status = "";
    amendNotes(this.sheet.name, ({ readings }) => ({ readings: this.without(readings, settings) }));
    this.changed();
  }

  undo(): void {
    this.record(this.struck.pop() ?? []);
  }

  private record(settings: readonly Setting[]): void {
    amendNotes(this.sheet.name, ({ readings }) => ({
      readings: [...readings, ...this.without(settings, readings)],
    }));
    this.changed();
  }

  private without(settings: readonly Setting[], others: readonly Setting[]): Setting[] {
    const { experiment } = this.sheet;
    return settings.filter((one) => !others.some((other) => sameSetting(experiment, one, other)));
  }
}
