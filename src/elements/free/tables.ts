import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { readoutsOf } from "../../analysis/readouts";
import type { Mechanism } from "../../mechanism/mechanism";
import { significant } from "../../units/format";
import { ICONS } from "../icons";
import { wheelTable } from "../sim/drive-tables";
import type { Table, Tables } from "../sim/rows";
import { linkTable, pinTables, pointDetails, sliderTable } from "../sim/tables";
import type { FreeSimulation } from "./simulation";
import type { FreePage } from "./view-model";

/** The numbers of the pose on screen, and the masses that moved it there. */
export function freeTables(page: FreePage): TemplateResult {
  const { simulation } = page;
  const { mechanism, mobility } = simulation.chain;
  const energies = mobility.actual > 0 ? energyTable(simulation) : nothing;
  return html`<div class="tables" part="table">
    ${mechanism ? motionTables(page, mechanism, energies) : energies}
    ${guard([simulation], () => chainDetails(simulation))}
  </div>`;
}

function motionTables(page: FreePage, mechanism: Mechanism, energies: Table): TemplateResult {
  const { simulation, figures, reader, units, highlighted } = page;
  const { pose, captions, colours } = simulation;
  const options: Tables = {
    simulation: { mechanism, pose, captions, colours },
    units,
    width: figures.ruler.width,
    highlighted,
    highlight: (body) => reader.choose({ highlighted: body }),
    choose: (kind, unit) => reader.choose({ units: { ...reader.now.units, [kind]: unit } }),
  };
  const readouts = readoutsOf(mechanism, pose, []);
  return html`${linkTable(options, readouts)} ${sliderTable(options, readouts)}
  ${wheelTable(options, readouts)} ${energies} ${pinTables(options, readouts)}
  ${pointDetails(options, readouts)}`;
}

const heading = (title: string, ...columns: [symbol: string, unit: string][]): TemplateResult =>
  html`<thead>
    <tr>
      <th scope="col">${title}</th>
      ${columns.map(([symbol, unit]) => html`<th scope="col"><b>${symbol}</b> ${unit}</th>`)}
    </tr>
  </thead>`;

const row = (name: string, ...values: number[]): TemplateResult =>
  html`<tr>
    <th scope="row">${name}</th>
    ${values.map((value) => html`<td>${significant(value, 3)}</td>`)}
  </tr>`;

function energyTable({ run, model, chain }: FreeSimulation): TemplateResult {
  const { kinetic, gravitational, elastic } = run.energy;
  // Beside the work of one swing, anything smaller is the engine's error.
  const grain = 1e-6 * model.totalMass * (model.briskness(run.conditions) * chain.chain.size) ** 2;
  const energyRow = (name: string, joules: number): TemplateResult =>
    row(name, Math.abs(joules) < grain ? 0 : joules);
  return html`<table class="figures">
    ${heading("Energy", ["E", "J"])}
    <tbody>
      ${energyRow("Kinetic", kinetic)} ${energyRow("Of height", gravitational)}
      ${model.springs.length > 0 ? energyRow("In springs", elastic) : nothing}
      ${energyRow("Total", kinetic + gravitational + elastic)}
    </tbody>
  </table>`;
}

/** A structure has no other numbers, so its own are shown at once. */
function chainDetails({ chain, model, captions }: FreeSimulation): TemplateResult {
  const { actual, kutzbach, reason } = chain.mobility;
  return html`<details ?open=${actual === 0}>
    <summary>Mobility and masses ${ICONS.chevron}</summary>
    <dl>
      <dt>Degrees of freedom</dt>
      <dd>${reason ? `${actual}, not ${kutzbach}. ${reason}` : actual}</dd>
    </dl>
    <table class="figures">
      ${heading("Body", ["m", "kg"], ["I", "kg m²"])}
      <tbody>
        ${model.masses.map(({ mass, inertia }, index) => row(captions[index + 1].text, mass, inertia))}
      </tbody>
    </table>
    <p class="aside">
      The moment of inertia is about the centre of mass. Where the file states no mass, the part is
      taken to be steel.
    </p>
  </details>`;
}
