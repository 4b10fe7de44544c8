import { html, nothing, svg, type TemplateResult } from "lit";
import { landmarksOf, valueText, type Landmark } from "../../analysis/plots/panels";
import { dashOf } from "../../figure/plots/axes";
import type { MarkedPanel } from "../../figure/plots/marks";
import { cssPalette } from "../styles";
import type { StudyContext } from "./study";

/** A row for each curve of a plot: its name, its value now, and buttons that go to its extremes. */
export function plotKey(
  plot: MarkedPanel,
  context: StudyContext,
  remove: (name: string) => void,
): TemplateResult[] {
  const { axis, panel } = plot;
  const { simulation, concealed, highlight, highlighted } = context;
  const now = axis.shareAt(simulation.pose.travel);
  const jump = ({ kind, share, sign, digits }: Landmark): TemplateResult =>
    html`<button
      class="jump"
      data-mark=${kind}
      title="Go to this pose"
      @click=${() => {
        context.goTo(simulation.timeline.confine(axis.travelAt(share)));
      }}
    >
      <span aria-hidden="true">${sign}</span> ${kind} <b>${digits}</b> at ${axis.textAt(share)}
    </button>`;

  return panel.curves.map(({ label, curve }, index) => {
    const marks = landmarksOf(curve, panel.unit).map(jump);
    const swatch = svg`<path d="M1 5h22" stroke-width="2.5"
      stroke=${cssPalette(plot.colourOf(curve))} stroke-dasharray=${dashOf(index)?.join(" ") ?? nothing} />`;
    const hidden = `? ${panel.unit}`;
    return html`<div
      class="key"
      data-quantity=${curve.quantity.name}
      ?data-lit=${highlighted !== undefined && highlighted === curve.body}
      @pointerenter=${() => {
        highlight(curve.body);
      }}
      @pointerleave=${() => {
        highlight(undefined);
      }}
    >
      <svg viewBox="0 0 24 10" aria-hidden="true">${swatch}</svg>
      <span class="name">${label}</span>
      <span class="value">${concealed ? hidden : valueText(curve.valueAt(now), panel.unit)}</span>
      <button
        class="remove"
        aria-label="Remove ${label}"
        @click=${() => {
          highlight(undefined);
          remove(curve.quantity.name);
        }}
      >
        ×
      </button>
      <span class="marks">${concealed ? nothing : curve.constant ? "constant" : marks}</span>
    </div>`;
  });
}
