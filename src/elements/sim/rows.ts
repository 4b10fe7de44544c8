import { html, type nothing, type TemplateResult } from "lit";
import type { UnitChoice } from "./cells";
import type { Simulation } from "./simulation";

export interface Tables extends UnitChoice {
  readonly simulation: Pick<Simulation, "mechanism" | "pose" | "captions" | "colours">;
  /** The width that they have, in pixels. */
  readonly width: number;
  readonly highlighted: number | undefined;
  readonly highlight: (body: number | undefined) => void;
}

export type Table = TemplateResult | typeof nothing;

/** A row that is headed by a body's colour and name, and highlights it when pointed at. */
export function bodyRow(
  { simulation, highlighted, highlight }: Tables,
  body: number,
  cells: unknown,
): TemplateResult {
  const slides = simulation.mechanism.chain.bodies[body].slide !== undefined;
  return html`<tr
    class=${body === highlighted ? "body lit" : "body"}
    .style=${`--ink: var(--${simulation.colours[body]})`}
    @pointerenter=${() => {
      highlight(body);
    }}
    @pointerleave=${(event: PointerEvent) => {
      if (event.pointerType !== "touch") highlight(undefined);
    }}
  >
    <th scope="row">
      <i class=${slides ? "swatch block" : "swatch"}></i>${simulation.captions[body].text}
    </th>
    ${cells}
  </tr>`;
}
