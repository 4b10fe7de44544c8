import { css } from "lit";

export const dialogStyles = css`
  dialog {
    width: min(860px, 100vw - 16px);
    max-width: none;
    max-height: calc(100dvh - 16px);
    margin-top: clamp(8px, (100dvh - 700px) / 2, 120px);
    padding: 0;
    color: inherit;
    font-size: 14px;
    box-shadow: 0 12px 48px rgb(0 0 0 / 28%);
    overscroll-behavior: contain;
  }
  dialog::backdrop {
    background: rgb(15 19 25 / 50%);
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    padding: 10px 10px 10px 20px;
    border-bottom: 1px solid var(--rule);
  }
  h2 {
    margin: 0;
    font-size: 17px;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  header button,
  .bare {
    display: grid;
    flex: none;
    place-content: center;
    width: var(--control);
    padding: 0;
    border-color: transparent;
    background: none;
  }
  :is(button, select):disabled {
    opacity: 0.4;
    cursor: default;
  }
  .side {
    padding: 12px;
  }
  .ways {
    display: grid;
    gap: 4px;
  }
  .ways label {
    position: relative;
    display: grid;
    align-content: center;
    padding: 8px 10px;
    border: 1px solid transparent;
    border-radius: 9px;
  }
  .ways label:hover {
    background: var(--page);
  }
  .ways label:has(:checked) {
    border-color: var(--text);
    background: var(--page);
  }
  .ways input {
    position: absolute;
    inset: -1px;
    width: calc(100% + 2px);
    height: calc(100% + 2px);
    margin: 0;
    border-radius: 9px;
    appearance: none;
    background: none;
    cursor: pointer;
  }
  .ways b {
    font-weight: 600;
  }
  small,
  .footnote,
  .hint {
    color: var(--quiet);
    font-size: 13px;
  }
  .footnote {
    margin: 12px 10px 0;
    padding-top: 12px;
    border-top: 1px solid var(--rule);
  }
  .way {
    display: flex;
    flex-direction: column;
    gap: 14px;
    min-width: 0;
    padding: 18px 20px 20px;
  }
  [role="status"]:empty {
    margin-top: -14px;
  }
  .refused {
    padding: 8px 12px;
    border: 1px solid var(--wrong);
    border-radius: 8px;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 10px 12px;
  }
  .row:not(:has(*)) {
    display: none;
  }
  .row.last {
    align-items: center;
  }
  .field {
    display: grid;
    gap: 4px;
    max-width: 100%;
    min-width: 0;
  }
  .field.long {
    flex: 1 1 200px;
  }
  .field > :first-child,
  legend {
    padding: 0;
    color: var(--quiet);
    font-size: 12px;
    font-weight: 500;
  }
  .field > :is(input, select) {
    min-width: 0;
  }
  .primary {
    display: inline-flex;
    align-items: center;
    gap: 8px;
    height: calc(var(--control) + 4px);
    padding: 0 16px;
    border-color: var(--text);
    background: var(--text);
    color: var(--card);
    font-weight: 600;
  }

  @media (width >= 700px) {
    dialog[open] {
      display: grid;
      grid-template: auto minmax(0, 1fr) / 230px minmax(0, 1fr);
      overflow: hidden;
    }
    header,
    [hidden] + .way {
      grid-column: 1 / -1;
    }
    .side {
      border-right: 1px solid var(--rule);
    }
    .side,
    .way {
      overflow-y: auto;
    }
    .way > * {
      flex: none;
    }
  }
  @media (width < 700px) {
    .side {
      padding-bottom: 0;
    }
    .ways {
      display: flex;
      flex-wrap: wrap;
    }
    .ways label {
      flex: 1 0 auto;
      min-height: 44px;
      border-color: var(--rule);
      text-align: center;
    }
    .ways small {
      display: none;
    }
    .footnote {
      margin: 0 2px;
      border: none;
    }
    .way {
      padding: 14px;
    }
    header {
      padding-left: 14px;
    }
  }
  @media (forced-colors: active) {
    .ways label:has(:checked) {
      outline: 3px solid Highlight;
      outline-offset: -3px;
    }
  }
`;
