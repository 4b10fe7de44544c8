import { css } from "lit";

/** The card beside the sheet, or below it where there is no room. */
export const panelStyles = css`
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    padding: 12px 14px;
  }
  section + section {
    border-top: 1px solid var(--rule);
  }
  h2,
  .status p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 14px;
  }
  h2::before {
    content: "";
    display: inline-block;
    width: 10px;
    height: 10px;
    margin-right: 8px;
    border: 2px solid var(--link5);
    border-radius: 50%;
  }
  h2.sound::before {
    border: 5px solid var(--link3);
  }
  h2.faulty::before {
    border: 5px solid var(--wrong);
    border-radius: 0;
  }
  .status p,
  small,
  td:last-child {
    color: var(--quiet);
  }
  .buttons,
  .options {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  .buttons button {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  select {
    font-weight: 600;
  }
  .field {
    display: flex;
    align-items: center;
    gap: 3px;
  }
  .field > span {
    flex: 1;
    min-width: 0;
    line-height: 1.15;
    overflow-wrap: anywhere;
  }
  small {
    font-size: 12px;
  }
  .inspector .field input {
    width: 74px;
    padding: 0 4px;
    text-align: center;
  }
  .inspector .field input.name {
    width: calc(80px + 2 * var(--control));
  }
  .options {
    gap: 0 14px;
  }
  .options label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: calc(var(--control) - 2px);
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  .options input {
    width: 16px;
    height: 16px;
    margin: 0;
    accent-color: var(--link2);
  }
  .segmented button {
    flex: 1;
  }
  .polygon {
    position: relative;
    height: 230px;
    margin: 0 -12px;
  }
  table {
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th {
    height: 24px;
    font-weight: 400;
    text-align: left;
    overflow-wrap: anywhere;
  }
  th i {
    display: inline-block;
    width: 16px;
    height: 8px;
    margin-right: 8px;
    border: 1.5px solid;
    border-radius: 4px;
    background: color-mix(in srgb, currentColor 42%, var(--card));
    forced-color-adjust: none;
  }
  td {
    text-align: right;
    white-space: nowrap;
  }
  td:last-child {
    width: 70px;
    padding-left: 6px;
    text-align: left;
  }
  @container (width >= 760px) {
    .drafting {
      grid-template: minmax(0, 1fr) / minmax(0, 1fr) 272px;
      height: 100%;
      min-height: max(480px, min(100dvh - 190px, 560px));
    }
    .side {
      overflow-y: auto;
      contain: size;
      scrollbar-width: thin;
    }
    .table {
      contain: size;
    }
  }
`;
