import { LitElement, html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { define } from "../../elements/define";
import { store } from "../../elements/store";
import { controls, theme } from "../../elements/styles";
import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";
import { countOf } from "../../text/words";
import { fileButton, textOfFile } from "../files";
import { preview } from "../preview";
import { notesOn } from "./notebook";
import { pageStyles } from "./page-styles";
import "./sheet";
import { sheetNamed, sheetNames, shelve, unshelve, type Sheet } from "./shelf";

/**
 * The lab sheets: a list of them, or the one that is being done.
 *
 * @fires experiment-chosen - `detail.name` is the sheet now open, or undefined for the list.
 */
export class LinkworkExperiments extends LitElement {
  static override styles = [theme, controls, pageStyles];

  /** The name of the sheet that is open. */
  @property() experiment: string | undefined;

  /** Why the last file could not be opened. */
  @state() private fault: string | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("beforeunload", guardWork);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("beforeunload", guardWork);
  }

  protected override render(): TemplateResult {
    const { experiment } = this;
    const sheet = experiment ? usable(experiment) : undefined;
    if (!sheet) return this.list();
    return html`<button
        class="back"
        @click=${() => {
          this.choose(undefined);
        }}
      >
        ‹ All lab sheets
      </button>
      <linkwork-lab-sheet .sheet=${sheet}></linkwork-lab-sheet>`;
  }

  private list(): TemplateResult {
    const { experiment } = this;
    const missing =
      experiment &&
      `There is no lab sheet called ${quoted(experiment)} here. Choose one, or open its file.`;
    const fault = this.fault ?? missing;
    const sheets = sheetNames().flatMap((name) => usable(name) ?? []);
    return html`<p>Set the apparatus, take your readings, and print the sheet to hand in.</p>
      <ul>
        ${sheets.map((sheet) => this.entry(sheet))}
      </ul>
      ${fault ? html`<p class="card" role="alert">${fault}</p>` : nothing}
      <p class="own">
        ${fileButton("Open a sheet's file", (file) => this.open(file))} To write your own, open a
        ready sheet, download it from the foot of the page, and change it in any text editor.
      </p>`;
  }

  private entry({ name, experiment, own }: Sheet): TemplateResult {
    const { title, aim, apparatus } = experiment;
    const { length } = notesOn(name).readings;
    const forget = (): void => {
      unshelve(name);
      this.requestUpdate();
    };
    return html`<li>
      <button
        class="entry"
        @click=${() => {
          this.choose(name);
        }}
      >
        ${guard([apparatus], () => preview(apparatus.mechanism, { width: 104, height: 84 }, "thumbnail"))}
        <span>
          <b>${title}</b> <small>${aim}</small>
          <small class="count" ?hidden=${length === 0}>${countOf(length, "reading")} taken</small>
        </span>
      </button>
      ${own ? html`<button class="forget" aria-label="Take ${title} off the list" @click=${forget}>×</button>` : nothing}
    </li>`;
  }

  private async open(file: File): Promise<void> {
    try {
      this.choose(shelve(await textOfFile(file)));
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      this.fault = error.locatedIn(file.name);
    }
  }

  private choose(name: string | undefined): void {
    this.experiment = name;
    this.fault = undefined;
    this.dispatchEvent(
      new CustomEvent("experiment-chosen", { detail: { name }, bubbles: true, composed: true }),
    );
  }
}

/** A kept file may name a bundled scene that has since changed. Opening it again says how. */
function usable(name: string): Sheet | undefined {
  try {
    return sheetNamed(name);
  } catch (error) {
    if (error instanceof LinkworkError) return undefined;
    throw error;
  }
}

function guardWork(event: Event): void {
  if (store.atRisk) event.preventDefault();
}

define("linkwork-experiments", LinkworkExperiments);

declare global {
  interface HTMLElementTagNameMap {
    "linkwork-experiments": LinkworkExperiments;
  }
}
