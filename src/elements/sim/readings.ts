import { html, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import type { Diagram } from "../../figure/diagram";
import { polygonKindOf } from "../../figure/diagrams";
import { isStudy, type Tab } from "./show";
import { tables } from "./tables";
import { tabRow } from "./tabs";
import type { View } from "./view-model";

/** The card beside the mechanism: a diagram with the tables below it, or a study. */
export function readingsCard(view: View): TemplateResult {
  const { switches, tab } = view;
  const studying = tab !== undefined && isStudy(tab);
  return html`<section part="readings">
    ${view.figures.ruler.element} ${tab ? tabBar(view, tab) : nothing}
    ${tab && (studying ? studyPanel(view) : diagramPanel(view, tab))}
    ${switches.has("table") && !studying ? tablePanel(view) : nothing}
  </section>`;
}

const tabBar = ({ tabs, figures, chooseTab }: View, current: Tab): TemplateResult =>
  html`<div class="tabs">
    ${tabRow({ tabs, current, room: figures.ruler.width, choose: chooseTab })}
  </div>`;

function studyPanel({ study }: View): unknown {
  if (study === "failed") {
    return html`<p class="notice" role="alert">
      This view could not be fetched. Check the connection, and load the page again.
    </p>`;
  }
  return study === "loading" ? html`<div class="diagram" aria-busy="true"></div>` : study;
}

function diagramPanel(view: View, diagram: Diagram): TemplateResult {
  const { figures, switches, reader, subject, overlay } = view;
  const subjects = diagram.subjects(view.simulation.mechanism);
  const choice = (label: string, pressed: boolean, choose: () => void): TemplateResult =>
    html`<button aria-pressed=${pressed} @click=${choose}>${label}</button>`;
  const fits = (["pose", "cycle"] as const).map((fit) =>
    choice(fit, fit === reader.now.fit, () => {
      reader.choose({ fit });
    }),
  );
  const picker = subjects.map((label, index) =>
    choice(label, index === subject, () => {
      reader.choose({ subject: index });
    }),
  );
  const fitting = switches.has("controls") && view.transport.paused && polygonKindOf(diagram);
  return html`${subjects.length > 1 ? html`<div class="subjects"><span class="segmented">${picker}</span></div>` : nothing}
    <div
      class=${classMap({ figure: true, diagram: true, overlaid: overlay !== undefined })}
      part="polygon"
    >
      <div role="img" aria-label=${diagram.title}>${figures.side.element}</div>
      <div class="fit" role="group" aria-label="Fit the polygon to" ?hidden=${!fitting}>
        Fit <span class="segmented">${fits}</span>
      </div>
    </div>`;
}

function tablePanel({ simulation, figures, reader, units }: View): TemplateResult {
  return tables({
    simulation,
    units,
    width: figures.ruler.width,
    highlighted: reader.now.highlighted,
    highlight: (highlighted) => {
      reader.choose({ highlighted });
    },
    choose: (kind, unit) => {
      reader.choose({ units: { ...reader.now.units, [kind]: unit } });
    },
  });
}
