import { css } from "lit";
import { GRID } from "../../figure/inversion/gallery";

export const inversionsStyles = css`
  :host {
    padding: 14px var(--gutter, 16px);
  }
  p {
    margin: 0 0 12px;
    font-size: 14px;
  }
  .grid {
    position: relative;
    display: grid;
    grid-template-columns: repeat(${GRID.columns}, minmax(0, 1fr));
    grid-auto-rows: clamp(200px, 21cqw, 260px);
    gap: ${GRID.gap}px;
  }
  .grid[aria-busy="true"] {
    opacity: 0.45;
  }
  .grid button {
    position: relative;
    display: flex;
    align-items: flex-end;
    height: auto;
    padding: 0 10px;
    border-color: var(--rule);
    border-radius: 12px;
    background: none;
    text-align: left;
  }
  .grid button[aria-pressed="true"] {
    border-color: var(--text);
    box-shadow: inset 0 0 0 1px var(--text);
  }
  .grid button:disabled {
    cursor: default;
  }
  .caption {
    display: flex;
    flex-direction: column;
    justify-content: flex-end;
    min-width: 0;
    height: ${GRID.caption}px;
    padding-bottom: 7px;
    line-height: 1.2;
  }
  .caption b {
    font-weight: 600;
  }
  .fixed {
    flex: none;
    overflow: hidden;
    margin-top: 2px;
    color: var(--quiet);
    font-size: 12px;
    font-weight: 400;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .fixed:only-child {
    color: inherit;
    font-size: 13px;
    font-weight: 600;
  }
  /* A link's swatch, hatched as the ground is. */
  .fixed i {
    display: inline-block;
    width: 16px;
    height: 10px;
    margin-right: 5px;
    border: 1.5px solid var(--ink);
    border-radius: 2px;
    background: repeating-linear-gradient(135deg, var(--ink) 0 1px, transparent 1px 3.5px);
  }
  .note {
    margin: 12px 0 0;
    color: var(--quiet);
    font-size: 12px;
  }
`;
