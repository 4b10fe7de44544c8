import { css, unsafeCSS } from "lit";
import { COLOURS, STRENGTHS, splitInk, type Palette } from "../figure/palette";

const colourProperties = Object.entries(COLOURS)
  .map(
    ([name, [light, dark]]) => `--${name}: var(--linkwork-${name}, light-dark(${light}, ${dark}));`,
  )
  .join("\n");

/** Inks as CSS that follows the theme by itself, for SVG and swatches. */
export const cssPalette: Palette = (ink) => {
  if (ink === "shadow") return "black";
  const [colour, strength] = splitInk(ink);
  if (!strength) return `var(--${colour})`;
  const mixes = STRENGTHS[strength].map(
    (share) => `color-mix(in srgb, var(--${colour}) ${Math.round(100 * share)}%, var(--card))`,
  );
  return `light-dark(${mixes.join(", ")})`;
};

/** The palette, which follows the page's `color-scheme`. A page may set any `--linkwork-…` colour. */
export const theme = css`
  :host {
    ${unsafeCSS(colourProperties)}
    --control: 32px;
    display: block;
    color: var(--text);
    font-size: 13px;
    line-height: 1.4;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  @media (pointer: coarse) {
    :host {
      --control: 40px;
    }
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;

export const controls = css`
  .card {
    background: var(--card);
    border: 1px solid var(--rule);
    border-radius: 12px;
  }
  button,
  select,
  input:not([type="range"], [type="radio"], [type="checkbox"]) {
    height: var(--control);
    padding: 0 12px;
    border: 1px solid color-mix(in srgb, var(--guide) 65%, var(--card));
    border-radius: 8px;
    background: var(--card);
    color: inherit;
    font: inherit;
    font-variant-numeric: tabular-nums;
  }
  button,
  select,
  summary {
    cursor: pointer;
    touch-action: manipulation;
  }
  button {
    font-weight: 500;
  }
  select {
    appearance: none;
    padding: 0 26px 0 10px;
    background:
      linear-gradient(45deg, transparent 50%, var(--quiet) 0) right 15px center / 4px 4px no-repeat,
      linear-gradient(135deg, var(--quiet) 50%, transparent 0) right 11px center / 4px 4px no-repeat,
      var(--card);
  }
  @media (hover: hover) {
    button:hover,
    select:hover {
      border-color: var(--quiet);
    }
  }
  /* Phones zoom in on any field with smaller text. */
  @media (pointer: coarse) {
    input:not([type="range"], [type="radio"], [type="checkbox"]) {
      font-size: 16px;
    }
  }
  :focus-visible {
    outline: 2px solid var(--link2);
    outline-offset: 2px;
  }
  input[aria-invalid="true"]:not([type="range"]) {
    border-color: var(--wrong);
  }
  .segmented {
    display: inline-flex;
    padding: 2px;
    border-radius: 9px;
    background: var(--page);
  }
  .segmented button {
    height: calc(var(--control) - 4px);
    padding: 0 10px;
    border-color: transparent;
    border-radius: 7px;
    background: none;
    color: var(--quiet);
  }
  .segmented button[aria-pressed="true"] {
    border-color: var(--rule);
    background: var(--card);
    color: var(--text);
    font-weight: 600;
  }
  svg.icon {
    width: 18px;
    height: 18px;
    flex: none;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  svg.icon .solid {
    fill: currentColor;
  }
`;
