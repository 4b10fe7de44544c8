import { html, nothing, type TemplateResult } from "lit";
import {
  InstantCentres,
  MOST_LINKS,
  hasCentres,
  type Centre,
  type CentresInPose,
  type Located,
} from "../../analysis/centres/centres";
import {
  kleinFigure,
  kleinWorking,
  sliderCrankOf,
  type SliderCrank,
} from "../../analysis/centres/klein";
import { velocitiesByCentres } from "../../analysis/centres/velocities";
import { explainCentre, kleinSteps, meaningOf } from "../../analysis/centres/wording";
import { spell } from "../../analysis/captions";
import { CircleDiagram } from "../../figure/centres/circle-diagram";
import { ACCELERATION_INK, KleinView, VELOCITY_INK, drawKlein } from "../../figure/centres/klein";
import { drawCentres } from "../../figure/centres/marks";
import type { Figure, Part, Size } from "../../figure/figure";
import type { Frame } from "../../figure/layer";
import type { Lettering } from "../../figure/lettering";
import { widthOf } from "../../math/box";
import { clamp } from "../../math/numbers";
import { GROUND_BODY } from "../../solver/chain";
import { define } from "../define";
import type { Simulation } from "../sim/simulation";
import { tableStyles } from "../sim/table-styles";
import { centresStyles, inkStyles } from "./centres-styles";
import { withSubscripts, workingTable } from "./centres-working";
import { Study } from "./study";

const GROUPS: readonly (readonly [Centre["kind"], string, string])[] = [
  ["fixed", "Fixed", ""],
  ["permanent", "Permanent", ""],
  ["neither", "Neither", ", in the order in which they are found"],
];

/** What is worked out once for each mechanism. */
interface Subject {
  readonly simulation: Simulation;
  readonly centres: InstantCentres | undefined;
  readonly sliderCrank: SliderCrank | undefined;
}

/** Instant centres with their circle diagram and Kennedy's lines, and Klein's construction. */
export default class CentresStudy extends Study {
  static override styles = [Study.styles, tableStyles, inkStyles, centresStyles];

  private method: "centres" | "klein" = "centres";
  /** The name of the picked centre. It outlasts a change of sizes. */
  private pickedName: string | undefined;

  private known: Subject | undefined;
  private circle: CircleDiagram | undefined;
  private closeUp: { keys: readonly unknown[]; view: KleinView } | undefined;

  override decorate(frame: Frame, lettering: Lettering): Part[] {
    const { simulation, centres } = this.subject;
    const { klein } = this;
    if (klein) {
      const figure = kleinFigure(klein, frame.pose);
      return figure ? [{ shapes: drawKlein(klein, figure, frame.viewport, lettering) }] : [];
    }
    if (!centres) return [];
    const located = centres.locate(frame.pose);
    const count = centres.links.length;
    const roomy = count <= 6 && widthOf(lettering.frame) >= 600;
    const named = count <= 4 ? "all" : roomy ? "on the sheet" : "none";
    const picked = [this.pickedIn(located)];
    return drawCentres(
      { centres, located, colours: simulation.colours, picked, named },
      frame,
      lettering,
    );
  }

  override turnPage(way: 1 | -1): void {
    const { centres, simulation } = this.subject;
    if (!centres || this.klein) return;
    const located = centres.locate(simulation.pose);
    const { all } = located;
    this.pick(all[clamp(all.indexOf(this.pickedIn(located)) + way, 0, all.length - 1)].name);
  }

  protected override figure(size: Size): Figure | undefined {
    const { centres, simulation } = this.subject;
    const { pose, colours, overview } = simulation;
    const { klein } = this;
    if (klein) {
      const { paused, units } = this.context;
      const keys = [simulation, size, units.length, paused && pose.travel];
      if (!this.closeUp?.keys.every((key, index) => key === keys[index])) {
        const options = { ...size, unit: units.length };
        const view = new KleinView(klein, colours, options, paused ? [pose] : overview.poses);
        this.closeUp = { keys, view };
      }
      return this.closeUp.view.figure(pose);
    }
    if (!centres) return undefined;
    this.circle = new CircleDiagram(centres, colours, size);
    return this.circle.figure(this.pickedIn(centres.locate(pose)));
  }

  protected override render(): TemplateResult {
    const { centres, sliderCrank } = this.subject;
    const { klein } = this;
    const choice = (method: typeof this.method, caption: string): TemplateResult =>
      html`<button
        aria-pressed=${method === this.method}
        @click=${() => {
          this.method = method;
          this.context.redraw();
        }}
      >
        ${caption}
      </button>`;
    return html`${
      sliderCrank
        ? html`<div class="segmented" role="group" aria-label="Method">
            ${choice("centres", "Instant centres")}${choice("klein", "Klein's construction")}
          </div>`
        : nothing
    }
    ${
      klein
        ? this.kleinPanel(klein)
        : centres
          ? this.centresPanel(centres)
          : html`<p>A chain of more than ${MOST_LINKS} links has too many centres to show.</p>`
    }`;
  }

  private get subject(): Subject {
    const { simulation } = this.context;
    if (this.known?.simulation === simulation) return this.known;
    const { mechanism } = simulation;
    const bodiesIn = ({ captions }: Simulation): string => captions.map(({ text }) => text).join();
    if (this.known && bodiesIn(this.known.simulation) !== bodiesIn(simulation))
      this.pickedName = undefined;
    const centres = hasCentres(mechanism) ? new InstantCentres(mechanism) : undefined;
    return (this.known = { simulation, centres, sliderCrank: sliderCrankOf(mechanism) });
  }

  /** The slider-crank, while Klein's construction is the one shown. */
  private get klein(): SliderCrank | undefined {
    return this.method === "klein" ? this.subject.sliderCrank : undefined;
  }

  private pickedIn({ all }: CentresInPose): Located {
    return (
      all.find(({ name }) => name === this.pickedName) ?? all.find(({ joint }) => !joint) ?? all[0]
    );
  }

  private pick(name: string | undefined): void {
    this.pickedName = name ?? this.pickedName;
    this.context.redraw();
  }

  private centresPanel(centres: InstantCentres): TemplateResult {
    const { pose, captions, colours } = this.context.simulation;
    const located = centres.locate(pose);
    const picked = this.pickedIn(located);
    const count = centres.links.length;
    const lines = velocitiesByCentres(centres, located, pose);
    return html`<div class="diagram">
        <div
          class="figure"
          role="img"
          aria-label="Circle diagram: a point for each link, and a chord for each centre"
          @click=${(event: MouseEvent) => this.pick(this.circle?.centreAt(this.surface.locate(event), 14))}
        >
          ${this.surface.element}
        </div>
        <ol class="key" aria-label="Links">
          ${centres.links.map(
            (body, link) =>
              html`<li class="ink-${colours[body]}">
                <span class="number">${link + 1}</span
                >${body === GROUND_BODY ? "Frame" : captions[body].text}
              </li>`,
          )}
        </ol>
      </div>
      <p class="note">
        ${count} links have ${count} × ${count - 1} ÷ 2 = ${located.all.length}
        ${located.all.length === 1 ? "centre" : "centres"}. Pick one to see how it is found.
      </p>
      <div class="groups">${GROUPS.map((group) => this.group(group, located, picked))}</div>
      <p class="how">
        ${withSubscripts(`${explainCentre(centres, located, picked)} ${meaningOf(picked)}`)}
      </p>
      ${lines.length > 0 ? workingTable("Velocities", "Centres", lines, this.context) : nothing}
      ${
        pose.deadCentre
          ? html`<p class="note">
              This is a dead centre: the driver can go no further, and the links beyond it have no
              finite speed.
            </p>`
          : nothing
      }`;
  }

  private group(
    [kind, caption, remark]: (typeof GROUPS)[number],
    { all }: CentresInPose,
    picked: Located,
  ): TemplateResult | typeof nothing {
    const members = all.filter((centre) => centre.kind === kind);
    if (members.length === 0) return nothing;
    return html`<div class="group" role="group" aria-label=${caption}>
      <h3>${caption}<span>${members.length > 2 ? remark : ""}</span></h3>
      <div>
        ${members.map(
          (centre) =>
            html`<button
              aria-label=${centre.name.normalize("NFKC")}
              aria-pressed=${centre === picked}
              @click=${() => this.pick(centre.name)}
            >
              ${withSubscripts(centre.name)}
            </button>`,
        )}
      </div>
    </div>`;
  }

  private kleinPanel(sliderCrank: SliderCrank): TemplateResult {
    const { pose, captions } = this.context.simulation;
    const { O, C, M, Q, N } = sliderCrank.letters;
    const figure = kleinFigure(sliderCrank, pose);
    const lines = figure ? kleinWorking(sliderCrank, figure, pose) : [];
    const unsteady = lines.some(({ formula }) => formula.includes("α"));
    return html`<div class="figure klein" role="img" aria-label="Klein's construction, enlarged">
        ${this.surface.element}
      </div>
      <p class="note legend">
        <span class="ink-${VELOCITY_INK}"
          ><i class="swatch block"></i>${spell([O, C, M])} × ω: velocity</span
        >
        <span class="ink-${ACCELERATION_INK}"
          ><i class="swatch block"></i>${spell([O, C, Q, N])} × ω²: acceleration</span
        >
      </p>
      <ol class="steps">
        ${kleinSteps(sliderCrank, figure).map((step) => html`<li>${step}</li>`)}
      </ol>
      ${lines.length > 0 ? workingTable("Measured", "Klein", lines, this.context) : nothing}
      <p class="note">
        ω is the speed of ${captions[sliderCrank.crank].text}.
        ${unsteady ? "Klein's figure is for a steady crank, so its α adds a term to each acceleration." : nothing}
      </p>`;
  }
}

define("linkwork-centres", CentresStudy);
