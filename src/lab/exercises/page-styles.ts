import { css } from "lit";

export const pageStyles = css`
  :host {
    container-type: inline-size;
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
    margin-bottom: 10px;
  }
  .bar > :first-child {
    margin: 0 auto 0 8px;
  }
  .bar p {
    max-width: 72ch;
    color: var(--quiet);
    font-size: 14px;
  }
  .bar a,
  .bar button {
    display: inline-flex;
    align-items: center;
    gap: 4px;
    height: var(--control);
    color: inherit;
    font-weight: 500;
    text-decoration: none;
  }
  .bar [aria-pressed="true"] {
    border-color: var(--text);
    font-weight: 600;
  }
  .bar a:hover {
    text-decoration: underline;
  }
  .bar > a:first-child {
    margin-left: 0;
  }
  .back svg {
    rotate: 90deg;
  }
  .next svg {
    rotate: -90deg;
  }
  .bar .next {
    padding-left: 6px;
  }
  [role="alert"] {
    padding: 10px 16px;
    border-color: var(--wrong);
    overflow-wrap: anywhere;
  }
  .list,
  linkwork-exercise {
    padding-bottom: 16px;
  }
  @container (width < 420px) {
    .bar {
      column-gap: 4px;
    }
    .bar button {
      padding: 0 7px;
    }
    .bar a {
      gap: 0;
    }
  }
  @container (width >= 940px) {
    linkwork-exercise {
      --linkwork-board-height: max(100dvh - 122px, 520px);
      --linkwork-footer-offset: -16px;
      padding-bottom: 0;
    }
  }
  @media print {
    .bar {
      display: none;
    }
  }
`;
