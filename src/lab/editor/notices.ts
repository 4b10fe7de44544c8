import { html, nothing, type TemplateResult } from "lit";
import { ICONS } from "../../elements/icons";
import type { Refusal } from "./cabinet";
import type { Notice } from "./desk";

const NOT_SAVED: Record<Refusal, string> = {
  full: "This browser's storage is full, so your latest changes are not saved. Download the drawing, or delete others under Open.",
  blocked:
    "This browser does not let Linkwork save here, so the drawing will go when the tab closes. Download it to keep it.",
};

/** It cannot be dismissed, because it holds for as long as it shows. */
export const notSavedView = (refusal: Refusal, download: () => void): TemplateResult =>
  html`<div class="card notice refused">
    <div><p>${NOT_SAVED[refusal]}</p></div>
    <button aria-label="Download the unsaved drawing" @click=${download} class="action">
      Download
    </button>
  </div>`;

const linkView = (link: string): TemplateResult =>
  html`<input
    aria-label="Link"
    readonly
    .value=${link}
    @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
  />`;

export function noticeView(notice: Notice, dismiss: () => void): TemplateResult {
  const { heading, lines = [], link, refused } = notice;
  const items = lines.map((line) => html`<li>${line}</li>`);
  const list = html`<ul>
    ${items}
  </ul>`;
  return html`<div class="card notice ${refused ? "refused" : ""}">
    <div>
      <p>${heading}</p>
      ${items.length > 0 ? list : nothing} ${link === undefined ? nothing : linkView(link)}
    </div>
    <button class="plain" aria-label="Dismiss" @click=${dismiss}>${ICONS.close}</button>
  </div>`;
}
