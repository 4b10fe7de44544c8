import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { driveTables, type DriveTable } from "../../analysis/drive-tables";
import type { Readouts } from "../../analysis/readouts";
import { directedCell, rotationCell, unitPicker } from "./cells";
import { bodyRow, type Table, type Tables } from "./rows";

export function wheelTable(options: Tables, { wheels }: Readouts): Table {
  const { units, simulation } = options;
  if (wheels.length === 0) return nothing;
  const { chain, motion } = simulation.mechanism;
  // Wheels keep a steady speed unless a driver accelerates or a linkage turns them.
  const steady =
    motion.plan.groups.length === 0 && chain.drives.every(({ acceleration }) => acceleration === 0);
  return html`<table class="rates">
    <thead>
      <tr>
        <th scope="col">Wheel</th>
        <th scope="col"><b>speed</b> ${unitPicker(options, "shaftSpeed")}</th>
        ${steady ? nothing : html`<th scope="col"><b>α</b> ${unitPicker(options, "angularAcceleration")}</th>`}
      </tr>
    </thead>
    <tbody>
      ${wheels.map(({ body, omega, alpha }) => {
        const { name } = simulation.captions[body];
        return bodyRow(options, body, [
          rotationCell(`omega(${name})`, omega, units.shaftSpeed),
          steady ? nothing : rotationCell(`alpha(${name})`, alpha, units.angularAcceleration),
        ]);
      })}
    </tbody>
  </table>`;
}

export function effortTable(options: Tables, { efforts }: Readouts): Table {
  const { units, simulation } = options;
  if (efforts.length === 0) return nothing;
  return html`<table class="efforts">
    <tbody>
      ${efforts.map(({ body, held, effort }) => {
        const { name, noun } = simulation.captions[body];
        const turns = "sense" in effort;
        return html`<tr>
          <th scope="row">
            ${turns ? "Torque" : "Force"} to ${held ? "hold" : "drive"}
            ${noun === "link" ? name : noun} ${unitPicker(options, turns ? "torque" : "force")}
          </th>
          ${turns ? rotationCell(`effort(${name})`, effort, units.torque) : directedCell(`effort(${name})`, effort, units.force)}
        </tr>`;
      })}
    </tbody>
  </table>`;
}

/** Each belt's tensions, the train value and the tabular method, redone only when a speed changes. */
export function steadyTables({ simulation, units }: Tables): unknown {
  const { mechanism, pose } = simulation;
  const speeds = mechanism.belts.map(({ duty }) => pose.omega(mechanism.bodyNamed(duty.driver)));
  return guard([simulation, Object.values(units).join(), ...speeds], () =>
    driveTables(mechanism, pose, units).map(steadyTable),
  );
}

function steadyTable({ title, headings, rows, note }: DriveTable): TemplateResult {
  return html`<div class="steady">
    <table class=${headings ? "method" : "values"}>
      <thead>
        <tr>
          <th scope="col" colspan=${headings ? 1 : 3}>${title}</th>
          ${headings?.map((heading) => html`<th scope="col"><b>${heading}</b></th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          ({ label, cells, quantity }) =>
            html`<tr>
              <th scope="row">${label}</th>
              ${cells.map((cell, index) => html`<td data-quantity=${(index === 0 && quantity) || nothing}>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
    ${note ? html`<p>${note}</p>` : nothing}
  </div>`;
}
