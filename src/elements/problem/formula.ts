import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { lettersOf } from "../../problems/letters";
import type { Topic } from "../../problems/symbols";
import type { Line } from "../../problems/working/notation";
import { mathOf, type MathNode } from "./mathml";

function createMath({ tag, content, attributes = {} }: MathNode): Element {
  const element = document.createElementNS("http://www.w3.org/1998/Math/MathML", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...(typeof content === "string" ? [content] : content.map(createMath)));
  return element;
}

/** MathML that is made again only when its TeX changes. */
const typeset = (tex: string, afterEquals: boolean): TemplateResult =>
  html`<span>${guard([tex], () => createMath(mathOf(tex, { afterEquals })))}</span>`;

/** A line of working, which wraps before an equals sign where it has to. */
export function formula({ tex: [left, ...rest] }: Line): TemplateResult {
  return html`<div class="formula">
    ${typeset(left, false)}
    <div>${rest.map((part) => typeset(part, true))}</div>
  </div>`;
}

/** A symbol as the formulas show it, in plain HTML. */
export function symbolView(topic: Topic, name: string): TemplateResult {
  const letters = lettersOf(topic, name);
  if (!letters) return html`<span class="symbol">${name}</span>`;
  const { base, subscript } = letters;
  return html`<span class="symbol"
    ><i>${base}</i>${subscript ? html`<sub>${subscript}</sub>` : nothing}</span
  >`;
}
