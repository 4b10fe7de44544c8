import { css, html, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { guard } from "lit/directives/guard.js";
import type { Assembly, Field, Outcome } from "../../formats/questions";
import { preview } from "../preview";
import { WIDE } from "./layout";

export interface PickerOptions {
  /** The ones to draw, which are out of date while the outcome has none. */
  readonly assemblies: readonly Assembly[];
  readonly outcome: Outcome;
  readonly fields: readonly Field[];
  readonly wide: boolean;
  open(caption: string): void;
  goTo(key: string): void;
}

/** Near the size they are shown at, so that their letters are as large as other text. */
const PICTURE = {
  narrow: { width: 168, height: 126 },
  wideRow: { width: 320, height: 320 },
  wideGrid: { width: 320, height: 240 },
};

/** A picture of each assembly to tap, or why there is none. */
export function assemblyPicker(options: PickerOptions): TemplateResult {
  const { assemblies, outcome, wide } = options;
  const stale = outcome.assemblies.length === 0;
  const many = assemblies.length > 2;
  const size = !wide ? PICTURE.narrow : many ? PICTURE.wideGrid : PICTURE.wideRow;
  return html`
    <section class="picker card" aria-labelledby="picker-title">
      <h2 id="picker-title">
        ${assemblies.length === 1 ? "Tap it for the answers" : "Tap the one that matches your book"}
      </h2>
      <div class="stage">
        <div class=${classMap({ assemblies: true, stale, many })}>
          ${assemblies.map(
            ({ mechanism, caption }) => html`
              <button
                type="button"
                class="assembly"
                ?disabled=${stale}
                @click=${() => options.open(caption)}
              >
                ${guard([mechanism, size], () => preview(mechanism, size))}
                <span class="caption">${clauses(caption)}</span>
              </button>
            `,
          )}
        </div>
        <div class="trouble" role="status">${stale ? trouble(options) : nothing}</div>
      </div>
    </section>
  `;
}

/** A narrow caption breaks at its commas. */
const clauses = (caption: string): TemplateResult[] =>
  caption.split(/(?<=,) /).map((clause) => html`<span>${clause}</span> `);

function trouble(options: PickerOptions): TemplateResult {
  const { faults, refusal } = options.outcome;
  const field = options.fields.find(({ key }) => faults.has(key));
  if (!field) return html`<p>${refusal}</p>`;
  return html`
    <button type="button" @click=${() => options.goTo(field.key)}>
      Check “${field.label}”
      <span class="unseen">${faults.get(field.key)}</span>
    </button>
  `;
}

export const assemblyStyles = css`
  .picker {
    padding: 8px;
  }
  h2 {
    margin: 0 8px 6px;
    font-size: 13px;
    font-weight: 600;
  }
  .stage {
    display: grid;
    grid-template: minmax(110px, auto) / minmax(0, 1fr);
  }
  .stage > * {
    grid-area: 1 / 1;
  }
  .assemblies {
    display: grid;
    grid-auto-flow: column;
    grid-auto-columns: min(50% - 4px, 170px);
    gap: 8px;
    justify-content: safe center;
    overflow-x: auto;
  }
  /* The third shows at the edge, which says that the row scrolls. */
  .assemblies.many {
    grid-auto-columns: min(43%, 170px);
  }
  .assemblies.stale {
    opacity: 0.25;
  }
  .assembly {
    display: grid;
    align-content: space-between;
    height: auto;
    padding: 0;
    overflow: hidden;
    font-size: 12px;
    line-height: 1.25;
  }
  .assembly:focus-visible {
    outline-offset: -2px;
  }
  .caption {
    padding: 2px 4px 6px;
  }
  .caption span {
    display: inline-block;
  }
  .trouble {
    z-index: 1;
    place-self: center;
    max-width: 420px;
    margin: 0 8px;
  }
  .trouble > * {
    height: auto;
    min-height: var(--control);
    margin: 0;
    padding: 10px 12px;
    border: 1px solid var(--wrong);
    border-radius: 8px;
    background: var(--card);
    color: var(--wrong);
    font-weight: 400;
    text-align: left;
    overflow-wrap: anywhere;
  }
  @container (min-width: ${WIDE}px) {
    .picker {
      padding: 16px var(--inset) var(--inset);
    }
    h2 {
      margin: 0 0 12px;
      font-size: 14px;
    }
    .assemblies,
    .assemblies.many {
      grid-auto-flow: row;
      grid-template-columns: repeat(2, minmax(0, 1fr));
      gap: 16px;
    }
    .assembly {
      border-radius: 10px;
      font-size: 13px;
    }
    .caption {
      padding: 4px 8px 12px;
    }
  }
`;
