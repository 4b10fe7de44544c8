import { html, nothing, svg, type TemplateResult } from "lit";
import { bodyColours } from "../../figure/colours";
import { CREDIT, type Mark } from "../../grading/item";
import type { Question } from "../../grading/question";
import { ICONS } from "../icons";
import { cssPalette } from "../styles";

export const hasFullCredit = ({ verdict }: Mark): boolean => CREDIT[verdict] === 1;

/** The class that colours a mark. */
export function toneOf(mark: Mark | undefined): "right" | "nearly" | "wrong" | "blank" | "" {
  if (!mark) return "";
  if (mark.verdict === "missing") return "blank";
  return hasFullCredit(mark) ? "right" : mark.verdict === "partial" ? "nearly" : "wrong";
}

export function signOf(mark: Mark): TemplateResult {
  if (hasFullCredit(mark)) return ICONS.tick;
  return mark.verdict === "wrong" || mark.verdict === "unreadable" ? ICONS.close : ICONS.dash;
}

/** A tick or a cross, and a few words. */
export const verdictView = (mark: Mark): TemplateResult =>
  html`<span class="verdict ${toneOf(mark)}" data-verdict=${mark.verdict}
    >${signOf(mark)}${mark.summary}</span
  >`;

/** A body's colour, as it is in the space diagram. */
export function swatchOf(
  { linkage }: Question,
  body: number | undefined,
): TemplateResult | typeof nothing {
  if (!linkage || body === undefined) return nothing;
  const colour = bodyColours(linkage.mechanism)[body];
  return html`<svg class="swatch" viewBox="0 0 22 11" aria-hidden="true">
    ${svg`<rect x="1" y="1" width="20" height="9" rx="4.5" stroke-width="1.5"
      fill=${cssPalette(`${colour} fill`)} stroke=${cssPalette(colour)} />`}
  </svg>`;
}
