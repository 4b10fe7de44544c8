import { css } from "lit";

export const pageStyles = css`
  :host {
    --right: var(--linkwork-right, light-dark(#17703a, #6fd690));
    --nearly: var(--linkwork-nearly, light-dark(#855d00, #f5d860));
    container-type: inline-size;
  }
  h2,
  h3,
  p,
  dl,
  dd,
  figure {
    margin: 0;
  }
  ul,
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  small,
  .quiet,
  .blank {
    color: var(--quiet);
  }
  small {
    font-size: 12px;
    font-weight: 400;
  }
  .right {
    color: var(--right);
  }
  .nearly {
    color: var(--nearly);
  }
  .wrong {
    color: var(--wrong);
  }
  .number {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .card {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
  select {
    min-width: 0;
    max-width: 100%;
    color: var(--text);
    text-overflow: ellipsis;
  }
  button {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    white-space: nowrap;
  }
  button.primary:enabled {
    border-color: var(--text);
    background: var(--text);
    color: var(--card);
    font-weight: 600;
  }
  button:is(:disabled, [aria-disabled="true"]) {
    opacity: 0.45;
    cursor: default;
  }
  button.link {
    height: auto;
    min-width: 24px;
    min-height: calc(var(--control) - 8px);
    padding: 0;
    border: none;
    background: none;
    font-weight: 600;
    text-align: left;
    text-decoration: underline var(--guide);
    text-underline-offset: 3px;
    white-space: normal;
  }
  .fault {
    color: var(--wrong);
  }

  .desk {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
  }
  .sources,
  .work {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: inherit;
  }
  .source {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 8px;
    padding: 12px 16px;
  }
  .source h2 {
    display: flex;
    align-items: center;
    gap: 8px;
    font-size: 14px;
  }
  .step {
    width: 20px;
    border-radius: 50%;
    background: var(--ground);
    font-size: 12px;
    line-height: 20px;
    text-align: center;
  }
  .source div > select,
  progress {
    flex: 1 1 120px;
    width: 0;
    accent-color: var(--text);
  }
  .welcome {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 10px;
    padding: 40px 20px;
    border: 1.5px dashed var(--guide);
    background: none;
    font-size: 14px;
    text-align: center;
  }
  .welcome svg.icon {
    width: 44px;
    height: 44px;
    color: var(--quiet);
    stroke-width: 1.1;
  }
  .welcome h2 {
    font-size: 19px;
  }
  .welcome p {
    max-width: 60ch;
    color: var(--quiet);
  }
  .list,
  .side {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .bar {
    padding: 10px 16px;
    border-bottom: 1px solid var(--rule);
  }
  .bar input {
    flex: 1 1 120px;
    width: 0;
    max-width: 260px;
  }
  .foot {
    border-top: 1px solid var(--rule);
    border-bottom: none;
  }
  .foot span {
    margin-right: auto;
  }
  .chip {
    border-color: var(--text);
  }
  .scroller {
    position: relative;
    flex: 1;
    overflow: auto;
    max-height: 60dvh;
    outline-offset: -2px;
    scroll-padding-top: 60px;
  }

  @container (width >= 700px) {
    .sources {
      grid-template-columns: repeat(3, minmax(0, 1fr));
    }
  }
  @container (width >= 960px) {
    .desk {
      grid-template-rows: auto minmax(0, 1fr);
      gap: 16px;
      height: 100%;
    }
    .work {
      grid-template: minmax(0, 1fr) / minmax(0, 4fr) minmax(0, 3fr);
    }
    .scroller {
      max-height: none;
    }
  }
`;
