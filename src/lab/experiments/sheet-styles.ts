import { css } from "lit";

export const sheetStyles = css`
  :host {
    container-type: inline-size;
  }
  .layout,
  .bench {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
  }
  section {
    padding: 16px;
    font-size: 14px;
    overflow-wrap: break-word;
  }
  section + section {
    border-top: 1px solid var(--rule);
  }
  h2 {
    margin: 0;
    font-size: 18px;
    line-height: 1.25;
  }
  h3 {
    margin: 0 auto 0 0;
    font-size: 14px;
  }
  .introduction h3 {
    margin-top: 12px;
  }
  p,
  ol {
    margin: 4px 0 0;
  }
  ol {
    padding-left: 22px;
  }
  li + li {
    margin-top: 4px;
  }
  linkwork-sim::part(title) {
    display: none;
  }
  .heading,
  .recorder,
  .hand-in {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 8px;
  }
  .recorder {
    padding: 10px 16px;
  }
  .recorder > :first-child {
    flex: 1 1 150px;
    margin: 0;
  }
  .status {
    flex-basis: 100%;
    margin: 0;
    color: var(--quiet);
    font-size: 12px;
  }
  .status[data-warning] {
    color: var(--wrong);
  }
  button.primary {
    border-color: var(--text);
    background: var(--text);
    color: var(--card);
    font-weight: 600;
  }
  button.link {
    height: 24px;
    padding: 0 2px;
    border: none;
    background: none;
    color: var(--quiet);
    font-size: 12px;
    text-decoration: underline;
  }
  .scroll {
    overflow-x: auto;
    margin-top: 6px;
  }
  table {
    width: 100%;
    border-spacing: 0;
    font-size: 13px;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    height: 28px;
    padding: 0 6px;
    border-bottom: 1px solid var(--rule);
    text-align: right;
  }
  td {
    white-space: nowrap;
  }
  th {
    font-weight: 600;
  }
  thead th {
    padding-bottom: 4px;
    font-size: 12px;
    line-height: 1.25;
    vertical-align: bottom;
  }
  thead span {
    display: block;
    min-height: 1.25em;
    color: var(--quiet);
    font-weight: 400;
    white-space: nowrap;
  }
  .action {
    right: 0;
    padding-right: 0;
  }
  .action button {
    width: 38px;
    height: calc(var(--control) - 9px);
    margin: 2px 0;
    padding: 0;
    font-size: 12px;
  }
  [data-taken] button {
    border-color: transparent;
    color: var(--quiet);
    font-size: 16px;
  }
  .graph {
    display: block;
    width: 100%;
    margin-top: 10px;
    font-variant-numeric: tabular-nums;
  }
  textarea {
    display: block;
    width: 100%;
    margin: 6px 0 12px;
    padding: 6px 10px;
    border: 1px solid color-mix(in srgb, var(--guide) 65%, var(--card));
    border-radius: 8px;
    background: var(--card);
    color: inherit;
    font: inherit;
    resize: vertical;
  }
  .hand-in {
    gap: 8px;
    font-size: 13px;
  }
  .hand-in input {
    flex: 1 1 160px;
    min-width: 0;
  }
  @media (pointer: coarse) {
    textarea {
      font-size: 16px;
    }
  }
  .sideways {
    display: none;
  }
  @media screen {
    tr > :first-child,
    .action {
      position: sticky;
      left: 0;
      background: var(--card);
    }
    @container (width < 440px) {
      .sideways {
        display: block;
        margin-top: 6px;
      }
    }
    .paper {
      display: none;
    }
    @container (width >= 900px) {
      .layout {
        grid-template: "bench introduction" auto "bench work" 1fr / minmax(0, 9fr) minmax(0, 11fr);
        gap: 16px;
      }
      .bench {
        --linkwork-height: clamp(240px, 42dvh, 440px);
        position: sticky;
        top: 12px;
        grid-area: bench;
        align-self: start;
        overflow-y: auto;
        max-height: calc(100dvh - 24px);
        grid-auto-rows: max-content;
      }
      section {
        padding: 18px 24px;
      }
    }
  }
`;
