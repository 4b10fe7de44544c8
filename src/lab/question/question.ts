import { html, LitElement, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { define } from "../../elements/define";
import { controls, theme } from "../../elements/styles";
import {
  choose,
  enterQuestion,
  fieldsOf,
  FORMS,
  sectionsOf,
  understand,
  type Answers,
  type Assembly,
  type Outcome,
  type QuestionForm,
} from "../../formats/questions";
import { assemblyPicker, assemblyStyles } from "./assemblies";
import { fieldStyles, type Filling } from "./fields";
import { kindPicker, kindStyles } from "./kinds";
import { layoutStyles, WIDE } from "./layout";
import { sectionList, sectionStyles } from "./sections";

/** Long enough that a number half typed is not solved, or found at fault. In milliseconds. */
const TYPING_PAUSE = 250;

/** Forms for textbook questions. Tapping an assembly fires `question-entered` with its scene. */
export class LinkworkQuestion extends LitElement {
  static override styles = [
    theme,
    controls,
    layoutStyles,
    kindStyles,
    sectionStyles,
    fieldStyles,
    assemblyStyles,
  ];

  @state() private form: QuestionForm = FORMS[0];
  /** Each kind keeps what was typed in it. */
  @state() private typed: ReadonlyMap<QuestionForm, Answers> = new Map();
  @state() private outcome: Outcome = enterQuestion(this.form, this.form.example);
  /** The last assemblies that closed. They stay in view through a fault, so nothing jumps. */
  @state() private pictured: readonly Assembly[] = this.outcome.assemblies;
  @state() private width = 0;

  private pause: number | undefined;
  private readonly resizes = new ResizeObserver(([{ contentRect }]) => {
    // Hidden, it has no width, and its pictures are worth keeping.
    if (contentRect.width > 0) this.width = contentRect.width;
  });

  private get answers(): Answers {
    return this.typed.get(this.form) ?? this.form.example;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  protected override render(): TemplateResult {
    const { form, answers, outcome } = this;
    const fields = fieldsOf(form, answers);
    const filling: Filling = {
      answers,
      understood: understand(fields, answers),
      outcome,
      type: (field, text) => this.type(field.key, text),
      choose: (field, value) => this.replace(choose(fields, this.answers, field, value)),
    };
    const picker = assemblyPicker({
      assemblies: this.pictured,
      outcome,
      fields,
      wide: this.width >= WIDE,
      open: (caption) => this.open(caption),
      goTo: (key) => this.goTo(key),
    });
    return html`
      ${kindPicker(form, (kind) => this.show(kind))}
      <div class="columns">
        <form class="card" aria-label=${form.name} @keydown=${this.advance}>
          ${keyed(form, sectionList(sectionsOf(form, answers), filling))}
          <footer>
            <button type="button" @click=${() => this.replace(form.example)}>
              Restore the example
            </button>
          </footer>
        </form>
        ${picker}
      </div>
    `;
  }

  private show(form: QuestionForm): void {
    this.form = form;
    this.pictured = [];
    this.solve();
  }

  private type(key: string, text: string): void {
    this.typed = new Map(this.typed).set(this.form, { ...this.answers, [key]: text });
    window.clearTimeout(this.pause);
    this.pause = window.setTimeout(() => this.solve(), TYPING_PAUSE);
  }

  private replace(answers: Answers): void {
    this.typed = new Map(this.typed).set(this.form, answers);
    this.solve();
  }

  private solve(): void {
    window.clearTimeout(this.pause);
    this.pause = undefined;
    this.outcome = enterQuestion(this.form, this.answers);
    if (this.outcome.assemblies.length > 0) this.pictured = this.outcome.assemblies;
  }

  private open(caption: string): void {
    // A tap may come before the pictures have caught up with the last keystroke.
    if (this.pause !== undefined) this.solve();
    const assembly = this.outcome.assemblies.find((each) => each.caption === caption);
    if (!assembly) return;
    const detail = { source: assembly.source };
    this.dispatchEvent(
      new CustomEvent("question-entered", { detail, bubbles: true, composed: true }),
    );
  }

  private goTo(key: string): void {
    const control = this.renderRoot.querySelector<HTMLElement>(`#${key}`);
    control?.closest("details")?.setAttribute("open", "");
    (control?.querySelector("button") ?? control)?.focus();
  }

  /** Enter, or a phone keyboard's "next", goes on to the next text field and then the pictures. */
  private advance(event: KeyboardEvent): void {
    if (event.key !== "Enter" || event.isComposing) return;
    if (!(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    this.solve();
    const from = event.target;
    void this.updateComplete.then(() => {
      const stops = Array.from(
        this.renderRoot.querySelectorAll<HTMLElement>("input, .assembly:enabled, .trouble button"),
      ).filter((stop) => !stop.closest("details:not([open])"));
      stops.at(stops.indexOf(from) + 1)?.focus();
    });
  }
}

define("linkwork-question", LinkworkQuestion);

declare global {
  interface HTMLElementTagNameMap {
    "linkwork-question": LinkworkQuestion;
  }
  interface HTMLElementEventMap {
    "question-entered": CustomEvent<{ source: string }>;
  }
}
