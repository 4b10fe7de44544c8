import { html, type TemplateResult } from "lit";
import { BUNDLED_SCENES } from "../../elements/bundled";
import { BUNDLED_EXERCISES } from "../../elements/exercise/bundled";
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
];

/**
 * A gallery scene's description speaks of its sliders and may give the answers away, so a question
 * starts without it. A lecturer's own words stay.
 */
export function withoutGalleryNotes(text: string): string {
  if (valueAt(text, ["exercise"]) !== undefined) return text;
  const description = valueAt(text, ["description"]);
  const isOurs = (scene: string): boolean => valueAt(scene, ["description"]) === description;
  return description && [...BUNDLED_SCENES.values()].some(isOurs)
    ? removeAt(text, ["description"])
    : text;
}
