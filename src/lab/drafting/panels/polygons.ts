import { html, nothing, type TemplateResult } from "lit";
import { defaultUnits } from "../../../analysis/display-units";
import { Remembered } from "../../../elements/sim/figures";
import type { Simulation } from "../../../elements/sim/simulation";
import type { PolygonKind } from "../../../analysis/polygon";
import type { Palette } from "../../../figure/palette";
import { PolygonView } from "../../../figure/polygon-view";
import { Surface } from "../../../render/surface";
import { capitalised } from "../../../text/words";

const KINDS: readonly PolygonKind[] = ["velocity", "acceleration"];

/** The velocity or acceleration polygon of the pose on the sheet. */
export class Polygons {
  readonly surface: Surface;
  private kind: PolygonKind = "velocity";
  private readonly views = new Remembered<PolygonView>();

  constructor(private readonly changed: () => void) {
    this.surface = new Surface(changed);
  }

  view({ mechanism }: Simulation): TemplateResult | typeof nothing {
    if (mechanism.linkage.length === 0) return nothing;
    const choose = (kind: PolygonKind): void => {
      this.kind = kind;
      this.changed();
    };
    return html`<div class="segmented" role="group" aria-label="Polygon">
        ${KINDS.map(
          (kind) =>
            html`<button aria-pressed=${kind === this.kind} @click=${() => choose(kind)}>
              ${capitalised(kind)}
            </button>`,
        )}
      </div>
      <div class="polygon" role="img" aria-label="The ${this.kind} polygon">
        ${this.surface.element}
      </div>`;
  }

  draw({ overview, mechanism, pose }: Simulation, running: boolean, palette: Palette): void {
    const { surface, kind } = this;
    const { size } = surface;
    if (!surface.usable || mechanism.linkage.length === 0) return;
    const unit = defaultUnits(mechanism.scene)[kind];
    const view = this.views.for(
      [overview, size, kind],
      () => new PolygonView(overview, { ...size, kind, unit }),
    );
    surface.draw(
      view.figure(pose, { fit: running ? "cycle" : "pose", measured: !running }),
      palette,
    );
  }
}
