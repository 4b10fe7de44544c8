import { css, html, nothing, type TemplateResult } from "lit";
import { usualExaggeration } from "../../figure/belts/layer";
import type { Colour } from "../../figure/palette";
import { quiet, widthOfText } from "../../figure/text";
import { largest } from "../../math/numbers";
import { GROUND, type Param } from "../../scene/scene";
import { GROUND_BODY } from "../../solver/chain";
import { plain } from "../../units/format";
import type { Simulation } from "./simulation";
import { slider, type SliderOptions } from "./slider";

export interface Params {
  readonly simulation: Simulation;
  /** As the sliders stand, which may be sizes that the mechanism cannot take. */
  readonly params: readonly Param[];
  readonly change: (name: string, value: number) => void;
  readonly exaggeration: number | undefined;
  readonly exaggerate: (times: number) => void;
}

export function paramSliders(options: Params): TemplateResult | typeof nothing {
  const { simulation, params, change } = options;
  // In an inversion, the body that it sets may have become the ground.
  const colourOf = (body: string): Colour =>
    simulation.colours[Math.max(GROUND_BODY, simulation.mechanism.bodyNamed(body))];
  return sliderGrid([...slidersFor(params, colourOf, change), ...exaggerationSlider(options)]);
}

/** A slider for each param that has a range, in the colour of the body that it sets. */
export const slidersFor = (
  params: readonly Param[],
  colourOf: (body: string) => Colour,
  change: Params["change"],
): SliderOptions[] =>
  params.flatMap(({ name, label, value, unit, range, body }): SliderOptions[] => {
    if (!range) return [];
    const text = `${plain(value)}${unit === "°" || unit === "%" ? "" : " "}${unit}`.trim();
    const colour = colourOf(body ?? GROUND);
    return [{ ...range, label, value, text, colour, onInput: (next) => change(name, next) }];
  });

export function sliderGrid(sliders: readonly SliderOptions[]): TemplateResult | typeof nothing {
  if (sliders.length === 0) return nothing;
  // Room for the longest label and a value, which does not change as the sliders move.
  const longest = largest(
    sliders.map(({ label, text }) =>
      widthOfText({ runs: [quiet(`${label} ${text.replace(/[−\d.]+/, "0000")}`)], size: 12 }),
    ),
  );
  return html`<div class="params" part="params" .style=${`--least: ${Math.round(longest)}px`}>
    ${sliders.map((each) => html`<div class="param"><span>${each.label}</span><b>${each.text}</b> ${slider(each)}</div>`)}
  </div>`;
}

/** Real creep is too small to see, so the picture magnifies it and says by how much. */
function exaggerationSlider({ simulation, exaggeration, exaggerate }: Params): SliderOptions[] {
  const usual = usualExaggeration(simulation.mechanism);
  if (usual === undefined) return [];
  const value = exaggeration ?? usual;
  const range = { min: 1, max: Math.max(2 * usual, value), step: 1 };
  return [
    {
      ...range,
      label: "Stretch exaggerated",
      value,
      text: `× ${plain(value)}`,
      colour: "quiet",
      onInput: exaggerate,
    },
  ];
}

export const paramStyles = css`
  .params {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(max(130px, var(--least)), 100%), 1fr));
    gap: 6px 20px;
    padding: 14px var(--gutter) 10px;
    border-top: 1px solid var(--rule);
  }
  .param {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    column-gap: 6px;
    white-space: nowrap;
  }
  .param span {
    overflow: hidden;
    color: var(--quiet);
    text-overflow: ellipsis;
  }
  .param b {
    font-weight: 500;
    font-variant-numeric: tabular-nums;
  }
  .param input {
    grid-column: 1 / -1;
  }
`;
