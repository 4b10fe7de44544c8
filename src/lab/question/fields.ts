import { css, html, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { live } from "lit/directives/live.js";
import { ICONS } from "../../elements/icons";
import type { Answers, ChoiceField, Field, Outcome, TextField } from "../../formats/questions";

/** A form that is being filled in. */
export interface Filling {
  /** As typed. */
  readonly answers: Answers;
  /** With choices that were typed in words, so that their controls can show them. */
  readonly understood: Answers;
  readonly outcome: Outcome;
  type(field: TextField, text: string): void;
  choose(field: ChoiceField, value: string): void;
}

/** Drawn, since many phones' fonts have no ↻ or ↺. */
const SENSE_ICONS: Readonly<Partial<Record<string, TemplateResult>>> = {
  cw: ICONS.cw,
  ccw: ICONS.ccw,
};

/** Fields two to a row, with their notes under the row, where there is room to read them. */
export function fieldRows(fields: readonly Field[], filling: Filling): TemplateResult[] {
  const rows: Field[][] = [];
  for (const field of fields) {
    const last = rows.at(-1);
    if (last?.length === 1 && !last[0].wide && !field.wide) last.push(field);
    else rows.push([field]);
  }
  return rows.map(
    (row) => html`
      <div class="row">
        ${row.map((field) => html`<div class="field">${control(field, filling)}</div>`)}
      </div>
      ${row.map((field) => note(field, filling))}
    `,
  );
}

function control(field: Field, filling: Filling): TemplateResult {
  const invalid = filling.outcome.faults.has(field.key);
  if (field.kind !== "choice") return textBox(field, filling, invalid);
  return (field.options.length === 2 ? segments : menu)(field, filling, invalid);
}

/** A field's fault, or else how it was understood, or else its hint. */
function note({ key, hint }: Field, { outcome }: Filling): TemplateResult {
  const text = outcome.faults.get(key) ?? outcome.readings.get(key) ?? hint;
  const classes = classMap({ note: true, fault: outcome.faults.has(key) });
  return html`<p id="${key}-note" class=${classes} ?hidden=${!text}>${text}</p>`;
}

function textBox(field: TextField, filling: Filling, invalid: boolean): TemplateResult {
  const { key, kind, unit } = field;
  const text = filling.answers[key] ?? "";
  const input = (event: Event): HTMLInputElement => event.target as HTMLInputElement;
  // The keyboard is the full one: a numeric pad has no units, and on some phones no minus sign.
  return html`
    <label for=${key}>${field.label}</label>
    <span class="box">
      <input
        id=${key}
        type="text"
        autocomplete="off"
        autocorrect="off"
        autocapitalize=${kind === "letters" ? "characters" : "none"}
        spellcheck="false"
        enterkeyhint="next"
        maxlength="200"
        placeholder=${field.placeholder ?? nothing}
        aria-invalid=${invalid}
        aria-describedby="${key}-unit ${key}-note"
        .value=${live(text)}
        @input=${(event: Event) => filling.type(field, input(event).value)}
        @focus=${(event: Event) => kind !== "phrase" && input(event).select()}
      />
      <span id="${key}-unit" class="unit">${/^[-−+\d.,/ ]{0,7}$/.test(text) ? unit : nothing}</span>
    </span>
  `;
}

function segments(field: ChoiceField, filling: Filling, invalid: boolean): TemplateResult {
  const { key } = field;
  return html`
    <span id="${key}-label" class="label">${field.label}</span>
    <div
      id=${key}
      class=${classMap({ segmented: true, invalid })}
      role="group"
      aria-labelledby="${key}-label"
      aria-describedby="${key}-note"
    >
      ${field.options.map(
        ({ value, label }) => html`
          <button
            type="button"
            aria-pressed=${filling.understood[key] === value}
            @click=${() => filling.choose(field, value)}
          >
            ${SENSE_ICONS[value]} ${label}
          </button>
        `,
      )}
    </div>
  `;
}

function menu(field: ChoiceField, filling: Filling, invalid: boolean): TemplateResult {
  const { key } = field;
  return html`
    <label for=${key}>${field.label}</label>
    <select
      id=${key}
      aria-invalid=${invalid}
      aria-describedby="${key}-note"
      @change=${(event: Event) => filling.choose(field, (event.target as HTMLSelectElement).value)}
    >
      ${field.options.map(
        ({ value, label }) => html`
          <option value=${value} .selected=${live(filling.understood[key] === value)}>
            ${label}
          </option>
        `,
      )}
    </select>
  `;
}

export const fieldStyles = css`
  .row {
    display: grid;
    grid-auto-flow: column;
    grid-auto-columns: minmax(0, 1fr);
    gap: 12px;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: end;
    gap: 4px;
    margin-top: 12px;
  }
  label,
  .label {
    font-weight: 500;
  }
  .box {
    position: relative;
  }
  .field :is(input, select) {
    width: 100%;
    font-size: 16px;
  }
  .field input::placeholder {
    color: var(--quiet);
    font-size: 14px;
  }
  .unit {
    position: absolute;
    right: 12px;
    color: var(--quiet);
    line-height: var(--control);
    pointer-events: none;
  }
  .field .segmented {
    padding: 0;
    box-shadow: inset 0 0 0 1px var(--rule);
  }
  .field .segmented button {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control);
    border-radius: 9px;
  }
  .field .segmented button[aria-pressed="true"] {
    border-color: var(--text);
  }
  .field .segmented.invalid {
    box-shadow: inset 0 0 0 1px var(--wrong);
  }
  .field select[aria-invalid="true"] {
    border-color: var(--wrong);
  }
  .note {
    margin: 6px 0 0;
    color: var(--quiet);
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .note.fault {
    color: var(--wrong);
    font-size: 13px;
  }
`;
