import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from "lit";
import type { Census } from "../../analysis/classification/census";
import { grashofWorking, type GrashofSide } from "../../analysis/classification/grashof";
import { KUTZBACH_FORMULA, kutzbachWorking } from "../../analysis/classification/kutzbach";
import { cssPalette } from "../styles";
import type { StudyContext } from "./study";

/** A formula with its letters in italics. */
const symbols = (formula: string): (string | TemplateResult)[] =>
  formula
    .split(/\b([a-zF])\b|(?<=\d)([a-z])\b/)
    .map((part, k) => (k % 3 && part ? html`<i>${part}</i>` : part));

export function kutzbachRule(
  { simulation, concealed }: StudyContext,
  census: Census,
): TemplateResult {
  const { counts, sum, freedom, verdict } = kutzbachWorking(simulation.mechanism, census);
  return html`<section data-rule="kutzbach">
    <h3>Kutzbach's criterion</h3>
    ${concealed ? nothing : html`<p class="note">${symbols(counts)}</p>`}
    <p class="sum">
      <span><i>F</i> = ${symbols(KUTZBACH_FORMULA)}</span>
      <span>= ${concealed ? "?" : html`${sum} = <b>${freedom}</b>`}</span>
    </p>
    ${concealed ? nothing : html`<p>${verdict}</p>`}
  </section>`;
}

export function grashofRule(context: StudyContext): TemplateResult | typeof nothing {
  const { simulation, units, concealed } = context;
  const working = grashofWorking(simulation.mechanism, units.length);
  if (!working) return nothing;
  const { sides, relation, type, verdict } = working;
  const longest = Math.max(...sides.map(({ bars }) => bars[0].length + bars[1].length));
  const [left, right] = sides;
  return html`<section data-rule="grashof">
    <h3>Grashof's rule</h3>
    <p class="note">
      Do the shortest and the longest link, <i>s</i> + <i>l</i>, come to no more than the other two?
    </p>
    <div class="sides">
      ${sides.map(
        (side) =>
          html`<span>${symbols(side.symbols)}</span>
            <svg aria-hidden="true">${endToEnd(context, side, longest)}</svg>
            <span>${concealed ? "?" : side.total}</span>`,
      )}
    </div>
    <p class="sum">${left.sum} <b>${concealed ? "?" : relation}</b> ${right.sum}</p>
    ${concealed ? nothing : html`<p><b>${type}.</b> ${verdict}</p>`}
  </section>`;
}

/** Two links laid end to end, to scale. */
function endToEnd(
  { simulation }: StudyContext,
  { bars }: GrashofSide,
  longest: number,
): SVGTemplateResult[] {
  const percent = (length: number): string => `${(100 * length) / longest}%`;
  return bars.map(({ body, length, letters }, k) => {
    const colour = simulation.colours[body];
    const start = k * bars[0].length;
    const roomy = length / longest > 0.045 * letters.length;
    return svg`<rect x=${percent(start)} y="1" width=${percent(length)} height="20" rx="5"
        stroke=${cssPalette(colour)} fill=${cssPalette(`${colour} wash`)} />
      <text x=${percent(start + length / 2)} y="15">${roomy ? letters : ""}</text>`;
  });
}
