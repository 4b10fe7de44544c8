import { css, html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { ref, type Ref } from "lit/directives/ref.js";
import type { Colour } from "../../figure/palette";
import { clamp } from "../../math/numbers";

export interface SliderOptions {
  readonly label: string;
  readonly colour: Colour;
  readonly min: number;
  readonly max: number;
  readonly step: number | "any";
  readonly value: number;
  /** The value as it is read out. */
  readonly text: string;
  /** Is given the input, for `slideTo`. */
  readonly handle?: Ref<HTMLInputElement>;
  readonly onInput: (value: number) => void;
  readonly onRelease?: () => void;
  readonly onFocus?: () => void;
  readonly onKey?: (event: KeyboardEvent) => void;
}

const shareFilled = (value: number, min: number, max: number): string =>
  clamp((value - min) / (max - min), 0, 1).toFixed(4);

/** A native range input in a link's colour. */
export function slider(options: SliderOptions): TemplateResult {
  const { label, colour, min, max, step, value, text, onInput, onRelease, onFocus, onKey } =
    options;
  const style = `--ink: var(--${colour}); --filled: ${shareFilled(value, min, max)};`;
  // Style is set as a property because a strict Content-Security-Policy refuses the attribute.
  return html`<input
    type="range"
    aria-label=${label}
    aria-valuetext=${text}
    min=${min}
    max=${max}
    step=${step}
    .value=${live(String(value))}
    .style=${live(style)}
    ${ref(options.handle)}
    @input=${(event: Event) => {
      onInput((event.target as HTMLInputElement).valueAsNumber);
    }}
    @pointerup=${onRelease}
    @pointercancel=${onRelease}
    @change=${onRelease}
    @focus=${onFocus}
    @keydown=${onKey}
  />`;
}

/** Moves a slider between two renderings of it. */
export function slideTo(input: HTMLInputElement, value: number): void {
  input.valueAsNumber = value;
  input.style.setProperty("--filled", shareFilled(value, Number(input.min), Number(input.max)));
}

export const sliderStyles = css`
  input[type="range"] {
    --track: 4px;
    --thumb: 16px;
    --reached: calc(var(--thumb) / 2 + var(--filled) * (100% - var(--thumb)));
    appearance: none;
    /* Its thumb then moves without the whole card being laid out again. */
    contain: size layout;
    display: block;
    width: 100%;
    height: calc(var(--control) - 8px);
    margin: 0;
    border-radius: 8px;
    background: linear-gradient(
        to right,
        var(--ink) var(--reached),
        color-mix(in srgb, var(--ink) 24%, var(--card)) 0
      )
      center / 100% var(--track) no-repeat;
    cursor: pointer;
    touch-action: pan-y;
  }
  @media (pointer: coarse) {
    input[type="range"] {
      --thumb: 22px;
    }
  }
  input[type="range"]::-webkit-slider-thumb {
    appearance: none;
    box-sizing: border-box;
    width: var(--thumb);
    height: var(--thumb);
    border: 2px solid var(--ink);
    border-radius: 50%;
    background: var(--card);
  }
  input[type="range"]::-moz-range-thumb {
    box-sizing: border-box;
    width: var(--thumb);
    height: var(--thumb);
    border: 2px solid var(--ink);
    border-radius: 50%;
    background: var(--card);
  }
`;
