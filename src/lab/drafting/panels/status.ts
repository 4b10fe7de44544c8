import { html, nothing, type TemplateResult } from "lit";
import { capitalised } from "../../../text/words";
import { adviceOn, type Advice } from "../model/advice";
import type { Sheet } from "../model/sheet";
import type { Workbench } from "../model/workbench";

function headline({ simulation, mobility, isEmpty }: Sheet): string {
  if (isEmpty) return "An empty sheet";
  if (mobility === undefined) return "It does not run yet";
  if (!simulation) return `Mobility ${mobility} so far`;
  return `${capitalised(simulation.mechanism.fourBar?.type ?? "complete")}, mobility ${mobility}`;
}

/** How far the drawing has come, and what it lacks. */
export function status(bench: Workbench): TemplateResult {
  const { sheet, unreadable } = bench;
  if (unreadable) {
    const where = unreadable.line === undefined ? "" : ` at line ${unreadable.line}`;
    return html`<h2 class="faulty">The text has a fault${where}</h2>
      <p>${capitalised(unreadable.message)}</p>
      <p>Mend it in the text, or undo.</p>`;
  }
  const item = ({ text, actions }: Advice): TemplateResult =>
    html`<p>${text}</p>
      ${
        actions.length === 0
          ? nothing
          : html`<div class="buttons">
              ${actions.map(
                ({ label, edit }) =>
                  html`<button @click=${() => bench.change(edit)}>${label}</button>`,
              )}
            </div>`
      }`;
  return html`<h2 class=${sheet.simulation ? "sound" : "unfinished"}>${headline(sheet)}</h2>
    ${adviceOn(sheet).map(item)}`;
}
