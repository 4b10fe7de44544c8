import { LitElement, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { define } from "../../elements/define";
import "../../elements/exercise/exercise";
import { ICONS } from "../../elements/icons";
import { save } from "../../elements/save";
import { controls, theme } from "../../elements/styles";
import { LinkworkError } from "../../text/error";
import { fileStem } from "../../text/file-stem";
import { capitalised } from "../../text/words";
import { writeAddress } from "../address";
import { openEmbed } from "../embed";
import { dropStyles, FileDrop } from "../file-drop";
import { exerciseOfFile, fileButton } from "../files";
import { askView, varyView, wordingView } from "./form";
import { Printing } from "./printing";
import { Setting } from "./setting";
import { shelves, withoutOurNotes } from "./shelves";
import { setterStyles } from "./styles";

const step = (number: number, heading: string, content: TemplateResult): TemplateResult =>
  html`<section class="card">
    <h2><span class="step">${number}</span>${heading}</h2>
    ${content}
  </section>`;

/**
 * Turns a scene or a problem into an exercise, and hands it out.
 *
 * @fires page-held - `detail` is the file's text, as it changes.
 */
export class LinkworkSetter extends LitElement {
  static override styles = [theme, controls, setterStyles, dropStyles];

  /** The text of the file. */
  @property({ attribute: false }) held: string | undefined;

  @state() private setting: Setting | undefined;
  @state() private refusal: string | undefined;
  @state() private sample = 1;

  private readonly printing = new Printing(this);
  private readonly drop = new FileDrop(this, (file) => this.openFile(file));
  private readonly shelves = shelves();

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("held") && this.held && this.held !== this.setting?.text) this.open(this.held);
  }

  protected override render(): TemplateResult {
    return html`${this.stepsView()} ${this.drop.view("Drop a mechanism, a problem or an exercise")}`;
  }

  private stepsView(): TemplateResult {
    const { setting, change } = this;
    if (!setting) return step(1, "Choose a mechanism or a problem", this.sourceView());
    return html`<div class="steps">
        <div>
          ${step(1, setting.whole.problem ? "Problem" : "Mechanism", html`${this.sourceView()}${wordingView(setting, change)}`)}
          ${step(2, "What to ask", askView(setting, change))}
        </div>
        <div>
          ${step(3, "Numbers for each student", varyView(setting, change))}
          ${step(4, "Hand it out on screen", this.handOutView(setting))}
          ${step(5, "Or on paper", this.printing.view(setting.exercise))}
        </div>
      </div>
      ${setting.exercise ? this.preview(setting) : nothing}`;
  }

  private sourceView(): TemplateResult {
    const choose = ({ target }: Event): void => {
      const select = target as HTMLSelectElement;
      if (select.value) this.change(select.value);
      select.value = "";
    };
    const hint = html`<p class="quiet">
      Start from one of these, or open any mechanism in the lab, pose it, and choose
      <b>More › Make an exercise</b>.
    </p>`;
    return html`${this.setting ? nothing : hint}
      <div class="row">
        <select aria-label="Start from" @change=${choose}>
          <option value="">${this.setting ? "Start from another…" : "Start from…"}</option>
          ${this.shelves}
        </select>
        ${fileButton("Open a file", (file) => void this.openFile(file))}
      </div>
      ${this.refusal ? html`<p class="fault" role="alert">${this.refusal}</p>` : nothing}`;
  }

  private handOutView({ exercise, fault, text, title }: Setting): TemplateResult {
    const name = `${fileStem(title, "exercise")}.yaml`;
    const button = (icon: TemplateResult, label: string, act: () => void): TemplateResult =>
      html`<button ?disabled=${!exercise} @click=${act}>${icon}${label}</button>`;
    const mark = (): void => void (location.hash = writeAddress({ page: "marking", held: text }));
    const note = exercise
      ? "Keep the saved file or the offline page: marking needs these same numbers."
      : "Tick something to ask for.";
    return html`<div aria-live="polite">
        ${
          fault
            ? html`<p class="fault">${capitalised(fault)}</p>`
            : html`<p class="quiet">${note}</p>`
        }
        ${exercise?.warnings.map((warning) => html`<p class="warning">${warning}</p>`)}
      </div>
      <div class="row">
        ${button(ICONS.embed, "Embed in a course", () => void openEmbed({ text }))}
        ${button(ICONS.download, "Save exercise", () => save(name, "text/yaml", text))}
        ${button(ICONS.marks, "Mark a class", mark)}
      </div>`;
  }

  private preview({ text, exercise }: Setting): TemplateResult {
    const student = `sample ${this.sample}`;
    return html`<section class="preview">
      <div class="row">
        <h2>What a student sees</h2>
        <button ?hidden=${!exercise!.varies} @click=${() => this.sample++}>Another student</button>
      </div>
      ${keyed(text, html`<linkwork-exercise .source=${text} .student=${student}></linkwork-exercise>`)}
    </section>`;
  }

  private readonly change = (text: string, name?: string): void => {
    if (this.open(text, name))
      this.dispatchEvent(
        new CustomEvent("page-held", { detail: this.setting!.text, bubbles: true }),
      );
  };

  private async openFile(file: File): Promise<void> {
    try {
      this.change(await exerciseOfFile(file), file.name);
    } catch (error) {
      this.refuse(error, file.name);
    }
  }

  /** A file that is refused leaves the open one as it was. */
  private open(text: string, name = "scene"): boolean {
    try {
      [this.setting, this.refusal] = [new Setting(withoutOurNotes(text)), undefined];
      return true;
    } catch (error) {
      this.refuse(error, name);
      return false;
    }
  }

  private refuse(error: unknown, name: string): void {
    if (!(error instanceof LinkworkError)) throw error;
    this.refusal = error.locatedIn(name);
  }
}

define("linkwork-setter", LinkworkSetter);
