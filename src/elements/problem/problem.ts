import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { classMap } from "lit/directives/class-map.js";
import { parseProblem } from "../../problems/file/read";
import { sceneOf } from "../../problems/scene";
import type { Solution, Solved } from "../../problems/solution";
import type { Result } from "../../problems/working/comparison";
import { readSettings } from "../../scene/settings";
import { LinkworkError } from "../../text/error";
import { define } from "../define";
import { fire, loaded } from "../lifecycle";
import { fileNameOf } from "../source";
import { controls, theme } from "../styles";
import { answersCard, glance } from "./answers";
import { problemTextFor } from "./bundled";
import { blankDraft, draftOf, isBlank, textOf, type Draft } from "./draft";
import { Drive } from "./drive";
import { findSection, givenSection, type Form } from "./form";
import { formulaStyles } from "./formula-styles";
import { optionsSection, paramsSection } from "./options";
import { outcomeOf, type Outcome } from "./outcome";
import { resultStyles } from "./result-styles";
import { formStyles, layoutStyles, sharedStyles } from "./styles";
import { workingView } from "./working";

/** The file as it was loaded, to which the form can go back. */
interface Question {
  readonly text: string;
  readonly draft: Draft;
  readonly description?: string | undefined;
}

/**
 * A belt or gear calculator that shows its working. With no file, it is an empty form.
 *
 * @fires linkwork-ready - A file has been solved and shown for the first time.
 * @fires linkwork-error - A file was refused: `detail` is `{ message, line }`.
 * @fires problem-changed - The reader has changed the problem: `detail` is `{ source }`, its text.
 * @csspart title - The problem's title.
 * @csspart description - Its wording.
 * @csspart form - The card of givens.
 * @csspart answers - The card of answers.
 * @csspart drive - The running drive.
 * @csspart working - The card of working.
 * @csspart error - The message that refuses a file.
 */
export class LinkworkProblem extends LitElement {
  static override styles = [
    theme,
    controls,
    sharedStyles,
    layoutStyles,
    formStyles,
    formulaStyles,
    resultStyles,
  ];

  /** The address of a problem's file. */
  @property() src: string | undefined;
  /** The name of a bundled problem. */
  @property() scene: string | undefined;
  /** The text of a problem. */
  @property({ attribute: false }) source: string | undefined;
  /** New values for params, such as "speed=900". */
  @property() set: string | undefined;

  @state() private question: Question | undefined;
  @state() private draft: Draft | undefined;
  @state() private outcome: Outcome = {};
  @state() private kept: Result | undefined;
  /** Which of several solutions is shown. */
  @state() private chosen = 0;

  /** The last solution, which stays in place, faded, while a field is half typed. */
  private shown: Solved | undefined;
  private text = "";
  private loading = Promise.resolve();
  private request: AbortController | undefined;
  private readonly drive = new Drive(this);

  constructor() {
    super();
    const children = new MutationObserver(() => {
      if (this.hasUpdated && typeof this.source !== "string" && !this.src && !this.scene)
        this.load();
    });
    children.observe(this, { childList: true, characterData: true, subtree: true });
  }

  /** Settles once the present file's working, or the message that refuses it, is on screen. */
  get ready(): Promise<void> {
    return loaded(this, () => this.loading);
  }

  /** What `linkwork solve --json` prints, for the problem on screen. */
  get state(): Solution | undefined {
    return this.outcome.solved?.solution;
  }

  protected override willUpdate(changed: PropertyValues): void {
    // A page may hand back the text that it was just told of, which must not disturb the typing.
    const isEcho = this.source === this.text && this.draft !== undefined;
    const isNew = ["src", "scene", "source"].some((key) => changed.has(key));
    if (!this.hasUpdated || (isNew && !isEcho)) this.load();
    else if (changed.has("set") && this.draft) this.solve(this.text, false);
  }

  protected override render(): TemplateResult | typeof nothing {
    const { draft, outcome, result, drive } = this;
    if (!draft) {
      if (!outcome.error) return nothing;
      return html`<p class="card refusal" part="error" role="alert">
        <b>This problem cannot be shown.</b> ${outcome.error.locatedIn(this.fileName)}
      </p>`;
    }
    const form: Form = { draft, outcome, edit: (change, focus) => this.edit(change, focus) };
    const stale = !outcome.solved;
    return html`<div class=${classMap({ layout: true, driven: drive.isShown })}>
      ${this.heading(draft)}
      <div class="card form" part="form">
        <p class=${classMap({ glance: true, stale })} aria-hidden="true">${glance(form, result)}</p>
        ${givenSection(form)}
        ${paramsSection(outcome.stated?.params ?? [], (name, value) => this.move(name, value))}
        ${findSection(form)} ${optionsSection(form)}
      </div>
      <div class="results">
        <section class="card answers" part="answers">
          ${answersCard(form, {
            result,
            kept: this.kept,
            keep: (kept) => (this.kept = kept),
            choose: (index) => (this.chosen = index),
          })}
        </section>
        <div class=${classMap({ drive: true, stale })} part="drive" ?hidden=${!drive.isShown}>
          ${drive.view()}
        </div>
        ${
          result
            ? html`<section
                class=${classMap({ card: true, working: true, stale })}
                part="working"
                ?inert=${stale}
              >
                ${workingView(result.worked)}
              </section>`
            : nothing
        }
      </div>
    </div>`;
  }

  private get fileName(): string {
    return this.src || this.scene ? fileNameOf(this) : "problem";
  }

  private get result(): Result | undefined {
    if (!this.shown) return undefined;
    const { problem, solution } = this.shown;
    return { problem, worked: [solution, ...solution.others].at(this.chosen) ?? solution };
  }

  private heading(draft: Draft): TemplateResult | typeof nothing {
    const { question } = this;
    const { title } = draft.head;
    if (!question || !(title || question.description)) return nothing;
    const restore = (): void => this.edit(question.draft, "given");
    return html`<div class="heading">
      ${title ? html`<h2 part="title">${title}</h2>` : nothing}
      <p part="description">${question.description}</p>
      <button ?disabled=${textOf(draft) === textOf(question.draft)} @click=${restore}>Reset</button>
    </div>`;
  }

  private load(): void {
    this.request?.abort();
    this.request = new AbortController();
    this.loading = this.read(this.request.signal);
  }

  private async read(signal: AbortSignal): Promise<void> {
    try {
      const text = (await problemTextFor(this, signal)) ?? textOf(blankDraft("belt"));
      if (signal.aborted) return;
      const { data } = parseProblem(text);
      const stated = draftOf(data);
      const draft = isBlank(stated)
        ? { ...stated, givens: blankDraft(data.problem).givens }
        : stated;
      this.question = { text, draft, description: data.description?.toString() };
      [this.draft, this.kept, this.chosen, this.shown] = [draft, undefined, 0, undefined];
      this.solve(text, true);
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      if (signal.aborted) return;
      [this.draft, this.outcome] = [undefined, { error }];
    }
    const { error } = this.outcome;
    const isRefused = error && !(this.draft && isBlank(this.draft));
    if (isRefused)
      fire(this, "linkwork-error", { message: error.locatedIn(this.fileName), line: error.line });
    this.requestUpdate();
    await this.updateComplete;
    if (!isRefused && this.request?.signal === signal) fire(this, "linkwork-ready");
  }

  private solve(text: string, isNewFile: boolean): void {
    this.text = text;
    const outcome = (this.outcome = outcomeOf(text, this.set));
    if (outcome.field === undefined) this.shown = outcome.solved;
    this.showDrive(isNewFile);
  }

  private showDrive(atOnce: boolean): void {
    const { result } = this;
    this.drive.show(result && sceneOf(result.problem, result.worked.values), atOnce);
  }

  protected override update(changed: PropertyValues): void {
    if (changed.has("chosen")) this.showDrive(true);
    super.update(changed);
  }

  private edit(change: Partial<Draft>, focus?: string): void {
    const { question, text } = this;
    if (!this.draft || !question) return;
    this.draft = { ...this.draft, ...change };
    const written = textOf(this.draft);
    this.solve(written === textOf(question.draft) ? question.text : written, false);
    if (this.text !== text) fire(this, "problem-changed", { source: this.text });
    if (focus === undefined) return;
    void this.updateComplete.then(() => {
      const fields = this.renderRoot.querySelectorAll<HTMLElement>("[data-field]");
      [...fields].findLast((field) => field.dataset.field === focus)?.focus();
    });
  }

  private move(name: string, to: string): void {
    const settings = readSettings(this.set ?? "").set(name, to);
    this.set = [...settings].map((setting) => setting.join("=")).join(", ");
  }
}

define("linkwork-problem", LinkworkProblem);

declare global {
  interface HTMLElementTagNameMap {
    "linkwork-problem": LinkworkProblem;
  }
}
