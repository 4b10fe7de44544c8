import { css } from "lit";

export const tableStyles = css`
  .tables {
    font-variant-numeric: tabular-nums;
  }
  .tables > * {
    border-top: 1px solid var(--rule);
  }
  table {
    width: 100%;
    padding: 6px calc(var(--gutter) - 6px);
    border-spacing: 0;
    table-layout: fixed;
  }
  th,
  td {
    position: relative;
    height: 27px;
    padding: 0;
    font-weight: 400;
    text-align: right;
    white-space: nowrap;
  }
  tr > :first-child {
    overflow: hidden;
    padding-left: 6px;
    border-radius: 6px 0 0 6px;
    text-align: left;
    text-overflow: ellipsis;
  }
  tr > :last-child {
    padding-right: 6px;
    border-radius: 0 6px 6px 0;
  }
  td {
    font-weight: 500;
  }
  thead th {
    color: var(--quiet);
    font-size: 12px;
  }
  thead th:first-child {
    font-weight: 600;
  }
  thead b {
    color: var(--text);
    font-weight: 600;
  }
  .rates thead th + th {
    width: clamp(84px, 12cqw, 104px);
    padding-right: 22px;
  }
  .rates thead th:last-child {
    padding-right: 28px;
  }
  .pins th:first-child {
    width: 106px;
  }
  .pins + .pins {
    border-top: none;
  }
  .given td,
  th.part {
    color: var(--quiet);
    font-weight: 400;
  }
  tr > th.part {
    padding-left: 34px;
  }
  .efforts td {
    width: 96px;
  }
  .steady {
    overflow-x: auto;
  }
  .steady table {
    table-layout: auto;
  }
  .steady tbody th {
    white-space: normal;
  }
  .values td:last-child {
    width: 1%;
    min-width: 44px;
    padding-left: 8px;
    color: var(--quiet);
    font-weight: 400;
    text-align: left;
  }
  .method td,
  .method thead th + th {
    padding-left: 12px;
  }
  .method td {
    font-weight: 400;
  }
  .method tbody th {
    color: var(--quiet);
  }
  .method tr:last-child > * {
    color: var(--text);
    font-weight: 600;
  }
  .steady p {
    margin: 0 var(--gutter) 10px;
    color: var(--quiet);
  }
  .concealed :is(td, dd, .steady p) {
    opacity: 0;
  }
  .lit > * {
    background: color-mix(in srgb, var(--ink) 14%, var(--card));
  }
  .swatch {
    display: inline-block;
    width: 20px;
    height: 10px;
    margin-right: 8px;
    border: 1.5px solid var(--ink);
    border-radius: 5px;
    background: light-dark(
      color-mix(in srgb, var(--ink) 42%, var(--card)),
      color-mix(in srgb, var(--ink) 62%, var(--card))
    );
  }
  .swatch.block {
    width: 14px;
    margin: 0 11px 0 3px;
    border-radius: 2px;
  }
  .sense {
    display: inline-flex;
    width: 18px;
    height: 18px;
    margin-left: 4px;
    vertical-align: -4px;
  }
  .sense svg.icon {
    stroke-width: 1.3;
  }
  .unit {
    position: relative;
    color: var(--quiet);
  }
  .choice {
    text-decoration: underline dotted var(--guide);
    text-underline-offset: 3px;
  }
  .choice select {
    position: absolute;
    inset: -5px -4px;
    width: calc(100% + 8px);
    height: auto;
    opacity: 0;
  }
  .choice:has(:focus-visible) {
    border-radius: 2px;
    outline: 2px solid var(--link2);
    outline-offset: 2px;
  }
  summary {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-height: calc(var(--control) + 4px);
    padding: 0 var(--gutter);
    color: var(--quiet);
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  summary:focus-visible {
    outline-offset: -3px;
  }
  [open] > summary svg {
    rotate: 180deg;
  }
  details table {
    padding-top: 0;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(50%, 1fr);
    gap: 8px 16px;
    margin: 4px var(--gutter) 14px;
  }
  dd {
    margin: 0;
    font-weight: 500;
    text-align: right;
  }
`;
