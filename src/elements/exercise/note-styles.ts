import { css } from "lit";

/** The card that holds a hint or the verdict on a diagram. */
export const noteStyles = css`
  .note {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    padding: 12px 16px 16px;
    border: 1px solid color-mix(in srgb, var(--guide) 65%, var(--card));
    border-radius: 12px;
    background: var(--card);
    font-size: 14px;
    line-height: 1.45;
  }
  .response .note {
    margin: 0 calc(var(--inset) / 2) 12px;
  }
  /* A card that lies under the sheet comes into view with the drawing that it speaks of. */
  @container (width < 760px) {
    [slot="card"] .note {
      scroll-margin: min(400px, 100vh - 340px) 0 12px;
    }
  }
  .note header {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  .note h3 {
    flex: 1;
    font-size: 16px;
    line-height: 1.25;
  }
  .hint h3 {
    color: var(--quiet);
    font-size: 13px;
  }
  .badge {
    display: grid;
    flex: none;
    place-content: center;
    width: 22px;
    height: 22px;
    border-radius: 50%;
    background: var(--tone);
    color: var(--card);
  }
  .badge svg.icon {
    width: 14px;
    stroke-width: 2.6;
  }
  .shut {
    flex: none;
    width: var(--control);
    margin: -4px -10px -4px 0;
    border: none;
    color: var(--quiet);
  }
  .tally {
    display: flex;
    gap: 6px;
    color: var(--quiet);
  }
  .tally svg.icon {
    width: 15px;
    color: var(--right);
    stroke-width: 2.4;
  }
  .said {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
  .note .link {
    margin-left: auto;
  }
  .lines {
    overflow: auto hidden;
  }
  .lines table {
    width: 100%;
    border-spacing: 0;
    font-size: 13px;
    overflow-wrap: normal;
  }
  .lines :is(th, td) {
    padding: 4px 0 4px 10px;
    border-bottom: 1px solid var(--rule);
    text-align: right;
    white-space: nowrap;
  }
  .lines th[scope="row"] {
    padding-left: 0;
    color: var(--quiet);
    font-weight: 400;
    text-align: left;
    white-space: normal;
  }
`;
