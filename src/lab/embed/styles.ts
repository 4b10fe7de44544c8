import { css } from "lit";

export const embedStyles = css`
  textarea {
    height: 150px;
    padding: 10px 12px;
    border: 1px solid var(--rule);
    border-radius: 8px;
    background: var(--page);
    color: inherit;
    font:
      12.5px/1.5 ui-monospace,
      Menlo,
      Consolas,
      monospace;
    word-break: break-all;
    resize: vertical;
  }
  .contents {
    margin: 0;
    padding: 0;
    border: 1px solid var(--rule);
    border-radius: 8px;
    list-style: none;
  }
  .contents li {
    display: flex;
    align-items: center;
    min-height: calc(var(--control) + 7px);
    padding: 3px 4px 3px 12px;
  }
  .contents li + li {
    border-top: 1px solid var(--rule);
  }
  .contents span {
    flex: 1;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .contents small {
    margin-left: 4px;
    font-weight: 400;
  }
  .up svg {
    rotate: 180deg;
  }
  .adding {
    gap: 8px;
    margin-top: -6px;
  }
  .adding select {
    flex: 1 1 180px;
    width: 0;
  }
`;
