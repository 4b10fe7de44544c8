import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { property, query, state } from "lit/decorators.js";
import { factsOf, findSymbol, respelt, type Topic } from "../../problems/symbols";
import { capitalised } from "../../text/words";
import { define } from "../define";
import { controls, theme } from "../styles";
import { symbolView } from "./formula";
import { sharedStyles } from "./styles";

/**
 * A button that opens a list of symbols, searched by name or by meaning.
 *
 * @fires symbol-picked - `detail` is the symbol's name.
 */
export class SymbolPicker extends LitElement {
  static override styles = [
    theme,
    controls,
    sharedStyles,
    css`
      :host {
        display: contents;
      }
      .panel {
        flex: 1 0 100%;
        min-width: 0;
        border: 1px solid var(--rule);
        border-radius: 10px;
      }
      .search {
        display: flex;
        gap: 2px;
        padding: 6px;
      }
      input {
        flex: 1;
        min-width: 0;
      }
      ul {
        max-height: 232px;
        margin: 0;
        padding: 0 6px 6px;
        overflow-y: auto;
        list-style: none;
      }
      li button {
        display: grid;
        grid-template-columns: 44px 1fr auto;
        align-items: center;
        width: 100%;
        height: auto;
        min-height: var(--control);
        padding: 0 6px;
        border: none;
        outline-offset: -2px;
        font-weight: 400;
        text-align: left;
      }
      li button:hover,
      .searching li:first-child button {
        background: var(--page);
      }
      code,
      p {
        color: var(--quiet);
        font-size: 12px;
      }
      p {
        margin: 4px 12px 10px;
      }
    `,
  ];

  @property() label = "";
  @property({ attribute: false }) topic: Topic = "belt";
  /** What is offered, and what is in use already. */
  @property({ attribute: false }) names: readonly string[] = [];
  @property({ attribute: false }) taken: readonly string[] = [];

  /** What has been typed, while the list is open. */
  @state() private sought: string | undefined;
  @query("input, .add") private field!: HTMLElement;

  /** The very symbol first, even one of a later wheel, then those that start so, then by meaning. */
  private get offered(): string[] {
    const typed = respelt(this.sought?.trim() ?? "");
    const words = typed.toLowerCase().split(/\s+/);
    const rank = (name: string): number => {
      if (name === typed) return 0;
      if (name.toLowerCase().startsWith(typed.toLowerCase())) return 1;
      const meaning = ` ${factsOf(this.topic, name).meaning.toLowerCase().replace("-", " ")}`;
      return words.every((word) => meaning.includes(` ${word.replace("center", "centre")}`))
        ? 2
        : 3;
    };
    const all = new Set([...(findSymbol(this.topic, typed) ? [typed] : []), ...this.names]);
    return [...all]
      .filter((name) => !this.taken.includes(name) && rank(name) < 3)
      .sort((a, b) => rank(a) - rank(b));
  }

  protected override render(): TemplateResult {
    const { sought, label } = this;
    if (sought === undefined) {
      return html`<button class="add" @click=${() => this.show("")}>${label}</button>`;
    }
    const { offered } = this;
    return html`<div class="panel ${sought ? "searching" : ""}" @keydown=${this.keyed}>
      <div class="search">
        <input
          aria-label="${label}: search by name or symbol"
          placeholder="Name or symbol"
          autocapitalize="off"
          autocomplete="off"
          spellcheck="false"
          @input=${({ target }: Event) => (this.sought = (target as HTMLInputElement).value)}
        />
        <button class="remove" aria-label="Close the list" @click=${() => this.show(undefined)}>
          ×
        </button>
      </div>
      <ul>
        ${offered.map((name) => this.option(name))}
      </ul>
      ${offered.length === 0 ? html`<p role="status">No other symbol has that name.</p>` : nothing}
    </div>`;
  }

  private option(name: string): TemplateResult {
    return html`<li>
      <button @click=${() => this.pick(name)}>
        ${symbolView(this.topic, name)}
        <span>${capitalised(factsOf(this.topic, name).meaning)}</span><code>${name}</code>
      </button>
    </li>`;
  }

  private keyed(event: KeyboardEvent): void {
    const stops = [...this.renderRoot.querySelectorAll<HTMLElement>("input, li button")];
    const at = stops.indexOf(event.target as HTMLElement);
    const first = this.offered.at(0);
    if (event.key === "Escape") void this.show(undefined);
    else if (event.key === "Enter" && at === 0 && first !== undefined) void this.pick(first);
    else if (event.key === "ArrowDown") stops.at(at + 1)?.focus();
    else if (event.key === "ArrowUp") stops[Math.max(0, at - 1)].focus();
    else return;
    event.preventDefault();
  }

  private async show(sought: string | undefined): Promise<void> {
    this.sought = sought;
    await this.updateComplete;
    this.field.focus();
  }

  private async pick(name: string): Promise<void> {
    await this.show(undefined);
    this.dispatchEvent(new CustomEvent("symbol-picked", { detail: name }));
  }
}

define("linkwork-symbol-picker", SymbolPicker);
