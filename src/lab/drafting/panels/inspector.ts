import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { renamePart } from "../../../scene/edit/naming";
import { partsOf, type Part } from "../../../scene/edit/parts";
import { removePart } from "../../../scene/edit/remove";
import { capitalised } from "../../../text/words";
import { isPart } from "../figure/dimensions";
import { TOOL_ICONS } from "../icons";
import { enter, paramOf, stepped, textOf, type Field } from "../model/field";
import { fieldsOf } from "../model/fields";
import { flipOf } from "../model/flip";
import { optionsOf } from "../model/options";
import type { Edit } from "../model/tool";
import type { Workbench } from "../model/workbench";
import { iconButton } from "./toolbar";

/** Applies what is typed in a box. What is refused stays there, with the reason, to be put right. */
const typed =
  (bench: Workbench, editFor: (text: string) => Edit) =>
  (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const isTaken = bench.change(editFor(input.value.trim()));
    input.setCustomValidity(isTaken ? "" : (bench.refusal ?? ""));
    input.ariaInvalid = String(!isTaken);
    input.reportValidity();
  };

function fieldRow(bench: Workbench, field: Field): TemplateResult {
  const { written } = bench.sheet;
  const param = paramOf(written, field);
  const editFor =
    (text: string): Edit =>
    (board) =>
      enter(board, field, text);
  const stepper = (word: string, way: 1 | -1): TemplateResult =>
    iconButton(`${word} ${field.title}`, way > 0 ? TOOL_ICONS.more : TOOL_ICONS.less, () =>
      bench.change(editFor(stepped(field, way, bench.step))),
    );
  return html`<div class="field">
    <span>${field.label} <small>${field.measure.unit}${param && `, as ${param}`}</small></span>
    ${stepper("Less", -1)}
    <input
      aria-label=${field.title}
      aria-invalid=${live("false")}
      autocomplete="off"
      autocapitalize="off"
      enterkeyhint="done"
      .value=${live(textOf(written, field))}
      @change=${typed(bench, editFor)}
    />
    ${stepper("More", 1)}
  </div>`;
}

function partView(bench: Workbench, part: Part): TemplateResult {
  const { sheet } = bench;
  const flip = part.kind === "point" ? flipOf(sheet, part.name) : undefined;
  const rename =
    (name: string): Edit =>
    ({ draft }) => {
      renamePart(draft, part, name);
      return { ...part, name };
    };
  return html`${fieldsOf(sheet, part).map((field) => fieldRow(bench, field))}
    <label class="field">
      <span>Name</span>
      <input
        class="name"
        aria-invalid=${live("false")}
        autocomplete="off"
        .value=${live(part.name)}
        @change=${typed(bench, rename)}
      />
    </label>
    <div class="options">
      ${optionsOf(sheet, part).map(
        ({ label, on, toggle }) =>
          html`<label>
            <input
              type="checkbox"
              .checked=${live(on)}
              @click=${(event: Event) => bench.change(toggle) || event.preventDefault()}
            />
            ${label}
          </label>`,
      )}
    </div>
    <div class="buttons">
      ${
        flip
          ? html`<button @click=${() => bench.change(flip.edit)}>Flip at ${part.name}</button>`
          : nothing
      }
      <button @click=${() => bench.change((board) => removePart(board, part))}>
        Delete ${part.name}
      </button>
    </div>`;
}

/** The chosen part's numbers and options. Its list reaches any part without a pointer. */
export function inspector(bench: Workbench): TemplateResult {
  const { sheet, selected } = bench;
  const parts = partsOf(sheet.scene);
  const choose = (event: Event): void =>
    bench.select(parts[(event.target as HTMLSelectElement).selectedIndex - 1]);
  return html`<select aria-label="Part" @change=${choose}>
      <option .selected=${live(!selected)}>Choose a part…</option>
      ${parts.map(
        (part) =>
          html`<option .selected=${live(isPart(part, selected))}>
            ${capitalised(part.name.startsWith(part.kind) ? part.name : `${part.kind} ${part.name}`)}
          </option>`,
      )}
    </select>
    ${selected ? partView(bench, selected) : nothing}`;
}
