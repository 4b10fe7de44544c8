import { html, nothing, type TemplateResult } from "lit";
import { Directive, directive } from "lit/directive.js";
import { findSymbol, type Topic } from "../../problems/symbols";
import type { Line } from "../../problems/working/notation";

type Temml = (typeof import("temml"))["default"];

let temml: Temml | undefined;

/** Fetches the typesetter. Until it has come, or if it never does, formulas are shown as text. */
export async function loadTypesetter(): Promise<void> {
  temml ??= await import("temml").then(
    (module) => module.default,
    () => undefined,
  );
}

/** MathML that is made again only when its TeX changes. */
class Typeset extends Directive {
  private readonly element = document.createElement("span");
  private tex = "";

  override render(tex: string): HTMLElement {
    if (tex !== this.tex) temml?.render(tex, this.element, { wrap: "tex" });
    this.tex = tex;
    return this.element;
  }
}

const typeset = directive(Typeset);

/** A line of working, which wraps before an equals sign where it has to. */
export function formula({ text, tex }: Line): TemplateResult {
  if (!temml) return html`<p class="formula">${text}</p>`;
  const [left, ...rest] = tex;
  return html`<div class="formula">
    ${typeset(left)}
    <div>${rest.map((part) => typeset(`\\;{=}\\; ${part}`))}</div>
  </div>`;
}

const GREEK: Readonly<Record<string, string>> = {
  mu: "μ",
  theta: "θ",
  rho: "ρ",
  sigma: "σ",
  eta: "η",
  beta: "β",
  gamma: "γ",
  tau: "τ",
};

/** A symbol as the formulas show it, in plain HTML. */
export function symbolView(topic: Topic, name: string): TemplateResult {
  const tex = findSymbol(topic, name)?.tex;
  if (tex === undefined) return html`<span class="symbol">${name}</span>`;
  const letters = tex
    .replace(/\\(?:text|mathit)|[{}]/g, "")
    .replace(/\\([a-z]+)/, (_, word: string) => GREEK[word]);
  const [base, subscript] = letters.split("_");
  return html`<span class="symbol"
    ><i>${base}</i>${subscript ? html`<sub>${subscript}</sub>` : nothing}</span
  >`;
}
