import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { define } from "../../elements/define";
import { ICONS } from "../../elements/icons";
import { save } from "../../elements/save";
import { controls, theme } from "../../elements/styles";
import { Mechanism } from "../../mechanism/mechanism";
import { readScene } from "../../scene/read";
import { unlessRefused } from "../../text/error";
import { preview } from "../preview";
import type { Entry } from "./cabinet";
import { UNREADABLE, type Desk } from "./desk";
import type { Drawing } from "./drawing";
import { touchSizes } from "./page-styles";
import { titleOf, UNTITLED } from "./title";

const THUMBNAIL = { width: 138, height: 96 };

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

const nameOf = ({ save }: Entry): string =>
  save ? titleOf(save.text) || UNTITLED : "Unreadable drawing";

const pictureOf = (text: string): TemplateResult =>
  unlessRefused(() => preview(new Mechanism(readScene(text)), THUMBNAIL, "thumbnail")) ??
  ICONS.pencil;

/**
 * The drawings that the browser keeps, to open or delete.
 *
 * @fires desk-changed - `detail` says whether a drawing was chosen.
 */
export class LinkworkSavedList extends LitElement {
  static override styles = [
    theme,
    controls,
    touchSizes,
    css`
      ul {
        margin: 0;
        padding: 0;
        list-style: none;
      }
      li,
      .entry,
      .deleted {
        display: flex;
        align-items: center;
        gap: 12px;
      }
      li {
        gap: 4px;
        border-top: 1px solid var(--rule);
      }
      li .entry {
        flex: 1;
        min-width: 0;
        height: auto;
        margin: 3px 0;
        padding: 4px;
        border: none;
        text-align: start;
        overflow-wrap: anywhere;
      }
      button.entry:hover {
        background: var(--page);
      }
      .thumbnail {
        display: grid;
        flex: none;
        place-items: center;
        width: 69px;
        height: 48px;
        color: var(--quiet);
      }
      small {
        display: block;
        color: var(--quiet);
        font-size: 12px;
        font-weight: 400;
      }
      .plain {
        display: grid;
        flex: none;
        place-content: center;
        width: var(--control);
        border-color: transparent;
      }
      p {
        margin: 0 0 8px;
        color: var(--quiet);
        overflow-wrap: anywhere;
      }
      .deleted button {
        flex: none;
        color: var(--text);
      }
    `,
  ];

  @property({ attribute: false }) desk!: Desk;
  /** These can be put back for as long as the list is open. The last is the latest. */
  @state() private deleted: readonly Entry[] = [];
  @state() private refused = false;

  private readonly pictures = new Map<string, TemplateResult>();
  private timer: number | undefined;
  private readonly refresh = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("storage", this.refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("storage", this.refresh);
    clearTimeout(this.timer);
  }

  protected override render(): TemplateResult {
    const { cabinet, unsaved } = this.desk;
    const entries = cabinet.list();
    const last = this.deleted.at(-1);
    const isEmpty = entries.length + unsaved.length === 0;
    return html`<div role="status">${last ? this.deletedView(last) : nothing}</div>
      ${isEmpty ? html`<p>None yet. Each drawing is saved here as it changes.</p>` : nothing}
      <ul ?hidden=${isEmpty}>
        ${unsaved.map((drawing) => this.unsavedRow(drawing))}
        ${repeat(
          entries,
          ({ id }) => id,
          (entry) => this.row(entry),
        )}
      </ul>`;
  }

  private unsavedRow(drawing: Drawing): TemplateResult {
    const { text } = drawing;
    const show = (): void => this.chosen(() => this.desk.show(drawing));
    return html`<li>
      <button class="entry" @click=${show}>
        ${this.thumbnail(text)}
        <span>${titleOf(text) || UNTITLED} <small>Not saved: only in this tab</small></span>
      </button>
    </li>`;
  }

  private row(entry: Entry): TemplateResult {
    const name = nameOf(entry);
    const remove = html`<button
      class="plain"
      aria-label="Delete ${name}"
      title="Delete"
      @click=${() => this.delete(entry)}
    >
      ${ICONS.bin}
    </button>`;
    if (!entry.save) {
      const keep = (): void => save("drawing.json", "application/json", entry.stored);
      return html`<li>
        <div class="entry">
          <span class="thumbnail"></span>
          <span>${name} <small>${UNREADABLE[entry.fault]}</small></span>
        </div>
        <button class="plain" aria-label="Download ${name}" title="Download" @click=${keep}>
          ${ICONS.download}
        </button>
        ${remove}
      </li>`;
    }
    const isOpen = entry.id === this.desk.drawing.id && !this.desk.drawing.overtaken;
    return html`<li>
      <button class="entry" @click=${() => this.chosen(() => this.desk.reopen(entry.id))}>
        ${this.thumbnail(entry.save.text)}
        <span>
          ${name} <small>${WHEN.format(entry.save.time)}${isOpen ? " · open now" : ""}</small>
        </span>
      </button>
      ${remove}
    </li>`;
  }

  /** Pictures are drawn one at a time, so that a long list opens at once. */
  private thumbnail(text: string): TemplateResult {
    if (!this.pictures.has(text))
      this.timer ??= window.setTimeout(() => {
        this.timer = undefined;
        this.pictures.set(text, pictureOf(text));
        this.requestUpdate();
      });
    return html`<span class="thumbnail">${this.pictures.get(text)}</span>`;
  }

  private deletedView(entry: Entry): TemplateResult {
    const putBack = (): void => {
      this.refused = this.desk.cabinet.putBack(entry) !== undefined;
      if (!this.refused) this.deleted = this.deleted.slice(0, -1);
    };
    return html`<p class="deleted">
      ${this.refused ? "There is no room for" : "Deleted"} “${nameOf(entry)}”.
      <button @click=${putBack}>Put it back</button>
    </p>`;
  }

  private async delete(entry: Entry): Promise<void> {
    this.desk.remove(entry);
    this.deleted = [...this.deleted, entry];
    this.refused = false;
    this.dispatchEvent(new CustomEvent("desk-changed", { detail: false }));
    // The button that had the focus has gone.
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(".deleted button")?.focus();
  }

  private chosen(show: () => void): void {
    show();
    this.dispatchEvent(new CustomEvent("desk-changed", { detail: true }));
  }
}

define("linkwork-saved-list", LinkworkSavedList);

declare global {
  interface HTMLElementTagNameMap {
    "linkwork-saved-list": LinkworkSavedList;
  }
}
