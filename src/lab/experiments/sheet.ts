import { LitElement, html, type PropertyValues, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { define } from "../../elements/define";
import { save } from "../../elements/save";
import { store } from "../../elements/store";
import { controls, theme } from "../../elements/styles";
import { paramColumn } from "../../formats/experiments/columns";
import type { Question } from "../../formats/experiments/experiment";
import { cellPhrase, tableCsv, tableOf, type Table } from "../../formats/experiments/table";
import { Ruler } from "../../render/ruler";
import { fileStem } from "../../text/file-stem";
import { countOf } from "../../text/words";
import { preview } from "../preview";
import { Bench } from "./bench";
import { Logbook } from "./logbook";
import { amendNotes, notesOn, type Notes } from "./notebook";
import { printStyles } from "./print-styles";
import { graphView, readingsTable, settingPhrase } from "./readings";
import { sheetStyles } from "./sheet-styles";
import type { Sheet } from "./shelf";

/** The width between the margins of a printed page. Graphs go two abreast. */
const PAPER_WIDTH = 690;

/** One experiment being done: the apparatus, and the sheet that is filled in beside it. */
export class LinkworkLabSheet extends LitElement {
  static override styles = [theme, controls, sheetStyles, printStyles];

  @property({ attribute: false }) sheet!: Sheet;

  private readonly redraw = (): void => {
    this.requestUpdate();
  };
  private readonly ruler = new Ruler(this.redraw);
  private bench!: Bench;
  private logbook!: Logbook;
  private notes!: Notes;
  private table!: Table;
  /** What the table was made from, since it need not follow the typing of an answer. */
  private tabled = "";

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("storage", this.redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("storage", this.redraw);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { name, experiment } = this.sheet;
    if (
      changed.has("sheet") &&
      (changed.get("sheet") as Sheet | undefined)?.experiment !== experiment
    ) {
      this.bench = new Bench(experiment, this.redraw);
      this.logbook = new Logbook(this.sheet, this.redraw);
      this.tabled = "";
    }
    const { readings } = (this.notes = notesOn(name));
    const now = { params: this.bench.params };
    const tabled = JSON.stringify([now, ...readings], (_, value: unknown) =>
      value instanceof Map ? [...value] : value,
    );
    if (tabled !== this.tabled) this.table = tableOf(experiment, readings, now);
    this.tabled = tabled;
  }

  protected override render(): TemplateResult {
    const { questions } = this.sheet.experiment;
    return html`<div class="layout">
      ${this.introduction()}
      <div class="bench screen">${this.bench.sim} ${this.recorder()}</div>
      <div class="card work">
        ${this.readings()} ${this.graphs()}
        <section ?hidden=${questions.length === 0}>
          <h3>Questions</h3>
          <ol class="questions">
            ${questions.map((question) => this.question(question))}
          </ol>
        </section>
        ${this.handIn()}
      </div>
    </div>`;
  }

  private introduction(): TemplateResult {
    const { title, aim, theory, procedure, apparatus } = this.sheet.experiment;
    const varied = this.table.columns.filter(({ source }) => source === "set");
    const sizes = apparatus.params
      .filter(({ name }) => varied.every(({ text }) => text !== name))
      .map((param) => cellPhrase(paramColumn(param), param.value));
    return html`<div class="card introduction">
      <section>
        <h2>${title}</h2>
        <p class="paper byline">Name <span>${this.notes.student}</span> Date <span></span></p>
        <figure class="paper">
          ${guard([apparatus], () => preview(apparatus.mechanism, { width: 330, height: 250 }))}
          <figcaption>${sizes.join("; ")}</figcaption>
        </figure>
        <h3>Aim</h3>
        <p>${aim}</p>
        <h3 ?hidden=${theory.length === 0}>Theory</h3>
        ${theory.map((paragraph) => html`<p>${paragraph}</p>`)}
        <h3>Procedure</h3>
        <ol>
          ${procedure.map((step) => html`<li>${step}</li>`)}
        </ol>
      </section>
    </div>`;
  }

  private recorder(): TemplateResult {
    const { bench, table } = this;
    const next = table.rows.find((row) => !row.taken);
    const count = countOf(this.notes.readings.length, "reading");
    return html`<div class="card recorder">
      <p>
        ${next ? html`Next: <b>${settingPhrase(table, next)}</b>` : `${count}. Take any others that you need.`}
      </p>
      <button ?hidden=${!next} @click=${() => next && bench.set(next.setting)}>Set it</button>
      <button class="primary" @click=${() => this.take()}>Take reading</button>
      <p class="status" role="status">${this.logbook.status}</p>
      <p class="status" ?hidden=${!bench.altered}>
        Another slider has moved, so these readings form a new series.
        <button
          class="link"
          @click=${() => {
            bench.restore();
          }}
        >
          Put it back
        </button>
      </p>
    </div>`;
  }

  private readings(): TemplateResult {
    const { readings } = this.notes;
    return html`<section>
      <div class="heading">
        <h3>Readings</h3>
        <button
          class="link screen"
          ?hidden=${!this.logbook.canUndo}
          @click=${() => {
            this.logbook.undo();
          }}
        >
          Undo
        </button>
        <button
          class="link screen"
          ?hidden=${readings.length === 0}
          @click=${() => {
            this.logbook.strike(readings);
          }}
        >
          Clear all
        </button>
      </div>
      ${readingsTable(this.table, {
        set: ({ setting }) => void this.bench.set(setting),
        remove: ({ setting }) => {
          this.logbook.strike([setting]);
        },
      })}
    </section>`;
  }

  private graphs(): TemplateResult {
    const { table, ruler } = this;
    const { graphs } = this.sheet.experiment;
    const size = { width: ruler.width, height: 260 };
    const printed = { ...size, width: PAPER_WIDTH / Math.min(graphs.length, 2) };
    return html`<section class="plotted" ?hidden=${graphs.length === 0}>
      <h3>${graphs.length > 1 ? "Graphs" : "Graph"}</h3>
      ${ruler.element}
      ${guard(
        [table, ruler.width],
        () =>
          html`<div class="screen">${graphs.map((graph) => graphView(graph, table, size))}</div>
            <div class="paper">${graphs.map((graph) => graphView(graph, table, printed))}</div>`,
      )}
    </section>`;
  }

  private question({ text, lines }: Question): TemplateResult {
    const answer = this.notes.answers.get(text) ?? "";
    const write = ({ target }: Event): void => {
      const { value } = target as HTMLTextAreaElement;
      this.amend(({ answers }) => ({ answers: new Map(answers).set(text, value) }));
    };
    return html`<li>
      <label
        >${text} <textarea class="screen" rows=${lines} .value=${answer} @input=${write}></textarea>
      </label>
      <div class="paper answer"><span>${answer}</span><span>${"\n".repeat(lines)}</span></div>
    </li>`;
  }

  private handIn(): TemplateResult {
    const { name, text, own, experiment } = this.sheet;
    const stem = fileStem(own ? experiment.title : name, "sheet");
    const sign = ({ target }: Event): void => {
      this.amend(() => ({ student: (target as HTMLInputElement).value }));
    };
    return html`<section class="screen hand-in">
      <input
        aria-label="Your name"
        placeholder="Your name"
        .value=${this.notes.student}
        @input=${sign}
      />
      <button
        class="primary"
        @click=${() => {
          print();
        }}
      >
        Print or save as PDF
      </button>
      <button
        @click=${() => {
          save(`${stem}.csv`, "text/csv", tableCsv(this.table));
        }}
      >
        Download CSV
      </button>
      <p class="status" ?data-warning=${store.atRisk}>
        ${store.atRisk ? "This browser is not keeping your work. Print it or download it before you leave." : "Your work is kept in this browser as you go."}
        <button
          class="link"
          @click=${() => {
            save(`${stem}.yaml`, "text/yaml", text);
          }}
        >
          Download this sheet to adapt it
        </button>
      </p>
    </section>`;
  }

  private async take(): Promise<void> {
    this.logbook.take(await this.bench.read());
  }

  private amend(change: (notes: Notes) => Partial<Notes>): void {
    amendNotes(this.sheet.name, change);
    this.requestUpdate();
  }
}

define("linkwork-lab-sheet", LinkworkLabSheet);
