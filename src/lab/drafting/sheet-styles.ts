import { css } from "lit";

/** The tools, the paper and the bar beneath it. */
export const sheetStyles = css`
  :host {
    container-type: inline-size;
    min-height: 0;
    overflow-y: auto;
  }
  @media (pointer: coarse) {
    :host {
      --control: 44px;
    }
  }
  .drafting {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
  }
  .table {
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    overflow: hidden;
  }
  button:disabled {
    border-color: var(--rule);
    opacity: 0.45;
    cursor: default;
  }
  button[aria-pressed="true"] {
    border-color: var(--link2);
    background: color-mix(in srgb, var(--link2) 13%, var(--card));
  }
  .square {
    display: inline-grid;
    flex: none;
    place-content: center;
    width: var(--control);
    padding: 0;
  }
  .tools {
    display: grid;
    grid-template-columns: repeat(7, minmax(0, 1fr));
    padding: 4px;
    border-bottom: 1px solid var(--rule);
  }
  .tools button {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 1px;
    height: 46px;
    padding: 0;
    font-size: 11.5px;
    outline-offset: -1px;
  }
  .tools button:not([aria-pressed="true"], :hover) {
    border-color: transparent;
  }
  .tools svg.icon {
    width: 20px;
    height: 20px;
    stroke-width: 1.4;
  }
  .paper {
    position: relative;
    flex: auto;
    height: clamp(330px, 100svh - 356px, 560px);
    overflow: hidden;
  }
  .picture,
  .surface,
  .surface > * {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .surface {
    outline-offset: -2px;
    user-select: none;
    -webkit-user-select: none;
  }
  .surface svg {
    font-variant-numeric: tabular-nums;
    pointer-events: none;
  }
  .surface text {
    white-space: pre;
  }
  .paper .surface {
    touch-action: none;
  }
  .drawing .surface {
    cursor: crosshair;
  }
  .on-part .surface {
    cursor: grab;
  }
  .on-tag .surface {
    cursor: text;
  }
  .picture {
    opacity: 0.55;
  }
  .tracing .surface canvas {
    opacity: 0.82;
  }
  .stale .surface {
    opacity: 0.35;
  }
  #hint {
    position: absolute;
    inset: 8px 8px auto;
    width: fit-content;
    margin: 0 auto;
    padding: 3px 12px;
    border-radius: 12px;
    background: var(--page);
    color: var(--quiet);
    text-align: center;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  #hint.silent {
    padding: 0;
  }
  #hint.refusal {
    border: 1px solid;
    background: var(--card);
    color: var(--wrong);
  }
  .picture-bar {
    position: absolute;
    inset: auto 8px 8px auto;
    display: flex;
    gap: 4px;
  }
  .prompt {
    position: absolute;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
    align-items: center;
    gap: 2px 6px;
    width: 200px;
    padding: 6px 8px 8px;
    box-shadow: 0 4px 18px rgb(0 0 0 / 20%);
    translate: -50% 50%;
  }
  .prompt label {
    grid-column: 1 / -1;
    overflow-wrap: anywhere;
  }
  .prompt :is(label, span) {
    color: var(--quiet);
  }
  .transport,
  .looks,
  .scrubber {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .transport {
    flex-wrap: wrap;
    padding: 8px 10px;
    border-top: 1px solid var(--rule);
  }
  .run,
  .worded {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 5px;
    padding: 0 10px 0 8px;
  }
  .worded span {
    max-width: 9ch;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .run {
    width: 84px;
    border-color: var(--text);
    background: var(--text);
    color: var(--card);
    font-weight: 600;
  }
  .scrubber {
    flex: 1 1 150px;
    font-variant-numeric: tabular-nums;
  }
  .scrubber input {
    flex: 1;
    width: 0;
    height: var(--control);
    margin: 0;
    accent-color: var(--link1);
  }
  .scrubber span {
    min-width: 52px;
  }
  @container (width >= 620px) {
    .tools {
      grid-template-columns: repeat(14, minmax(0, 64px));
      justify-content: center;
    }
  }
  @container (width < 560px) {
    .looks {
      width: 100%;
    }
    .worded {
      flex: 1;
    }
  }
  @media (forced-colors: active) {
    button[aria-pressed="true"] {
      outline: 2px solid Highlight;
    }
  }
`;
