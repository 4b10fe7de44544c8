import { css, unsafeCSS } from "lit";
import { COLOURS } from "../figure/palette";

export { cssPalette } from "../render/css-palette";

const colourProperties = Object.entries(COLOURS)
  .map(
    ([name, [light, dark]]) => `--${name}: var(--linkwork-${name}, light-dark(${light}, ${dark}));`,
  )
  .join("\n");

/** The palette, which follows the page's `color-scheme`. A page may set any `--linkwork-…` colour. */
export const theme = css`
  :host {
    ${unsafeCSS(colourProperties)}
    --control: 32px;
    display: block;
    font-size: 13px;
  }
  /* A page's rules arrive by inheritance and by selectors such as *. Capitals would turn mm into MM. */
  :host {
    color: var(--text) !important;
    font-style: normal !important;
    font-variant: normal !important;
    font-weight: 400 !important;
    line-height: 1.4 !important;
    letter-spacing: normal !important;
    word-spacing: normal !important;
    text-align: left !important;
    text-indent: 0 !important;
    text-shadow: none !important;
    text-transform: none !important;
    white-space: normal !important;
    word-break: normal !important;
    direction: ltr !important;
    writing-mode: horizontal-tb !important;
  }
  /* The links keep their colours, which say which is which. */
  @media (forced-colors: active) {
    :host {
      --page: Canvas;
      --card: Canvas;
      --ground: Canvas;
      --text: CanvasText;
      --quiet: CanvasText;
      --guide: color-mix(in srgb, CanvasText 65%, Canvas);
      --rule: color-mix(in srgb, CanvasText 45%, Canvas);
      color-scheme: light dark !important;
    }
  }
  @media print {
    :host {
      color-scheme: light !important;
    }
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
  @media (forced-colors: active) {
    select {
      appearance: auto;
    }
    .segmented button[aria-pressed="true"] {
      forced-color-adjust: none;
      background: Highlight;
      color: HighlightText;
    }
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
