import { html, nothing, type TemplateResult } from "lit";
import { defaultUnits, digitsIn } from "../../../analysis/display-units";
import { readoutsOf, type Rotation } from "../../../analysis/readouts";
import type { Simulation } from "../../../elements/sim/simulation";

/** The speed of every body in the pose on the sheet. */
export function speeds({ mechanism, pose, captions, colours }: Simulation): TemplateResult {
  const { links, wheels, sliders } = readoutsOf(mechanism, pose);
  const units = defaultUnits(mechanism.scene);
  const row = (
    body: number,
    size: number,
    unit: string,
    sense?: Rotation["sense"],
  ): TemplateResult =>
    html`<tr>
      <th scope="row"><i .style=${`color: var(--${colours[body]})`}></i>${captions[body].text}</th>
      <td>${digitsIn(size, unit)}</td>
      <td>${unit} ${sense ?? nothing}</td>
    </tr>`;
  const isLink = ({ body }: { body: number }): boolean => !mechanism.chain.bodies[body].slide;
  return html`<table aria-label="Speeds">
    ${links.filter(isLink).map(({ body, omega }) => row(body, omega.size, units.angularVelocity, omega.sense))}
    ${sliders.map(({ body, velocity }) => row(body, velocity.size, units.velocity))}
    ${wheels.map(({ body, omega }) => row(body, omega.size, units.shaftSpeed, omega.sense))}
  </table>`;
}
