import { css } from "lit";

export const stepsStyles = css`
  :host {
    --inside: clamp(14px, 4.6cqw, 22px);
  }
  .walk {
    container-type: inline-size;
    outline-offset: -2px;
  }
  .figure {
    margin: 6px 6px 0;
  }
  .stale {
    opacity: 0.3;
  }
  nav,
  .chapters {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 10px;
    padding: 8px var(--inside);
  }
  .chapters {
    padding-block: 0 14px;
  }
  .chapters .segmented button {
    padding: 0 min(10px, 2cqw);
  }
  nav {
    border-top: 1px solid var(--rule);
  }
  nav button {
    min-width: 5.6em;
  }
  button[aria-disabled="true"],
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  .next {
    border-color: var(--text);
    background: var(--text);
    color: var(--card);
    font-weight: 600;
  }
  .count {
    flex: 1;
    color: var(--quiet);
    text-align: center;
    font-variant-numeric: tabular-nums;
  }
  progress {
    display: block;
    width: 100%;
    height: 3px;
    margin-top: 4px;
    appearance: none;
    border: 0;
    border-radius: 2px;
    overflow: hidden;
    background: var(--rule);
  }
  progress::-webkit-progress-bar {
    background: var(--rule);
  }
  progress::-webkit-progress-value {
    background: var(--quiet);
  }
  progress::-moz-progress-bar {
    background: var(--quiet);
  }
  .said {
    /* Room for the usual step, so that the page does not jump from one to the next. */
    min-height: 17em;
    padding: 4px var(--inside) 12px;
    overflow-wrap: anywhere;
  }
  h3 {
    display: flex;
    align-items: center;
    gap: 0.6em;
    margin: 0 0 4px;
    color: var(--quiet);
    font-size: 1em;
    font-weight: 600;
  }
  h3 svg {
    width: 1.6em;
    height: 0.8em;
  }
  .sentence {
    margin: 0 0 8px;
    font-size: 1.12em;
    line-height: 1.45;
  }
  .working:has(li) {
    padding: 6px 10px;
    border-radius: 8px;
    background: var(--page);
  }
`;
