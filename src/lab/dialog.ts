import { html, LitElement, nothing, type CSSResultGroup, type TemplateResult } from "lit";
import { query, state } from "lit/decorators.js";
import { ICONS } from "../elements/icons";
import { controls, theme } from "../elements/styles";
import { LinkworkError } from "../text/error";
import { capitalised } from "../text/words";
import { dialogStyles } from "./dialog-styles";

/** One of the things that a dialog can make. */
export interface Way {
  readonly name: string;
  /** What it is for, in a few words. */
  readonly hint: string;
  view(): TemplateResult;
}

/** A modal dialog with a list of ways, and beside it the chosen one. */
export abstract class Dialog extends LitElement {
  static override styles: CSSResultGroup = [theme, controls, dialogStyles];

  @state() private chosen: string | undefined;
  @state() private message: { text: string; refused?: boolean } | undefined;
  @query("dialog") private frame!: HTMLDialogElement;

  protected abstract get heading(): string;

  /** None, if the file was refused. */
  protected abstract get ways(): readonly Way[];

  /** What stands under the list of ways. */
  protected get footnote(): string | undefined {
    return undefined;
  }

  /** Says what has been done, in place of any earlier message. */
  say(text: string | undefined): void {
    this.message = text === undefined ? undefined : { text };
  }

  /** Does some work, and shows why if it is refused. `file` names what the work is on. */
  async attempt(work: () => unknown, file?: string): Promise<void> {
    this.say(undefined);
    try {
      await work();
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      const text = file === undefined ? capitalised(error.message) : error.locatedIn(file);
      this.message = { text, refused: true };
    }
    this.requestUpdate();
  }

  protected async show(): Promise<void> {
    if (!this.isConnected) document.body.append(this);
    await this.updateComplete;
    if (!this.frame.open) this.frame.showModal();
    this.frame.querySelector<HTMLElement>(".ways :checked")?.focus();
  }

  /** Called when the way in front is left, for another or by closing. */
  protected leave(): void {
    this.say(undefined);
  }

  protected override render(): TemplateResult {
    const { ways, message, footnote } = this;
    const front = ways.find(({ name }) => name === this.chosen) ?? ways.at(0);
    return html`<dialog class="card" aria-labelledby="heading" @close=${this.closed}>
      <header>
        <h2 id="heading">${this.heading}</h2>
        <button aria-label="Close" @click=${() => this.frame.close()}>${ICONS.close}</button>
      </header>
      <div class="side" ?hidden=${!front}>
        <div class="ways" role="radiogroup" aria-label="What to make">
          ${ways.map((way) => this.choice(way, way === front))}
        </div>
        ${footnote ? html`<p class="footnote">${footnote}</p>` : nothing}
      </div>
      <div class="way">
        ${front?.view()}
        <p role="status">${message?.refused ? nothing : message?.text}</p>
        ${message?.refused ? html`<p class="refused" role="alert">${message.text}</p>` : nothing}
      </div>
    </dialog>`;
  }

  private choice({ name, hint }: Way, inFront: boolean): TemplateResult {
    const choose = (): void => {
      this.leave();
      this.chosen = name;
    };
    return html`<label>
      <input type="radio" name="way" .checked=${inFront} @change=${choose} />
      <b>${name}</b> <small>${hint}</small>
    </label>`;
  }

  private closed(): void {
    // The event comes a little late, and may find the dialog open again.
    if (this.frame.open) return;
    this.leave();
    this.remove();
  }
}
