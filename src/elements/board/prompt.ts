import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Session } from "../../figure/board/session";
import type { Choice, Field, Outcome } from "../../figure/board/tools/ask";
import { spoken } from "../../figure/board/wording";
import { unlessRefused } from "../../text/error";
import { cssPalette } from "../styles";
import { TOOL_ICONS, VIEW_ICONS, slopeIcon } from "./icons";
import { Roving } from "./keys";

/** How a choice is being considered. Only the keyboard's may move the view. */
export type Attention = "hover" | "focus" | "typing";

export interface Answering {
  readonly take: (choose: () => Outcome) => void;
  readonly consider: (choice: Choice | undefined, attention: Attention) => void;
  readonly goBack: () => void;
  readonly choosePhoto: () => void;
}

/** A name whose signs are read out as words. */
const signed = (name: string): unknown[] =>
  name
    .split(/([⊥∥])/)
    .map((part, k) =>
      k % 2 ? html`<span role="img" aria-label=${spoken(part)}>${part}</span>` : part,
    );

/** The strip that puts the tool's question, with a button for each answer and a field for the rest. */
export class Prompt {
  private readonly roving = new Roving();
  /** The unit that was last chosen for a bare number. */
  private unit = "";

  constructor(private readonly board: Answering) {}

  view(session: Session): TemplateResult {
    const { ask, canGoBack } = session;
    const { prompt, help, choices, field, offersPhoto } = ask;
    const buttons = html`<div
      class="choices"
      role="toolbar"
      aria-label=${spoken(prompt)}
      @keydown=${this.roving}
    >
      ${choices.map((choice, k) => this.choiceView(session, choice, k === 0))}
    </div>`;
    const answers = [
      choices.length > 0 ? buttons : nothing,
      field ? this.fieldView(field) : nothing,
    ];
    const back = html`<button
      class="plain back"
      aria-label="Back"
      title="Back (Esc)"
      @click=${this.board.goBack}
    >
      ${VIEW_ICONS.back}
    </button>`;
    const photo = html`<button class="photo" @click=${this.board.choosePhoto}>
      ${TOOL_ICONS.Photo}${session.sheet.picture ? "Another photo" : "Open a photo"}
    </button>`;
    return html`<div class="prompt">
      <div class="question">${canGoBack ? back : nothing}<span>${prompt}</span></div>
      ${keyed(
        ask,
        html`<div class="answers">
          ${field?.leads ? answers.reverse() : answers}${help ? html`<span class="help">${help}</span>` : nothing}${offersPhoto ? photo : nothing}
        </div>`,
      )}
    </div>`;
  }

  private choiceView({ brief }: Session, choice: Choice, first: boolean): TemplateResult {
    const { name, detail, vertex, body, angle, sensed = false, take } = choice;
    const { board } = this;
    const focused = ({ target }: FocusEvent): void => {
      const button = target as HTMLButtonElement;
      for (const each of button.parentElement!.children) (each as HTMLElement).tabIndex = -1;
      button.tabIndex = 0;
      if (button.matches(":focus-visible")) board.consider(choice, "focus");
    };
    const colour = cssPalette(brief.colourOf(body));
    return html`<button
      class=${vertex ? "vertex" : ""}
      tabindex=${first ? 0 : -1}
      aria-description=${detail ?? nothing}
      @click=${() => board.take(take)}
      @focus=${focused}
      @blur=${() => board.consider(undefined, "focus")}
      @pointerenter=${() => board.consider(choice, "hover")}
      @pointerleave=${() => board.consider(undefined, "hover")}
    >
      ${angle === undefined ? nothing : slopeIcon(angle, sensed, colour)}<span
        >${signed(name)}</span
      >
    </button>`;
  }

  /** It is no form, which would be nested in the page's own and could submit it. */
  private fieldView({ label, example, units = [], numeric, read }: Field): TemplateResult {
    const unit = (): string => (units.includes(this.unit) ? this.unit : (units.at(0) ?? ""));
    const inputOf = ({ currentTarget }: Event): HTMLInputElement =>
      (currentTarget as Element).closest(".field")!.querySelector("input")!;
    const preview = (event: Event): void => {
      const choice = unlessRefused(() => read(inputOf(event).value, unit()));
      this.board.consider(choice, "typing");
    };
    const submit = (event: Event): void => {
      event.preventDefault();
      const input = inputOf(event);
      if (input.value.trim() === "") input.focus();
      else this.board.take(() => read(input.value, unit()).take());
    };
    const chooseUnit = (event: Event): void => {
      this.unit = (event.target as HTMLSelectElement).value;
      preview(event);
    };
    const unitView =
      units.length > 1
        ? html`<select aria-label="Unit of a bare number" @change=${chooseUnit}>
            ${units.map((each) => html`<option ?selected=${each === unit()}>${each}</option>`)}
          </select>`
        : units.map((each) => html`<span>${each}</span>`);
    return html`<div class="field">
      <input
        aria-label=${label}
        title=${label}
        placeholder=${example}
        inputmode=${numeric ? "decimal" : "text"}
        enterkeyhint="done"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        maxlength="120"
        @input=${preview}
        @keydown=${(event: KeyboardEvent) => event.key === "Enter" && submit(event)}
      />
      ${unitView}
      <button class="go" aria-label="Enter" @click=${submit}>${VIEW_ICONS.enter}</button>
    </div>`;
  }
}
