import { html, nothing, type TemplateResult } from "lit";
import { ICONS } from "../../elements/icons";
import { save } from "../../elements/save";
import type { Oddity } from "../../formats/answers/oddity";
import {
  fillGradebook,
  newColumn,
  scoresThatCount,
  type Filled,
} from "../../formats/gradebook/fill";
import { columnsCalled, markIn, readGradebook, type Gradebook } from "../../formats/gradebook/read";
import { LinkworkError } from "../../text/error";
import { capitalised, countOf } from "../../text/words";
import { fileButton } from "../files";
import type { MarkedClass } from "./marked-class";
import { faultView, optionsOf, valueOf } from "./parts";

const NEW = "new";

interface Settings {
  /** The index of a column, `NEW`, or "" until one is chosen. */
  readonly column: string;
  readonly title: string;
  readonly outOf: string;
}

export interface GradebookParts {
  readonly fault: string | undefined;
  readonly open: (file: File) => void;
  readonly list: (oddities: readonly Oddity[]) => unknown;
}

/** The marker's own gradebook, and what filling one column of it would do. */
export class GradebookPanel {
  private file: { name: string; book: Gradebook } | undefined;
  private settings: Settings = { column: "", title: "", outOf: "" };
  private last: { inputs: readonly unknown[]; outcome: Filled | string } | undefined;

  constructor(private readonly changed: () => void) {}

  /** A column that has the exercise's title is chosen, and no other: a wrong one loses marks. */
  open(name: string, bytes: Uint8Array, title = ""): void {
    const book = readGradebook(bytes);
    const named = columnsCalled(book, title);
    this.file = { name, book };
    this.settings = { column: "", title, outOf: "" };
    if (named.length === 1) this.choose(String(named[0].index));
  }

  view(marked: MarkedClass, { fault, open, list }: GradebookParts): TemplateResult {
    const { file } = this;
    const outcome = file && this.settings.column ? this.outcomeFor(file.book, marked) : undefined;
    const about = file
      ? `${file.name}: ${countOf(file.book.students.length, "student")}.`
      : "Export your gradebook from Canvas or Moodle as CSV, and open it here. One column is filled in, and every other cell stays as it was.";
    return html`<div class="row">${fileButton("Open a gradebook", open, "gradebook")}</div>
      <p class="quiet">${about}</p>
      ${faultView(fault)} ${file ? this.fieldsView(file.book) : nothing}
      <p class="note" role="status" ?hidden=${typeof outcome !== "string"}>
        ${typeof outcome === "string" ? outcome : nothing}
      </p>
      ${typeof outcome === "object" ? [this.downloadView(outcome), list(outcome.oddities)] : nothing}`;
  }

  private fieldsView({ columns }: Gradebook): TemplateResult {
    const { column, title, outOf } = this.settings;
    const options = columns.map(({ index, heading }) => [String(index), heading] as const);
    return html`<div class="fields">
      <label>
        <span>Column</span>
        <select @change=${(event: Event) => this.choose(valueOf(event))}>
          ${optionsOf([["", "Choose…"], ...options, [NEW, "A new column"]], column)}
        </select>
      </label>
      <label ?hidden=${column !== NEW}>
        <span>Its heading</span>
        <input .value=${title} @input=${(event: Event) => this.set({ title: valueOf(event) })} />
      </label>
      <label ?hidden=${column === ""}>
        <span>Full marks</span>
        <input
          inputmode="decimal"
          .value=${outOf}
          @input=${(event: Event) => this.set({ outOf: valueOf(event) })}
        />
      </label>
    </div>`;
  }

  private downloadView({ bytes, entered }: Filled): TemplateResult {
    const name = `${this.file!.name.replace(/\.\w+$/, "")}-filled.csv`;
    return html`<div class="row">
      <button class="primary" @click=${() => save(name, "text/csv", bytes)}>
        ${ICONS.download}Download the filled gradebook
      </button>
      <span class="quiet">${countOf(entered, "mark")} entered</span>
    </div>`;
  }

  private choose(column: string): void {
    const stated = this.file!.book.columns.find(({ index }) => String(index) === column)?.outOf;
    this.set({ column, outOf: String(stated ?? "") });
  }

  private set(change: Partial<Settings>): void {
    this.settings = { ...this.settings, ...change };
    this.changed();
  }

  /** The filled file, or what stands in the way. It is worked out only when something changes. */
  private outcomeFor(book: Gradebook, marked: MarkedClass): Filled | string {
    const inputs = [book, marked, this.settings];
    if (!this.last?.inputs.every((each, k) => each === inputs[k]))
      this.last = { inputs, outcome: this.fill(book, marked) };
    return this.last.outcome;
  }

  private fill(book: Gradebook, { exercise, results }: MarkedClass): Filled | string {
    const { column, title, outOf } = this.settings;
    try {
      const chosen = book.columns.find(({ index }) => String(index) === column);
      const full = outOf.trim() === "" ? undefined : (markIn(outOf) ?? NaN);
      const counted = scoresThatCount(exercise, results);
      return fillGradebook(book, chosen ?? newColumn(book, title), counted, full);
    } catch (error) {
      if (error instanceof LinkworkError) return capitalised(error.message);
      throw error;
    }
  }
}
