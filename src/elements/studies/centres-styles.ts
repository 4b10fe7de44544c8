import { css, unsafeCSS } from "lit";
import { LINK_COLOURS } from "../../figure/palette";

/** A class for each colour that a body can have, which sets `--ink`. */
export const inkStyles = unsafeCSS(
  ["quiet", ...LINK_COLOURS].map((name) => `.ink-${name} { --ink: var(--${name}); }`).join("\n"),
);

export const centresStyles = css`
  :host {
    padding: 12px 0 8px;
  }
  .segmented,
  .diagram,
  .groups,
  p,
  .steps {
    margin: 0 var(--gutter, 16px) 10px;
  }
  .diagram {
    display: grid;
    grid-template-columns: minmax(0, 11fr) minmax(0, 9fr);
    align-items: center;
    gap: 16px;
  }
  .diagram .figure {
    height: 184px;
    cursor: pointer;
  }
  .figure.klein {
    height: 260px;
    margin-bottom: 8px;
  }
  .key {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .key li {
    overflow: hidden;
    line-height: 23px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .number {
    display: inline-block;
    min-width: 19px;
    margin-right: 7px;
    border: 1.5px solid var(--ink);
    border-radius: 10px;
    font-size: 12px;
    font-weight: 600;
    line-height: 16px;
    text-align: center;
  }
  .groups,
  .group div {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }
  .groups {
    gap: 8px 18px;
  }
  h3 {
    margin: 0 0 3px;
    color: var(--quiet);
    font-size: 12px;
    font-weight: 600;
  }
  h3 span {
    font-weight: 400;
  }
  .group button {
    min-width: 42px;
    padding: 0 4px;
    font-size: 15px;
  }
  .group button[aria-pressed="true"] {
    border-color: var(--text);
    background: var(--text);
    color: var(--card);
  }
  sub {
    font-size: max(0.78em, 10px);
    font-style: normal;
    line-height: 0;
  }
  var {
    white-space: nowrap;
  }
  .how,
  .steps {
    font-size: 14px;
    line-height: 1.5;
  }
  .how {
    min-height: 4.5em;
  }
  .steps {
    padding-left: 20px;
  }
  .note {
    color: var(--quiet);
    font-size: 12px;
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 16px;
  }
  table {
    border-top: 1px solid var(--rule);
    font-variant-numeric: tabular-nums;
  }
  thead th + th {
    width: clamp(72px, 7.5cqw, 96px);
    padding-right: 22px;
  }
  thead tr > th:last-child {
    width: clamp(86px, 8.5cqw, 106px);
    padding-right: 28px;
  }
  tbody th {
    height: 24px;
    padding-top: 4px;
  }
  tbody tr > :is(:first-child, :last-child) {
    border-radius: 0;
  }
  tbody td {
    height: 24px;
    padding-top: 4px;
  }
  tbody tr > .sum {
    height: 18px;
    padding: 0 0 3px 34px;
    color: var(--quiet);
    font-size: 12px;
    font-weight: 400;
    white-space: normal;
  }
  .sum .unit {
    float: right;
    padding: 0 28px 0 6px;
  }
  tbody.lit tr {
    background: color-mix(in srgb, var(--ink) 14%, var(--card));
  }
  tbody th {
    white-space: normal;
  }
`;
