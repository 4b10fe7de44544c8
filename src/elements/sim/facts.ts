import { html, type TemplateResult } from "lit";
import { digitsIn, type DisplayUnits } from "../../analysis/display-units";
import type { Readouts } from "../../analysis/readouts";
import type { FourBar } from "../../mechanism/four-bar";
import { summaryOf } from "../../mechanism/summary";
import { significant } from "../../units/format";
import type { Simulation } from "./simulation";

const GRASHOF: Record<FourBar["grashof"], string> = {
  grashof: "Grashof",
  "non-grashof": "not Grashof",
  "change-point": "with change points",
};

/** What is true of the chain as a whole, and its transmission angles in this pose. */
export function facts(
  simulation: Simulation,
  readouts: Readouts,
  units: DisplayUnits,
): TemplateResult {
  const { mechanism, captions, timeline } = simulation;
  const { mobility, fourBar, cycle, chain } = mechanism;
  const degrees = (angle: number): string => `${digitsIn(angle, "°")}°`;
  const captionOf = (name: string): string => captions.find((each) => each.name === name)!.text;
  const { sliders, rockers } = summaryOf(mechanism);
  const timed = (text: string, ratio: number | null): string =>
    ratio === null ? text : `${text}, time ratio ${significant(ratio)}`;

  const rows: [string, string][] = [
    [
      "Degrees of freedom",
      mobility.reason
        ? `${mobility.actual}, not ${mobility.kutzbach}. ${mobility.reason}`
        : `${mobility.actual}`,
    ],
  ];
  if (fourBar) rows.push(["Four-bar class", `${fourBar.type}, ${GRASHOF[fourBar.grashof]}`]);
  rows.push([
    captions[chain.drives[0].body].text,
    cycle.limits
      ? `moves from ${cycle.limits.map((end) => timeline.textAt(end)).join(" to ")}`
      : "turns right round",
  ]);
  for (const [name, { swing, timeRatio }] of Object.entries(rockers)) {
    if (name !== captions[chain.drives[0].body].name)
      rows.push([captionOf(name), timed(`swings ${degrees(swing)}`, timeRatio)]);
  }
  for (const [name, { stroke, timeRatio }] of Object.entries(sliders)) {
    rows.push([
      captionOf(name),
      timed(`stroke ${digitsIn(stroke, units.length)} ${units.length}`, timeRatio),
    ]);
  }
  for (const { point, angle } of readouts.transmissions) {
    rows.push([`Transmission angle at ${chain.points[point].name}`, degrees(angle)]);
  }
  return html`<dl>
    ${rows.map(
      ([term, value]) =>
        html`<dt>${term}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;
}
