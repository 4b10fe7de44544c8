import { html, nothing, svg, type TemplateResult } from "lit";
import type { Work } from "../../figure/board/draw/sheet";
import type { Session } from "../../figure/board/session";
import { TOOLS } from "../../figure/board/tools/catalogue";
import { roundDown } from "../../math/numbers";
import { plain } from "../../units/format";
import { sizeOf } from "../../units/units";
import { TOOL_ICONS, VIEW_ICONS } from "./icons";
import { Roving, keyOf, type Command } from "./keys";

/** What the bars' buttons do, besides the commands that have keys. */
export type Action = Command | "fit" | "scale";

/** The longest scale bar, in pixels. */
const BAR = 110;

const roving = new Roving();

export function toolsView({ tool: held }: Session, act: (action: Action) => void): TemplateResult {
  return html`<div class="rack">
    <div class="instruments" role="toolbar" aria-label="Drawing tools" @keydown=${roving}>
      ${TOOLS.map(
        (tool) =>
          html`<button
            class="plain ${tool.toLowerCase()}"
            aria-pressed=${tool === held}
            aria-keyshortcuts=${keyOf(tool)}
            title="${tool} (${keyOf(tool)})"
            tabindex=${tool === held ? 0 : -1}
            @click=${() => act(tool)}
          >
            ${TOOL_ICONS[tool]}<span>${tool}</span>
          </button>`,
      )}
    </div>
  </div>`;
}

function scaleBarView({ brief, sketch }: Work, pixelsPerCentimetre: number): unknown {
  const size = brief.scaleOf(sketch);
  if (!size) return nothing;
  const pixelsPerUnit = (pixelsPerCentimetre * sizeOf(brief.unit)) / size;
  const amount = roundDown(BAR / pixelsPerUnit);
  const length = amount * pixelsPerUnit;
  return html`<span class="bar" aria-hidden="true">
    <svg width=${length + 2} height="6">
      ${svg`<rect x="1" y="1" width=${length} height="4" fill="none" /><rect x="1" y="1" width=${length / 2} height="4" />`}
    </svg>
    ${plain(amount)} ${brief.unit}
  </span>`;
}

const LEGEND = html`<span class="legend" aria-hidden="true">
  <i class="yours"></i>yours <i class="true"></i>true <i class="pencil"></i>construction
</span>`;

export interface Footing {
  readonly session: Session;
  readonly work: Work | undefined;
  readonly readonly: boolean;
  readonly pixelsPerCentimetre: number;
}

export function footerView(footing: Footing, act: (action: Action) => void): TemplateResult {
  const { session, work, readonly, pixelsPerCentimetre } = footing;
  const { scale } = session.sheet.sketch;
  const button = (
    action: Action & keyof typeof VIEW_ICONS,
    name: string,
    able = true,
  ): TemplateResult =>
    html`<button
      class="plain ${action}"
      aria-label=${name}
      title=${name}
      aria-disabled=${!able}
      @click=${() => act(action)}
    >
      ${VIEW_ICONS[action]}
    </button>`;
  const scaleText = scale ? `1 cm = ${scale}` : "No scale";
  const scaleView = readonly
    ? html`<span class="scale">${scaleText}</span>`
    : html`<button class="plain scale" title="Change the scale" @click=${() => act("scale")}>
        ${scaleText}
      </button>`;
  return html`<div class="foot">
    ${work ? [scaleView, scaleBarView(work, pixelsPerCentimetre)] : nothing}
    <span class="gap"></span>
    ${work?.showTrue || work?.hint ? LEGEND : nothing}
    ${readonly ? nothing : [button("undo", "Undo", session.canUndo), button("redo", "Redo", session.canRedo)]}
    ${button("farther", "Zoom out")}${button("closer", "Zoom in")}${button("fit", "Fit the drawing")}
  </div>`;
}
