import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Conditions } from "../../dynamics/model";
import { DEGREE } from "../../math/angle";
import { roundUp } from "../../math/numbers";
import { bodyNamed } from "../../mechanism/couplings";
import { formatQuantity, plain } from "../../units/format";
import { GRAVITY } from "../../units/spellings";
import { ICONS, directionIcon } from "../icons";
import { sliderGrid, slidersFor } from "../sim/params";
import type { SliderOptions } from "../sim/slider";
import { pacePicker, playButton } from "../sim/transport";
import type { FreePage } from "./view-model";

const ROUND = [1, 2, 5];

/** Start again, play, and push any body either way without dragging it. */
export function freeTransport(page: FreePage): TemplateResult {
  const { simulation, watched, restart, watch } = page;
  const { chain, captions } = simulation;
  return html`<div class="transport free" part="controls">
    <button class="tool" aria-label="Start again" title="Start again" @click=${restart}>
      ${ICONS.back}
    </button>
    ${playButton(page)}
    <div class="push" role="group" aria-label="Push">
      <span aria-hidden="true">Push</span>
      <select
        aria-label="Body to push"
        @change=${(event: Event) => watch(Number((event.target as HTMLSelectElement).value))}
      >
        ${chain.movingBodies.map((body) => html`<option value=${body} .selected=${live(body === watched.body)}>${captions[body].text}</option>`)}
      </select>
      ${pushButtons(page)}
    </div>
    ${pacePicker(page)}
  </div>`;
}

function pushButtons({ simulation, watched, push }: FreePage): TemplateResult[] {
  const guide = Math.round(simulation.pose.angle(watched.body) / DEGREE);
  const choices: [way: 1 | -1, words: string, icon: TemplateResult][] =
    watched.moves === "angle"
      ? [
          [1, "counter-clockwise", ICONS.ccw],
          [-1, "clockwise", ICONS.cw],
        ]
      : [
          [-1, "back along its guide", directionIcon(guide + 180)],
          [1, "on along its guide", directionIcon(guide)],
        ];
  return choices.map(
    ([way, words, icon]) =>
      html`<button
        class="tool"
        aria-label="Push ${words}"
        title="Push ${words}"
        @click=${() => push(way)}
      >
        ${icon}
      </button>`,
  );
}

/** The file's own sliders, and then the motor, gravity and damping. */
export function freeSliders(page: FreePage): TemplateResult | typeof nothing {
  const { simulation, params, changeParam } = page;
  const { colours, chain } = simulation;
  const own = slidersFor(params, (body) => colours[bodyNamed(chain.chain, body)], changeParam);
  return sliderGrid([...own, ...conditionSliders(page)]);
}

function conditionSliders({ simulation, units, alter }: FreePage): SliderOptions[] {
  const { model, run, chain, colours, captions } = simulation;
  const { motorised, conditions: stated } = model;
  const { gravity, damping, motor } = run.conditions;
  const briskness = model.briskness(stated);
  // Enough to lift the whole chain at the end of a crank, or along a guide.
  const lift =
    (0.3 * model.totalMass * (briskness * chain.chain.size) ** 2) / model.scaleOf(motorised);
  const strongest = roundUp(2 * Math.abs(stated.motor) || lift, ROUND);
  const turns = motorised.moves === "angle";
  const sense = turns && motor !== 0 ? (motor > 0 ? " ccw" : " cw") : "";
  const sliderOf = (
    name: keyof Conditions,
    min: number,
    max: number,
    steps: number,
  ): Omit<SliderOptions, "label" | "text"> => {
    const step = (max - min) / steps;
    // A range input adds its steps up in decimals, and may just miss zero.
    const onInput = (value: number): void => alter({ [name]: Math.round(value / step) * step });
    return { min, max, step, onInput, value: run.conditions[name], colour: "quiet" };
  };
  return [
    {
      ...sliderOf("motor", -strongest, strongest, 100),
      label: `Motor on ${captions[motorised.body].letters}`,
      text: turns
        ? formatQuantity(Math.abs(motor), units.torque) + sense
        : formatQuantity(motor, units.force),
      colour: colours[motorised.body],
    },
    {
      ...sliderOf("gravity", 0, 2 * (stated.gravity || GRAVITY), 40),
      label: "Gravity",
      text: formatQuantity(gravity, units.acceleration),
    },
    {
      ...sliderOf("damping", 0, roundUp(Math.max(briskness / 2, 2 * stated.damping), ROUND), 100),
      label: "Damping",
      text: `${plain(damping)} per s`,
    },
  ];
}
