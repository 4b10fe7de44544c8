import { css } from "lit";

export const plotStyles = css`
  :host {
    padding: 12px var(--gutter, 16px) 14px;
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 8px;
  }
  .bar select {
    width: 72px;
  }
  .panel {
    margin-top: 10px;
  }
  .key {
    display: grid;
    grid-template-columns: 24px minmax(0, 1fr) auto 22px;
    align-items: center;
    column-gap: 8px;
    border-radius: 6px;
    font-variant-numeric: tabular-nums;
  }
  .key[data-lit] {
    background: var(--page);
  }
  .name {
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .value {
    min-width: 6.5em;
    text-align: right;
    white-space: nowrap;
  }
  .key button {
    height: calc(var(--control) - 8px);
    padding: 0;
    border: none;
    background: none;
    color: var(--quiet);
    font-weight: 400;
  }
  .key .remove {
    font-size: 17px;
    line-height: 1;
  }
  .marks {
    display: flex;
    flex-wrap: wrap;
    grid-column: 1 / -1;
    column-gap: 12px;
    color: var(--quiet);
    font-size: 12px;
  }
  .jump span {
    font-size: 9px;
  }
  .jump b {
    color: var(--text);
    font-weight: 500;
  }
  .key .jump {
    text-decoration: underline dotted var(--guide);
    text-underline-offset: 3px;
  }
  .key button:hover {
    color: var(--text);
  }
  .plot {
    border-radius: 6px;
    cursor: ew-resize;
    touch-action: pan-y pinch-zoom;
    user-select: none;
    -webkit-user-select: none;
  }
  .chart {
    position: relative;
  }
  .chart > svg {
    display: block;
    position: relative;
    width: 100%;
  }
  /* It is painted at the size of the zoomed page, and fitted to the overlay here. */
  .uplot,
  .u-wrap,
  .uplot canvas {
    position: absolute;
    inset: 0;
    width: 100% !important;
    height: 100% !important;
  }
  .u-over,
  .u-under,
  .u-axis {
    display: none;
  }
  .title,
  .notes {
    margin: 0;
    color: var(--quiet);
    font-size: 12px;
  }
  .title {
    text-align: center;
  }
  .notes {
    margin-top: 8px;
  }
`;
