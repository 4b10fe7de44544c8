import { css } from "lit";

export const touchSizes = css`
  @media (pointer: coarse) {
    :host {
      --control: 44px;
    }
  }
`;

export const pageStyles = css`
  ${touchSizes}
  :host {
    container-type: inline-size;
    display: flex;
    flex-direction: column;
  }
  .action {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 6px;
    padding: 0 10px;
    border-color: var(--rule);
    white-space: nowrap;
  }
  .plain {
    display: grid;
    flex: none;
    place-content: center;
    width: var(--control);
    border-color: transparent;
    background: none;
  }
  .plain[aria-disabled="true"] {
    border-color: transparent;
    color: var(--guide);
    cursor: default;
  }
  @media (forced-colors: active) {
    .plain[aria-disabled="true"] {
      color: GrayText;
    }
    .segmented [aria-pressed="true"] {
      text-decoration: underline;
    }
  }
  .panes {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    min-height: 0;
  }
  .text.card {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 260px;
    overflow: hidden;
    contain: size;
  }
  .text.card:focus-within {
    outline: 2px solid var(--link2);
    outline-offset: -1px;
  }
  .text.card > p {
    margin: 16px;
    color: var(--quiet);
  }
  @container (width < 960px) {
    .text.card {
      height: max(320px, 100dvh - 210px);
    }
  }
  @container (width >= 960px) {
    .panes {
      grid-template-rows: minmax(0, 1fr);
    }
    .panes.both {
      grid-template-columns: minmax(0, 1fr) clamp(300px, 26%, 520px);
    }
  }
  @media print {
    .toolbar,
    .notice {
      display: none !important;
    }
  }
`;
