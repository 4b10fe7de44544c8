import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { digitsIn, type DisplayUnits } from "../../analysis/display-units";
import type { Directed, Rotation } from "../../analysis/readouts";
import { DEGREE } from "../../math/angle";
import { ICONS, directionIcon } from "../icons";
import { UNIT_CHOICES } from "./unit-choices";

const SPOKEN: Record<keyof DisplayUnits, string> = {
  length: "length",
  velocity: "velocity",
  rubbing: "rubbing velocity",
  acceleration: "acceleration",
  angularVelocity: "angular velocity",
  angularAcceleration: "angular acceleration",
  shaftSpeed: "shaft speed",
  force: "force",
  torque: "torque",
  power: "power",
};

export interface UnitChoice {
  readonly units: DisplayUnits;
  readonly choose: (kind: keyof DisplayUnits, unit: string) => void;
}

/** A unit in a table's heading, which the reader can change. */
export function unitPicker(
  { units, choose }: UnitChoice,
  kind: keyof DisplayUnits,
): TemplateResult {
  if (UNIT_CHOICES[kind].length === 1) return html`<span class="unit">${units[kind]}</span>`;
  return html`<span class="unit choice">
    <span aria-hidden="true">${units[kind]}</span>
    <select
      aria-label="Unit of ${SPOKEN[kind]}"
      @change=${(event: Event) => {
        choose(kind, (event.target as HTMLSelectElement).value);
      }}
    >
      ${UNIT_CHOICES[kind].map((unit) => html`<option .selected=${live(unit === units[kind])}>${unit}</option>`)}
    </select>
  </span>`;
}

/** A number, then a picture of its sense or direction, which is also there in words. */
function cell(
  name: string,
  digits: string,
  icon: TemplateResult | undefined,
  words: string,
): TemplateResult {
  return html`<td data-quantity=${name}>
    ${digits}<span class="sense" title=${words || nothing}
      >${icon}<span class="unseen"> ${words}</span></span
    >
  </td>`;
}

export function rotationCell(
  name: string,
  { size, sense }: Rotation,
  unit: string,
): TemplateResult {
  const words = sense ? { cw: "clockwise", ccw: "counter-clockwise" }[sense] : "";
  return cell(name, digitsIn(size, unit), sense && ICONS[sense], words);
}

export function directedCell(
  name: string,
  { size, direction }: Directed,
  unit: string,
): TemplateResult {
  const degrees = direction === undefined ? undefined : Math.round((10 * direction) / DEGREE) / 10;
  const icon = degrees === undefined ? undefined : directionIcon(degrees);
  return cell(name, digitsIn(size, unit), icon, degrees === undefined ? "" : `at ${degrees}°`);
}
