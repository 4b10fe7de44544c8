import { html, type TemplateResult } from "lit";
import { BUNDLED_SCENES } from "../../elements/bundled";
import { BUNDLED_EXERCISES } from "../../elements/exercise/bundled";
import { BUNDLED_PROBLEMS } from "../../elements/problem/bundled";
import { runsFree } from "../../formats/file-kind";
import { removeAt, valueAt } from "../../scene/edit/splice";

function shelfOf(label: string, files: ReadonlyMap<string, string>): TemplateResult {
  const options = [...files]
    .filter(([, text]) => !runsFree(text))
    .map(([name, text]) => ({ text, title: (valueAt(text, ["title"]) ?? name) as string }))
    .sort((a, b) => a.title.localeCompare(b.title, "en"))
    .map(({ text, title }) => html`<option .value=${text}>${title}</option>`);
  return html`<optgroup label=${label}>${options}</optgroup>`;
}

/** The bundled files to start from, as a list's options. */
export const shelves = (): TemplateResult[] => [
  shelfOf("Exercises", BUNDLED_EXERCISES),
  shelfOf("Mechanisms", BUNDLED_SCENES),
  shelfOf("Belt and gear problems", BUNDLED_PROBLEMS),
];

/**
 * A bundled description speaks of sliders, states numbers that may vary, or gives the answers away,
 * so a question starts without it. A lecturer's own words stay.
 */
export function withoutOurNotes(text: string): string {
  if (valueAt(text, ["exercise"]) !== undefined) return text;
  const description = valueAt(text, ["description"]);
  const isOurs = (file: string): boolean => valueAt(file, ["description"]) === description;
  return description && [...BUNDLED_SCENES.values(), ...BUNDLED_PROBLEMS.values()].some(isOurs)
    ? removeAt(text, ["description"])
    : text;
}
