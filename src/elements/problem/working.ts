import { html, nothing, type TemplateResult } from "lit";
import type { Line } from "../../problems/working/notation";
import { NUMBERS_NOTE } from "../../problems/working/numbers";
import type { Step } from "../../problems/working/steps";
import type { Worked } from "../../problems/working/worked";
import { formula } from "./formula";

/** Each law, with the lines that follow from it. */
function partsOf(lines: readonly Line[]): Line[][] {
  const parts: Line[][] = [];
  for (const line of lines) {
    if (line.law !== undefined || parts.length === 0) parts.push([]);
    parts[parts.length - 1].push(line);
  }
  return parts;
}

const stepView = ({ title, lines }: Step): TemplateResult =>
  html`<li>
    ${partsOf(lines).map(
      (part, k) =>
        html`<div class="part">
          <div>
            ${k === 0 ? html`<h4>${title}</h4>` : nothing}
            <p class="law">${part[0].law}</p>
          </div>
          <div class="lines">${part.map(formula)}</div>
        </div>`,
    )}
  </li>`;

export function assumptionsView({ assumptions }: Worked): TemplateResult | typeof nothing {
  if (assumptions.length === 0) return nothing;
  return html`<div class="assumptions">
    <h4>Assumptions</h4>
    <ul>
      ${assumptions.map((sentence) => html`<li>${sentence}</li>`)}
    </ul>
  </div>`;
}

export function workingView({ steps }: Worked): TemplateResult {
  return html`<header><h3>Working</h3></header>
    <ol>
      ${steps.map(stepView)}
    </ol>
    <p class="note">${steps.length > 0 ? NUMBERS_NOTE : "All that is asked is given."}</p>`;
}
