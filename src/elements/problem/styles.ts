import { css } from "lit";

/** What the calculator and its list of symbols have in common. */
export const sharedStyles = css`
  .symbol {
    font-family: "Cambria Math", "STIX Two Text", Cambria, "Times New Roman", serif;
    font-size: 17px;
    font-weight: 400;
    line-height: 1;
    white-space: nowrap;
  }
  sub {
    font-size: 11px;
    line-height: 0;
  }
  .add {
    display: inline-flex;
    align-items: center;
    gap: 6px;
  }
  .add::before {
    content: "+" / "";
    color: var(--quiet);
  }
  .remove {
    flex: none;
    width: var(--control);
    padding: 0;
    border-color: transparent;
    background: none;
    color: var(--quiet);
    font-size: 18px;
    font-weight: 400;
  }
  ::placeholder {
    color: var(--quiet);
    opacity: 0.75;
  }
`;

/** One column on a phone. With room, the form stands beside its results. */
export const layoutStyles = css`
  :host {
    container-type: inline-size;
    width: 100%;
    font-size: 13px !important;
  }
  .layout,
  .results {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: var(--gap);
  }
  .layout {
    --gap: 12px;
    --gutter: 16px;
  }
  .heading {
    display: grid;
    grid-column: 1 / -1;
    grid-template: "title reset" auto "about about" auto / minmax(0, 1fr) auto;
    align-items: center;
    gap: 2px 16px;
    padding: 0 4px;
    overflow-wrap: anywhere;
  }
  h2 {
    margin: 0;
    font-size: 16px;
    line-height: 1.25;
  }
  .heading p {
    grid-area: about;
    max-width: 100ch;
    margin: 0;
    color: var(--quiet);
    font-size: 14px;
  }
  .heading button {
    grid-area: reset;
  }
  .heading button:disabled {
    width: 0;
    padding: 0;
  }
  button:disabled {
    visibility: hidden;
  }
  section {
    padding: 12px var(--gutter) 16px;
  }
  section > header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-height: var(--control);
    margin-bottom: 8px;
  }
  h3 {
    margin: 0;
    outline: none !important;
    font-size: 14px;
  }
  .quiet,
  .note {
    color: var(--quiet);
  }
  .note {
    margin: 10px 0 0;
    font-size: 12px;
  }
  .fault {
    margin: 0;
    color: var(--wrong);
    overflow-wrap: anywhere;
  }
  .stale {
    opacity: 0.35;
    transition: opacity 0.15s;
  }
  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .refusal {
    margin: 0;
    padding: 16px;
    border-color: var(--wrong);
    overflow-wrap: anywhere;
  }
  .refusal b {
    display: block;
  }
  linkwork-sim {
    --linkwork-height: 250px;
    display: grid;
    flex: 1;
  }
  .drive {
    display: flex;
    flex-direction: column;
  }
  .drive .note {
    margin: 6px 4px 0;
  }
  @container (min-width: 720px) {
    .layout {
      --gap: 16px;
      --gutter: 20px;
      grid-template-columns: 360px minmax(0, 1fr);
    }
    .form {
      position: sticky;
      top: 12px;
    }
    h2 {
      font-size: 21px;
    }
    .heading {
      padding: 0;
    }
  }
  @container (min-width: 1080px) {
    .driven .results {
      grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
      align-items: stretch;
    }
    .working {
      grid-column: 1 / -1;
    }
  }
`;

export const formStyles = css`
  .form section + section {
    border-top: 1px solid var(--rule);
  }
  .glance {
    position: sticky;
    top: 0;
    z-index: 1;
    display: flex;
    align-items: center;
    gap: 16px;
    height: 40px;
    margin: 0;
    padding: 0 var(--gutter);
    overflow-x: auto;
    border-bottom: 1px solid var(--rule);
    border-radius: 11px 11px 0 0;
    background: var(--card);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
    scrollbar-width: none;
  }
  .glance.stale {
    color: var(--quiet);
    opacity: 1;
  }
  @container (min-width: 720px) {
    .glance {
      display: none;
    }
  }
  .row {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    margin: 0 -10px 6px 0;
  }
  .row label {
    display: grid;
    grid-template-columns: 38px minmax(0, 1fr) 122px;
    align-items: center;
  }
  .meaning {
    padding-right: 6px;
    line-height: 1.2;
  }
  .form input:not([type]) {
    width: 100%;
    padding: 0 10px;
    font-weight: 500;
    scroll-margin-top: 48px;
  }
  .form input::placeholder {
    font-weight: 400;
  }
  .form .fault {
    grid-column: 1 / -1;
    margin: 4px 10px 2px 0;
    font-size: 12px;
  }
  .row + .choices {
    margin-top: 12px;
  }
  .chip {
    padding: 0 10px 0 12px;
    border-color: transparent;
    background: color-mix(in srgb, var(--link2) 14%, var(--card));
  }
  .cross {
    margin-left: 8px;
    color: var(--quiet);
    font-size: 15px;
  }
  section.options {
    display: grid;
    justify-items: start;
    padding-bottom: 12px;
  }
  .tick {
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: calc(var(--control) - 4px);
    cursor: pointer;
  }
  input[type] {
    margin: 0;
    accent-color: var(--text);
  }
  .tick input {
    width: 16px;
    height: 16px;
  }
  .option,
  .param {
    display: grid;
    grid-template-columns: 100px minmax(0, 1fr);
    align-items: center;
    width: 100%;
    margin: 4px 0;
  }
  .options .segmented {
    margin: 4px 0;
  }
  .param {
    grid-template-columns: 1fr auto;
  }
  .param input {
    grid-column: 1 / -1;
    height: var(--control);
  }
`;
