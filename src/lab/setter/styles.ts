import { css } from "lit";

export const setterStyles = css`
  :host {
    container-type: inline-size;
    font-size: 14px;
  }
  h2,
  p,
  ul {
    margin: 0;
    overflow-wrap: anywhere;
  }
  h2 {
    display: flex;
    align-items: center;
    gap: 8px;
    font-size: 15px;
  }
  small,
  .quiet,
  .field,
  .small {
    color: var(--quiet);
  }
  .steps,
  .steps > div,
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 12px;
  }
  section.card {
    padding: 14px 16px 16px;
  }
  .step {
    width: 22px;
    border-radius: 50%;
    background: var(--ground);
    font-size: 12px;
    line-height: 22px;
    text-align: center;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
  button {
    display: inline-flex;
    align-items: center;
    gap: 6px;
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  select {
    flex: 1 1 150px;
    width: 0;
    max-width: 420px;
  }
  .field {
    display: grid;
    gap: 4px;
    font-size: 12px;
  }
  .field.long {
    flex: 1 1 150px;
  }
  .field.short {
    flex: 0 1 90px;
  }
  :is(.field, .small) > :is(input, textarea) {
    width: 100%;
    min-width: 0;
    color: var(--text);
    font-size: 14px;
  }
  textarea {
    padding: 7px 12px;
    border: 1px solid color-mix(in srgb, var(--guide) 65%, var(--card));
    border-radius: 8px;
    background: var(--card);
    font: inherit;
    resize: vertical;
  }
  ::placeholder {
    color: var(--quiet);
  }
  .choices {
    max-height: 420px;
    padding: 0;
    overflow-y: auto;
    border: 1px solid var(--rule);
    border-radius: 8px;
    list-style: none;
  }
  .choices li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 8px;
    padding: 0 8px 0 12px;
  }
  .choices li + li {
    border-top: 1px solid var(--rule);
  }
  .choices li:has(:checked) {
    background: var(--page);
  }
  .choices li > :first-child {
    display: flex;
    flex: 1 1 140px;
    align-items: center;
    gap: 12px;
    min-height: 46px;
    padding: 4px 0;
    cursor: pointer;
  }
  .choices small {
    display: block;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
  [type="checkbox"] {
    flex: none;
    width: 18px;
    height: 18px;
    margin: 0;
    accent-color: var(--text);
  }
  .range,
  .small {
    display: flex;
    align-items: center;
    gap: 6px;
    font-size: 12px;
  }
  .range {
    padding: 4px 0;
  }
  .choices label.small > input {
    width: 54px;
    padding: 0 6px;
    text-align: right;
  }
  [role="status"]:empty {
    display: none;
  }
  .fault {
    color: var(--wrong);
  }
  .warning {
    margin-top: 8px;
    padding-left: 10px;
    border-left: 3px solid var(--link5);
  }
  .preview {
    margin-top: 24px;
  }
  .preview .row {
    justify-content: space-between;
  }
  @media (pointer: coarse) {
    :is(.field, .small) > :is(input, textarea) {
      font-size: 16px;
    }
  }
  @container (width >= 760px) {
    .steps {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
`;
