import { css } from "lit";

export const pairStyles = css`
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    padding: 12px var(--gutter, 16px) 0;
  }
  section {
    padding: 12px var(--gutter, 16px);
  }
  section + section {
    border-top: 1px solid var(--rule);
  }
  h3 {
    margin: 0;
    font-size: 14px;
  }
  p {
    margin: 4px 0 0;
  }
  i {
    font-family: Georgia, "Times New Roman", serif;
    font-size: 1.08em;
  }
  .note,
  figcaption,
  thead {
    color: var(--quiet);
    font-size: 12px;
  }
  .sum {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 0.35em;
    margin: 6px 0;
    font-size: 15px;
    font-variant-numeric: tabular-nums;
  }
  .sides {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) minmax(4.6em, auto);
    align-items: center;
    gap: 4px 10px;
    margin-top: 8px;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .sides svg {
    overflow: visible;
    width: 100%;
    height: 22px;
    stroke-width: 1.5;
  }
  .sides text {
    fill: var(--text);
    font-size: 12px;
    text-anchor: middle;
  }
  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    color: var(--quiet);
    font-size: 12px;
  }
  table {
    width: 100%;
    margin-top: 4px;
    border-collapse: collapse;
  }
  th,
  td {
    height: 27px;
    padding: 0 0 0 8px;
    font-weight: 400;
    text-align: right;
  }
  th:first-child {
    padding: 0;
    text-align: left;
    overflow-wrap: anywhere;
  }
  thead th {
    font-weight: 600;
  }
  tr[data-lit] {
    background: var(--page);
  }
  .badge {
    width: 21px;
    height: 21px;
    margin-right: 4px;
    vertical-align: middle;
  }
  td .badge {
    margin: 0 0 0 2px;
  }
  .badge text {
    fill: var(--text);
    font-size: 11.5px;
    font-weight: 600;
    text-anchor: middle;
  }
  .shelf {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(118px, 1fr));
    gap: 10px 14px;
    margin-top: 6px;
  }
  figure {
    margin: 0;
  }
  figure svg {
    display: block;
    width: 100%;
    max-width: 170px;
  }
  figcaption b {
    display: block;
    color: var(--text);
    font-size: 13px;
  }
`;
