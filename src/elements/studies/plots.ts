import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { CycleAxis } from "../../analysis/plots/axis";
import { offersNamed, offersOf, type Offer } from "../../analysis/plots/menu";
import { notesOn, panelsOf, type Panel } from "../../analysis/plots/panels";
import { presetsOf, type Preset } from "../../analysis/plots/presets";
import { marginFor } from "../../figure/plots/axes";
import { MarkedPanel, uprightScale } from "../../figure/plots/marks";
import { Ruler } from "../../render/ruler";
import { define } from "../define";
import type { Simulation } from "../sim/simulation";
import { Chart } from "./plots-chart";
import { PlotCursor } from "./plots-cursor";
import { plotKey } from "./plots-key";
import { plotStyles } from "./plots-styles";
import { Study } from "./study";

/** The height of each plot when there are one, two, or more. */
const HEIGHTS = [280, 190, 136];
const MARGINS = { top: 9, right: 16, bottom: 24 };

/** Any quantities over the cycle, with a cursor that follows the mechanism and can move it. */
export default class PlotsStudy extends Study {
  static override styles = [Study.styles, plotStyles];

  @state() private names: readonly string[] = [];

  private readonly ruler = new Ruler(() => {
    this.requestUpdate();
  });
  private readonly cursor = new PlotCursor(() => this.context);
  private surveyed: { simulation: Simulation; axis: CycleAxis } | undefined;
  private offers: readonly Offer[] = [];
  private presets: readonly Preset[] = [];
  private charts: readonly Chart[] = [];
  private notes: readonly string[] = [];
  /** What the charts were made from. */
  private sources: readonly unknown[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.replaceCharts([]);
    this.sources = [];
  }

  protected override willUpdate(): void {
    const { simulation, units, palette, concealed, presenting } = this.context;
    if (this.surveyed?.simulation !== simulation) this.survey(simulation);
    const look = [palette, concealed, presenting, this.ruler.width];
    const sources = [simulation, this.names, Object.values(units).join(), ...look];
    if (!this.isConnected || sources.every((each, index) => each === this.sources[index])) return;
    this.sources = sources;
    const chosen = offersNamed(this.offers, this.names);
    const panels = panelsOf(this.surveyed!.axis, chosen, units);
    this.notes = notesOn(simulation.mechanism, panels);
    this.replaceCharts(this.chartsOf(panels));
  }

  protected override render(): TemplateResult {
    const { title, unit } = this.surveyed!.axis;
    const { offers, names, charts } = this;
    return html`${this.ruler.element}
      <div class="bar">
        <span class="segmented" role="group" aria-label="Usual plots">
          ${this.presets.map((preset) => this.presetButton(preset))}
        </span>
        ${guard([offers, names], () => this.menu())}
      </div>
      ${charts.map((chart) => this.panel(chart))}
      ${
        charts.length === 0
          ? html`<p class="notes">Add a quantity to see how it changes over the cycle.</p>`
          : html`<p class="title">${title}${unit === "°" ? nothing : `, ${unit}`}</p>
              <p class="notes">${this.notes.join(" ")}</p>`
      }`;
  }

  protected override updated(): void {
    const share = this.surveyed!.axis.shareAt(this.context.simulation.pose.travel);
    for (const chart of this.charts) chart.showCursor(share);
  }

  /** A change of size keeps the reader's curves. Another mechanism starts with its own. */
  private survey(simulation: Simulation): void {
    const { mechanism, overview } = simulation;
    const identity = ({ scene, chain }: Simulation["mechanism"]): string =>
      JSON.stringify([scene.title, chain.bodies.map(({ name }) => name)]);
    const same = this.surveyed && identity(this.surveyed.axis.mechanism) === identity(mechanism);
    this.surveyed = { simulation, axis: new CycleAxis(overview) };
    this.offers = offersOf(mechanism);
    this.presets = presetsOf(mechanism, this.offers);
    if (!same) this.names = this.presets.at(0)?.names ?? [];
  }

  private chartsOf(panels: readonly Panel[]): Chart[] {
    const { simulation, palette, concealed } = this.context;
    const { width } = this.ruler;
    const height = HEIGHTS[Math.min(panels.length, HEIGHTS.length) - 1];
    const { bottom } = MARGINS;
    const [top, right] = [height - MARGINS.top, width - MARGINS.right];
    const margins = panels.map((panel) => marginFor(uprightScale(panel, top - bottom), panel.unit));
    const area = { left: Math.ceil(Math.max(32, ...margins)), bottom, right, top };
    const zoom = Math.max(1, this.getBoundingClientRect().width / this.offsetWidth || 1);
    const { fontFamily } = getComputedStyle(this);
    const look = { width, height, palette, fontFamily, concealed, zoom: Math.round(8 * zoom) / 8 };
    return panels.map(
      (panel) =>
        new Chart(new MarkedPanel(this.surveyed!.axis, panel, area, simulation.colours), look),
    );
  }

  private replaceCharts(charts: readonly Chart[]): void {
    for (const chart of this.charts) chart.destroy();
    this.charts = charts;
  }

  private presetButton({ label, names }: Preset): TemplateResult {
    return html`<button
      aria-pressed=${names.join() === this.names.join()}
      @click=${() => (this.names = names)}
    >
      ${label}
    </button>`;
  }

  private menu(): TemplateResult {
    const add = ({ target }: Event): void => {
      const select = target as HTMLSelectElement;
      this.names = [...this.names, select.value];
      select.selectedIndex = 0;
    };
    const option = ({ name, measure }: Offer): TemplateResult =>
      html`<option value=${name} ?disabled=${this.names.includes(name)}>${measure}</option>`;
    const subjects = new Set(this.offers.map(({ subject }) => subject));
    return html`<select aria-label="Add a curve" @change=${add}>
      <option hidden selected>Add</option>
      ${[...subjects].map(
        (subject) =>
          html`<optgroup label=${subject}>
            ${this.offers.filter((offer) => offer.subject === subject).map(option)}
          </optgroup>`,
      )}
    </select>`;
  }

  private panel({ plot, element }: Chart): TemplateResult {
    const { axis, panel } = plot;
    const share = axis.shareAt(this.context.simulation.pose.travel);
    const point = (event: PointerEvent): void => {
      this.cursor.point(event, plot, this.ruler.width);
    };
    const remove = (name: string): void => {
      this.names = this.names.filter((each) => each !== name);
    };
    return html`<div class="panel">
      ${plotKey(plot, this.context, remove)}
      <div
        class="plot"
        role="slider"
        tabindex="0"
        aria-label="${axis.title}, on the plot of ${panel.curves[0].label}"
        aria-valuemin="0"
        aria-valuemax="100"
        aria-valuenow=${Math.round(100 * share)}
        aria-valuetext=${axis.textAt(share)}
        @pointerdown=${point}
        @pointermove=${point}
        @pointerup=${point}
        @pointercancel=${point}
        @keydown=${(event: KeyboardEvent) => {
          this.cursor.press(event, plot);
        }}
      >
        ${element}
      </div>
    </div>`;
  }
}

define("linkwork-plots", PlotsStudy);
