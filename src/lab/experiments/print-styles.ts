import { css } from "lit";

export const printStyles = css`
  @media print {
    :host {
      color-scheme: light;
    }
    .screen {
      display: none;
    }
    .layout {
      display: block;
    }
    .card,
    section + section {
      border: none;
    }
    section {
      display: flow-root;
      padding: 0 1px 14px;
      font-size: 12.5px;
    }
    h3,
    .heading {
      break-after: avoid;
    }
    .byline {
      display: grid;
      grid-template-columns: auto 3fr auto 1fr;
      gap: 8px;
      margin: 12px 0 4px;
    }
    .byline span {
      border-bottom: 1px solid var(--guide);
    }
    figure {
      float: right;
      width: 40%;
      margin: 10px 0 0 18px;
      color: var(--quiet);
      font-size: 11px;
      text-align: center;
    }
    .scroll {
      overflow: visible;
    }
    table {
      border-collapse: collapse;
      font-size: 12px;
    }
    th,
    td {
      height: 23px;
      border: 1px solid var(--guide);
    }
    .plotted .paper {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(45%, 1fr));
      align-items: end;
      column-gap: 16px;
    }
    .plotted,
    .questions li,
    tr {
      break-inside: avoid;
    }
    /* The blank lines and the answer share one cell, so the taller sets the room. */
    .answer {
      display: grid;
      margin: 4px 0 10px;
      padding: 0 8px;
      border: 1px solid var(--guide);
      border-radius: 4px;
      line-height: 24px;
      white-space: pre-wrap;
    }
    .answer span {
      grid-area: 1 / 1;
      overflow-wrap: anywhere;
    }
  }
`;
