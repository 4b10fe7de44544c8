import { css, html, nothing, type TemplateResult } from "lit";
import { ICONS } from "../../elements/icons";
import type { Section } from "../../formats/questions";
import { fieldRows, type Filling } from "./fields";

/** The first section in the open, and each of the others one tap away. */
export function sectionList([first, ...others]: Section[], filling: Filling): TemplateResult {
  return html`
    <div class="section">${fieldRows(first.fields, filling)}</div>
    ${others.map(
      (section) => html`
        <details>
          <summary>${section.title} ${status(section, filling)} ${ICONS.chevron}</summary>
          <div class="section">
            ${section.hint ? html`<p class="note">${section.hint}</p>` : nothing}
            ${fieldRows(section.fields, filling)}
          </div>
        </details>
      `,
    )}
  `;
}

/** A closed section still counts, so its heading says when there is something in it. */
function status({ fields }: Section, { answers, outcome }: Filling): TemplateResult {
  if (fields.some(({ key }) => outcome.faults.has(key))) {
    return html`<span class="status fault">needs a fix</span>`;
  }
  const given = fields.filter(({ kind, key }) => kind !== "choice" && answers[key]?.trim());
  return html`<span class="status">${given.length > 0 ? `${given.length} given` : nothing}</span>`;
}

export const sectionStyles = css`
  .section {
    padding: 4px var(--inset) 16px;
  }
  details {
    border-top: 1px solid var(--rule);
  }
  details .section {
    margin-top: -10px;
    padding-top: 0;
  }
  summary {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 46px;
    padding: 0 var(--inset);
    font-weight: 500;
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  summary:focus-visible {
    outline-offset: -2px;
  }
  summary .icon {
    color: var(--quiet);
  }
  [open] > summary .icon {
    rotate: 180deg;
  }
  .status {
    margin-left: auto;
    color: var(--quiet);
    font-size: 12px;
    font-weight: 400;
    white-space: nowrap;
  }
  .status.fault {
    color: var(--wrong);
  }
`;
