import { html, type TemplateResult } from "lit";
import type { Refusal } from "./cabinet";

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
