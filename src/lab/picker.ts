import { html, type TemplateResult } from "lit";

/** A labelled list to pick one value from. */
export function picker<Value>(
  label: string,
  options: readonly (readonly [value: Value, caption: string])[],
  current: Value,
  choose: (value: Value) => void,
): TemplateResult {
  const pick = ({ target }: Event): void =>
    choose(options[(target as HTMLSelectElement).selectedIndex][0]);
  return html`<div class="field">
    <label for=${label.replaceAll(" ", "-")}>${label}</label>
    <select id=${label.replaceAll(" ", "-")} @change=${pick}>
      ${options.map(
        ([value, caption]) => html`<option .selected=${value === current}>${caption}</option>`,
      )}
    </select>
  </div>`;
}
