import { html, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { aids } from "../sim/access";
import { ratesText } from "../sim/spoken";
import { tabRow } from "../sim/tabs";
import { paceText } from "../sim/transport";
import { foldButton, presentSwitches } from "../sim/view";
import { RELEASE, switchButton, switchFor } from "../sim/view-model";
import { freeSliders, freeTransport } from "./controls";
import type { FreeTab } from "./figures";
import { freeTables } from "./tables";
import type { FreePage } from "./view-model";

export function freeView(page: FreePage): TemplateResult {
  const { unfolded, presenting, concealed } = page.reader.now;
  const paired = page.switches.has("table") || page.tab !== undefined;
  return html`<div
    class=${classMap({ layout: true, paired, folded: !unfolded, presenting, concealed })}
  >
    ${chainCard(page)} ${paired ? readingsCard(page) : nothing}
  </div>`;
}

/** The course's name for a chain with so many freedoms. */
function verdictOn(freedoms: number): string {
  if (freedoms === 0) return "Locked chain";
  return freedoms === 1 ? "Constrained chain" : "Unconstrained chain";
}

/** What has happened to it, which is read out. The pace is not. */
function news({ simulation, paused }: FreePage): string | undefined {
  const { run, chain, governed } = simulation;
  if (run.torn) return "stopped";
  if (paused) return "paused";
  if (run.touched) return chain.mobility.actual === 0 ? "it does not give" : "being pushed";
  if (run.resting) return "at rest";
  return governed ? "held at its top speed" : undefined;
}

function chainCard(page: FreePage): TemplateResult {
  const { simulation, figures, switches, alert, notes, pace } = page;
  const { scene, chain, captions } = simulation;
  const parts = chain.movingBodies.map((body) => captions[body].text).join(", ");
  const said = news(page);
  const controlled = switches.has("controls");
  return html`<section part="mechanism">
    <header>
      ${scene.title ? html`<h2 part="title">${scene.title}</h2>` : nothing}
      <p class="drive">
        <b class="badge">Simulated</b> ${verdictOn(chain.mobility.actual)},
        <span role="status">${said}</span>${said ? nothing : `at ${paceText(pace)}`}
      </p>
      ${controlled ? html`<div class="switches wide">${markSwitches(page)} ${presentSwitches(page)}</div>` : nothing}
    </header>
    <div class="figure stage">
      <div role="img" aria-label="${scene.title ?? "A chain"}, made of ${parts}, running free.">
        ${figures.stage.element}
      </div>
      ${aids(page, page, () => valuesOf(page))}
      ${alert ? html`<p class="notice" role="alert">${alert}</p>` : nothing}
    </div>
    ${controlled ? controls(page) : nothing}
    ${notes.map((note) => html`<p class="notice">${note}</p>`)}
  </section>`;
}

function valuesOf({ simulation, units }: FreePage): string {
  const { chain, pose, captions } = simulation;
  const { mechanism } = chain;
  return mechanism
    ? ratesText({ mechanism, pose, captions }, units)
    : "This chain has no speeds to read out.";
}

function markSwitches(page: FreePage): TemplateResult {
  const { simulation, retake } = page;
  return html`${simulation.traced ? switchFor(page, "traces", "Paths") : nothing}
  ${retake ? switchButton(RELEASE, true, retake) : nothing}`;
}

const controls = (page: FreePage): TemplateResult =>
  html`${freeTransport(page)}
    <div class="fold narrow">${foldButton(page.reader, "Sliders and speed")}</div>
    <div class="switches narrow">${markSwitches(page)}</div>
    ${freeSliders(page)}`;

const readingsCard = (page: FreePage): TemplateResult =>
  html`<section part="readings">
    ${page.figures.ruler.element} ${page.tab ? diagramPanel(page, page.tab) : nothing}
    ${page.switches.has("table") ? freeTables(page) : nothing}
  </section>`;

const diagramPanel = ({ tabs, figures, chooseTab }: FreePage, current: FreeTab): TemplateResult =>
  html`<div class="tabs">
      ${tabRow({ tabs, current, room: figures.ruler.width, choose: chooseTab })}
    </div>
    <div class="figure diagram" part="polygon">
      <div role="img" aria-label=${current.title}>${figures.side.element}</div>
    </div>`;
