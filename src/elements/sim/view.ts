import { html, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { needsPlan } from "../../figure/belts/plan-view";
import { polygonKindOf } from "../../figure/diagrams";
import { ICONS } from "../icons";
import { describedStage } from "./access";
import { driveText } from "./description";
import { paramSliders } from "./params";
import { readingsCard } from "./readings";
import { isStudy } from "./show";
import { poseText } from "./spoken";
import { transport } from "./transport";
import { RELEASE, switchButton, switchFor, type View } from "./view-model";

export function simulationView(view: View): TemplateResult {
  const { switches, tab, overlay } = view;
  const { unfolded, presenting, concealed } = view.reader.now;
  const paired =
    switches.has("table") || (tab !== undefined && (!overlay || switches.has("controls")));
  // On a phone, a ring of planets, a belt in two views or a maze of links needs more height.
  const { linkage, scene, train, belts } = view.simulation.mechanism;
  const epicyclic = scene.arms.length > 0 && train.bevels.size === 0;
  const tall = linkage.length === 0 ? epicyclic || belts.some(needsPlan) : linkage.length > 6;
  return html`<div
    class=${classMap({ layout: true, paired, tall, folded: !unfolded, presenting, concealed })}
  >
    ${mechanismCard(view)} ${paired ? readingsCard(view) : nothing}
  </div>`;
}

export function refusalView(message: string): TemplateResult {
  return html`<p class="card refusal" part="error" role="alert">
    <b>This scene cannot be shown.</b> ${message}
  </p>`;
}

function mechanismCard(view: View): TemplateResult {
  const { simulation, switches, alert, notes, restore } = view;
  const { title } = simulation.mechanism.scene;
  const { paused, pace } = view.transport;
  return html`<section part="mechanism">
    <header>
      ${title ? html`<h2 part=${restore ? "substitute" : "title"}>${title}</h2>` : nothing}
      <p class="drive">${driveText(simulation, paused ? undefined : pace)}</p>
      <p class="drive printed">${poseText(simulation)}</p>
      ${switches.has("controls") ? headerSwitches(view) : nothing}
    </header>
    <div class="figure stage">
      ${describedStage(view)}
      ${restore ? html`<button class="restore" @click=${restore}>Back to the original</button>` : nothing}
      ${alert ? html`<p class="notice" role="alert">${alert}</p>` : nothing}
    </div>
    ${switches.has("controls") ? controls(view) : nothing}
    ${notes.map((note) => html`<p class="notice">${note}</p>`)}
  </section>`;
}

const markSwitches = (view: View): TemplateResult[] =>
  view.simulation.mechanism.linkage.length > 0
    ? [
        switchFor(view, "arrows", "Arrows"),
        switchFor(view, "traces", "Paths"),
        ...releaseSwitch(view),
      ]
    : [];

const releaseSwitch = ({ simulation, restore, release }: View): TemplateResult[] =>
  restore || simulation.mechanism.belts.length > 0 ? [] : [switchButton(RELEASE, false, release)];

function overlaySwitch(view: View): TemplateResult | typeof nothing {
  const { tab } = view;
  return tab && !isStudy(tab) && polygonKindOf(tab)
    ? switchFor(view, "overlay", "Overlay")
    : nothing;
}

/** Where there is room, every switch stands above the mechanism. */
const headerSwitches = (view: View): TemplateResult =>
  html`<div class="switches wide">
    ${overlaySwitch(view)} ${markSwitches(view)} ${presentSwitches(view)}
  </div>`;

export function presentSwitches({
  reader,
  presenter,
}: Pick<View, "reader" | "presenter">): TemplateResult {
  const { presenting, concealed } = reader.now;
  const numbers = switchButton("Numbers", !concealed, () => {
    reader.choose({ concealed: !concealed });
  });
  const present = switchButton("Present", presenting, () => {
    presenter.toggle();
  });
  return html`${presenting ? numbers : nothing} ${presenter.possible ? present : nothing}`;
}

/** Where the element is narrow, this unfolds the rarer controls. */
export const foldButton = (reader: View["reader"], label: string): TemplateResult =>
  html`<button
    class="more"
    aria-expanded=${reader.now.unfolded}
    @click=${() => {
      reader.choose({ unfolded: !reader.now.unfolded });
    }}
  >
    ${label} ${ICONS.chevron}
  </button>`;

function controls(view: View): TemplateResult {
  const { simulation, reader, params } = view;
  const { exaggeration } = reader.now;
  return html`${transport(view.transport)}
    <div class="fold narrow">
      ${foldButton(reader, params.some(({ range }) => range) ? "Sliders and speed" : "Speed")}
      ${overlaySwitch(view)}
    </div>
    <div class="switches narrow">${markSwitches(view)}</div>
    ${paramSliders({
      simulation,
      params,
      change: view.changeParam,
      exaggeration,
      exaggerate: (times) => {
        reader.choose({ exaggeration: times });
      },
    })}`;
}
