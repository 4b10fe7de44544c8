import { html, nothing, type TemplateResult } from "lit";
import { digitsIn } from "../../analysis/display-units";
import { readoutsOf, type Readouts } from "../../analysis/readouts";
import { range } from "../../math/numbers";
import { plain } from "../../units/format";
import { sizeOf } from "../../units/units";
import { ICONS } from "../icons";
import { directedCell, rotationCell, unitPicker } from "./cells";
import { effortTable, steadyTables, wheelTable } from "./drive-tables";
import { facts } from "./facts";
import { bodyRow, type Table, type Tables } from "./rows";
import type { Simulation } from "./simulation";

/** Every number of the pose on screen. */
export function tables(options: Tables & { simulation: Simulation }): TemplateResult {
  const { simulation, units } = options;
  const readouts = readoutsOf(simulation.mechanism, simulation.pose);
  return html`<div class="tables" part="table">
    ${linkTable(options, readouts)} ${sliderTable(options, readouts)}
    ${wheelTable(options, readouts)} ${effortTable(options, readouts)}
    ${pinTables(options, readouts)} ${steadyTables(options)} ${pointDetails(options, readouts)}
    <details>
      <summary>
        ${readouts.transmissions.length > 0 ? "Mobility, limits and transmission angle" : "Mobility and limits"}
        ${ICONS.chevron}
      </summary>
      ${facts(simulation, readouts, units)}
    </details>
  </div>`;
}

export const pointDetails = (options: Tables, readouts: Readouts): TemplateResult =>
  html`<details ?hidden=${readouts.points.length === 0}>
    <summary>Velocity and acceleration of each point ${ICONS.chevron}</summary>
    ${pointTable(options, readouts)} ${pairTable(options, readouts)}
  </details>`;

const nameOfPoint = ({ simulation }: Tables, point: number): string =>
  simulation.mechanism.chain.points[point].name;

function linearHeadings(options: Tables, title: string): TemplateResult {
  return html`<thead>
    <tr>
      <th scope="col">${title}</th>
      <th scope="col"><b>v</b> ${unitPicker(options, "velocity")}</th>
      <th scope="col"><b>a</b> ${unitPicker(options, "acceleration")}</th>
    </tr>
  </thead>`;
}

export function linkTable(options: Tables, { links }: Readouts): Table {
  const { units, simulation } = options;
  // A block or a piston only repeats the row of the link that guides it.
  const riders = simulation.mechanism.scene.sliders.filter(
    ({ shape }) => shape === "block" || shape === "piston",
  );
  const rows = links.filter(({ body }) =>
    riders.every(({ name }) => name !== simulation.captions[body].name),
  );
  if (rows.length === 0) return nothing;
  return html`<table class="rates">
    <thead>
      <tr>
        <th scope="col">Link</th>
        <th scope="col"><b>ω</b> ${unitPicker(options, "angularVelocity")}</th>
        <th scope="col"><b>α</b> ${unitPicker(options, "angularAcceleration")}</th>
      </tr>
    </thead>
    <tbody>
      ${rows.map(({ body, omega, alpha }) => {
        const { name } = simulation.captions[body];
        return bodyRow(options, body, [
          rotationCell(`omega(${name})`, omega, units.angularVelocity),
          rotationCell(`alpha(${name})`, alpha, units.angularAcceleration),
        ]);
      })}
    </tbody>
  </table>`;
}

export function sliderTable(options: Tables, { sliders }: Readouts): Table {
  const { units, simulation } = options;
  if (sliders.length === 0) return nothing;
  return html`<table class="rates">
    ${linearHeadings(options, "Along its guide")}
    <tbody>
      ${sliders.map(({ body, velocity, acceleration, coriolis }) => {
        const { name } = simulation.captions[body];
        const along = bodyRow(options, body, [
          directedCell(`sliding(${name})`, velocity, units.velocity),
          directedCell("", acceleration, units.acceleration),
        ]);
        if (!coriolis) return along;
        return html`${along}
          <tr>
            <th scope="row" class="part" colspan="2">Coriolis part, across it</th>
            ${directedCell(`coriolis(${name})`, coriolis, units.acceleration)}
          </tr>`;
      })}
    </tbody>
  </table>`;
}

/** Pins run across the table, in as many rows as the width needs. */
export function pinTables(options: Tables, { pins }: Readouts): Table[] {
  const { units, width } = options;
  const most = Math.max(2, Math.floor((width - 106) / 46));
  const tableCount = Math.ceil(pins.length / most);
  const across = Math.ceil(pins.length / tableCount);
  return range(tableCount).map((index) => {
    const some = pins.slice(index * across, (index + 1) * across);
    const blanks = range(across - some.length).map(() => html`<td></td>`);
    return html`<table class="pins">
      <thead>
        <tr>
          <th scope="col">Pin</th>
          ${some.map(({ point }) => html`<th scope="col"><b>${nameOfPoint(options, point)}</b></th>`)}
          ${blanks}
        </tr>
      </thead>
      <tbody>
        <tr class="given">
          <th scope="row">Radius ${unitPicker(options, "length")}</th>
          ${some.map(({ radius }) => html`<td>${plain(radius / sizeOf(units.length))}</td>`)}
          ${blanks}
        </tr>
        <tr>
          <th scope="row">Rubbing ${unitPicker(options, "rubbing")}</th>
          ${some.map(({ point, rubbing }) => html`<td data-quantity="rubbing(${nameOfPoint(options, point)})">${digitsIn(rubbing, units.rubbing)}</td>`)}
          ${blanks}
        </tr>
      </tbody>
    </table>`;
  });
}

function pointTable(options: Tables, { points }: Readouts): Table {
  const { units } = options;
  return html`<table class="rates">
    ${linearHeadings(options, "Point")}
    <tbody>
      ${points.map(({ point, velocity, acceleration }) => {
        const name = nameOfPoint(options, point);
        return html`<tr>
          <th scope="row">${name}</th>
          ${directedCell(`v(${name})`, velocity, units.velocity)}
          ${directedCell(`a(${name})`, acceleration, units.acceleration)}
        </tr>`;
      })}
    </tbody>
  </table>`;
}

/** Where three or more bodies share a pin, the table above gives only the fastest pair. */
function pairTable(options: Tables, { pins }: Readouts): Table {
  const shared = pins.filter(({ pairs }) => pairs.length > 1);
  if (shared.length === 0) return nothing;
  return html`<table>
    <thead>
      <tr>
        <th scope="col">Each pair on a shared pin</th>
        <th scope="col"><b>rubbing</b> ${unitPicker(options, "rubbing")}</th>
      </tr>
    </thead>
    <tbody>
      ${shared.flatMap(({ point, pairs }) =>
        pairs.map(
          ({ name, rubbing }) =>
            html`<tr>
              <th scope="row">${name} at ${nameOfPoint(options, point)}</th>
              <td data-quantity="rubbing(${name})">${digitsIn(rubbing, options.units.rubbing)}</td>
            </tr>`,
        ),
      )}
    </tbody>
  </table>`;
}
