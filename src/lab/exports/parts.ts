import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

/** An SVG document as an element of the page. */
export const svgElement = (svg: string): Element =>
  new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;

export const preview = (label: string, drawing: Element): TemplateResult =>
  html`<div class="preview" role="img" aria-label=${label}>${drawing}</div>`;

/** A tick box that puts a name into a list, or takes it out. */
export function tickBox(
  caption: unknown,
  name: string,
  list: readonly string[],
  change: (list: readonly string[]) => void,
): TemplateResult {
  const others = list.filter((each) => each !== name);
  const ticked = others.length < list.length;
  return html`<label class="tick">
    <input
      type="checkbox"
      .checked=${live(ticked)}
      @change=${() => change(ticked ? others : [...list, name])}
    />
    <span>${caption}</span>
  </label>`;
}
