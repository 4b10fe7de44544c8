import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { ICONS } from "../../elements/icons";
import { save } from "../../elements/save";
import { decodeClassFile } from "../../formats/answers/decode";
import { readRoster } from "../../formats/answers/roster";
import { setFor, type SetClass } from "../../formats/sheets/class";
import { markersKey } from "../../formats/sheets/key";
import { QuestionSheets } from "../../formats/sheets/questions";
import type { Exercise } from "../../grading/exercise";
import { LinkworkError, unlessRefused } from "../../text/error";
import { fileStem } from "../../text/file-stem";
import { capitalised, countOf } from "../../text/words";
import { bytesOf, fileButton } from "../files";

const PAGES = {
  questions: (set: SetClass): string => new QuestionSheets(set).of(),
  key: markersKey,
};

/** Lets the page show that it is busy, before work that holds it up. */
const painted = (): Promise<void> => new Promise((done) => setTimeout(done, 50));

/** A roster, and the sheets that are made from it. Students' names stay out of the address. */
export class Printing {
  private roster = "";
  private notes: readonly string[] = [];
  private fault: string | undefined;
  private exercise: Exercise | undefined;

  constructor(private readonly host: ReactiveControllerHost) {}

  view(exercise: Exercise | undefined): TemplateResult {
    // What was said of the last sheets does not hold for a changed exercise.
    if (exercise !== this.exercise) [this.notes, this.fault] = [[], undefined];
    this.exercise = exercise;
    const count = unlessRefused(() => readRoster(this.roster).length) ?? 0;
    const button = (page: keyof typeof PAGES, label: string): TemplateResult =>
      html`<button ?disabled=${!exercise || count === 0} @click=${() => this.make(exercise!, page)}>
        ${ICONS.download}${label}
      </button>`;
    return html`<label class="field">
        Paste your class list: ids, ids and names, or a gradebook
        <textarea
          rows="4"
          spellcheck="false"
          placeholder="1001&#10;1002&#10;1003"
          .value=${this.roster}
          @input=${({ target }: Event) => this.take((target as HTMLTextAreaElement).value)}
        ></textarea>
      </label>
      <div class="row">
        ${fileButton("Open a list", (file) => void this.open(file))}
        ${button("questions", count > 0 ? countOf(count, "question sheet") : "Question sheets")}
        ${button("key", "Marker's key")}
      </div>
      <div role="status">${this.notes.map((note) => html`<p class="quiet">${note}</p>`)}</div>
      ${this.fault ? html`<p class="fault" role="alert">${this.fault}</p>` : nothing}`;
  }

  private take(roster: string): void {
    this.roster = roster;
    this.say([]);
  }

  private open(file: File): Promise<void> {
    return this.attempt(async () => this.take(decodeClassFile(await bytesOf(file))));
  }

  private make(exercise: Exercise, page: keyof typeof PAGES): Promise<void> {
    this.say(["Drawing the pages…"]);
    return this.attempt(async () => {
      await painted();
      const set = setFor(exercise, readRoster(this.roster));
      const name = `${fileStem(exercise.title, "exercise")}-${page}.html`;
      save(name, "text/html", PAGES[page](set));
      this.say([`Saved ${name}. Open it, and print it at 100%.`, ...set.warnings]);
    });
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      const line = error.line === undefined ? "" : `line ${error.line}: `;
      this.say([], capitalised(line + error.message));
    }
  }

  private say(notes: readonly string[], fault?: string): void {
    [this.notes, this.fault] = [notes, fault];
    this.host.requestUpdate();
  }
}
