import { css } from "lit";

/** The answers, the comparison and the working. */
export const resultStyles = css`
  table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  tbody {
    border-top: 1px solid var(--rule);
  }
  td,
  th {
    padding: 8px 0;
    font-weight: 400;
    text-align: left;
    vertical-align: baseline;
  }
  td:first-child {
    width: 40px;
  }
  thead th,
  caption {
    padding: 4px 0;
    color: var(--quiet);
    font-size: 12px;
    font-weight: 600;
    text-align: left;
  }
  .number,
  thead .number {
    padding-left: 12px;
    text-align: right;
    white-space: nowrap;
  }
  .answer {
    font-size: 19px;
    font-weight: 600;
  }
  .unit {
    width: 1%;
    padding-left: 6px;
    color: var(--quiet);
    white-space: nowrap;
  }
  .sense svg.icon {
    margin: -4px 0 -4px 2px;
    color: var(--text);
  }
  .aside > * {
    padding-top: 0;
    color: var(--quiet);
    font-size: 12px;
  }
  .comparison .answer {
    font-size: 15px;
  }
  .change small {
    display: block;
    color: var(--quiet);
    font-size: 12px;
  }
  .changes {
    padding: 8px 12px;
    border-radius: 8px;
    background: var(--page);
    color: var(--text);
  }
  .scroller {
    overflow-x: auto;
  }
  .design td {
    padding-block: 5px;
  }
  .design .number:first-child {
    padding-left: 0;
  }
  .design tbody:first-of-type td {
    font-weight: 600;
  }
  .scroller + .note,
  .answers .segmented {
    margin-bottom: 10px;
  }
  .wanting {
    margin: 0 0 10px;
  }
  .offer {
    display: grid;
    gap: 4px;
    align-content: center;
    height: auto;
    min-height: var(--control);
    padding-block: 6px;
    font-weight: 400;
    text-align: left;
  }
  .offer .symbol {
    margin-right: 4px;
  }
  .working {
    container-type: inline-size;
  }
  h4 {
    margin: 0;
    font-size: 13px;
  }
  .assumptions {
    margin-top: 12px;
    padding: 10px 14px;
    font-size: 12px;
    border-radius: 8px;
    background: var(--page);
  }
  .assumptions h4 {
    font-size: 12px;
  }
  .assumptions ul {
    margin: 4px 0 0;
    padding-left: 16px;
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
    counter-reset: step;
  }
  ol > li {
    position: relative;
    display: grid;
    gap: 10px;
    padding: 12px 0;
    border-top: 1px solid var(--rule);
    counter-increment: step;
  }
  ol > li::before {
    content: counter(step);
    position: absolute;
    top: 11px;
    width: 21px;
    border-radius: 50%;
    background: var(--text);
    color: var(--card);
    font-size: 11px;
    font-weight: 600;
    line-height: 21px;
    text-align: center;
    forced-color-adjust: none;
    print-color-adjust: exact;
  }
  .part {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px 20px;
    min-width: 0;
  }
  .part:first-child > :first-child {
    padding-left: 30px;
  }
  .law {
    margin: 0;
    color: var(--quiet);
    font-size: 12px;
  }
  .lines {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: center;
    gap: 8px;
  }
  @container (min-width: 600px) {
    .part {
      grid-template-columns: 200px minmax(0, 1fr);
    }
    .part > :first-child {
      padding-left: 30px;
    }
    .formula {
      font-size: 16px;
    }
  }
`;
