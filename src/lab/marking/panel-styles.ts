import { css } from "lit";

export const panelStyles = css`
  table {
    width: 100%;
    border-spacing: 0;
    overflow-wrap: normal;
  }
  thead th {
    color: var(--quiet);
    font-size: 12px;
    font-weight: 600;
  }
  :where(thead th) {
    text-align: center;
  }
  .class :is(th, td) {
    padding: 0 6px;
    background: var(--card);
    white-space: nowrap;
  }
  .class thead {
    position: sticky;
    z-index: 2;
    top: 0;
    box-shadow: 0 1px var(--rule);
  }
  .class thead th {
    padding-block: 5px;
    vertical-align: bottom;
  }
  .class th[scope="colgroup"] {
    padding-bottom: 0;
  }
  .class var {
    font-size: 14px;
  }
  .class tbody :is(th, td) {
    height: var(--control);
    border-bottom: 1px solid var(--rule);
    cursor: pointer;
  }
  .class tbody tr:is(:hover, .open) > * {
    background: var(--page);
  }
  .class .open .who {
    box-shadow: inset 3px 0 var(--text);
  }
  .class .who {
    overflow: hidden;
    max-width: min(260px, 38cqw);
    padding-left: 16px;
    text-align: left;
    text-overflow: ellipsis;
  }
  .who button.link {
    margin-right: 4px;
    text-decoration: none;
    white-space: nowrap;
  }
  .class .number {
    width: 64px;
    padding-right: 16px;
  }
  .score {
    font-weight: 600;
  }
  .tag {
    font-style: italic;
  }
  .mark {
    font-weight: 700;
    text-align: center;
  }
  .sign {
    display: inline-grid;
    place-content: center;
    width: 22px;
    height: 22px;
    border-radius: 50%;
    vertical-align: middle;
  }
  .overruled {
    border: 1.5px solid;
  }
  :is(.sign, .verdict) svg.icon {
    width: 14px;
    height: 14px;
    stroke-width: 2.4;
  }

  .tabs {
    flex-wrap: wrap;
  }
  .count {
    padding: 0 6px;
    border-radius: 9px;
    background: var(--nearly);
    color: var(--card);
    font-size: 12px;
    font-weight: 600;
  }
  .panel,
  .unplaced {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 10px;
    overflow-y: auto;
    padding: 16px;
    outline-offset: -2px;
  }
  .panel {
    flex: 1;
  }
  .panel > button {
    justify-self: start;
  }
  h3 {
    font-size: 14px;
  }
  * + h3 {
    margin-top: 10px;
  }
  .note {
    padding: 6px 10px;
    border-left: 3px solid var(--nearly);
    border-radius: 4px;
    background: var(--page);
  }
  .fields {
    display: grid;
    gap: 8px;
    max-width: 520px;
  }
  .fields label {
    display: grid;
    grid-template-columns: 110px minmax(0, 1fr);
    align-items: center;
    gap: 8px;
  }
  .oddities li {
    padding: 4px 0;
    border-top: 1px solid var(--rule);
  }
  .oddities button {
    margin-right: 4px;
  }

  .figures {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
  }
  .figures dt {
    color: var(--quiet);
    font-size: 12px;
  }
  .figures dd,
  output {
    font-size: 20px;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
  }
  .share {
    display: block;
    width: 100%;
    height: 6px;
    border-radius: 3px;
    background: var(--ground);
  }
  .share rect {
    fill: currentColor;
  }
  .mistakes li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(90px, 32%);
    align-items: center;
    column-gap: 16px;
    padding-bottom: 6px;
  }
  .questions :is(th, td) {
    padding: 4px 0;
  }
  .questions th:first-child {
    width: 42%;
    text-align: left;
  }
  .questions tbody th {
    font-weight: 500;
  }

  .name {
    flex: 1 1 170px;
    outline: none;
    font-size: 17px;
    line-height: 1.25;
  }
  .name small {
    display: block;
  }
  output {
    margin-right: 8px;
  }
  figure svg {
    display: block;
    width: 100%;
    height: auto;
    border: 1px solid var(--rule);
    border-radius: 8px;
    forced-color-adjust: none;
  }
  figcaption {
    margin-top: 4px;
    color: var(--quiet);
    font-size: 12px;
  }
  .marks li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 0 8px;
    padding: 8px 0;
    border-top: 1px solid var(--rule);
  }
  .marks p {
    grid-column: 1 / -1;
  }
  .verdict,
  .values {
    display: flex;
    flex-wrap: wrap;
    gap: 0 14px;
    font-variant-numeric: tabular-nums;
  }
  .verdict > span {
    display: inline-flex;
    align-items: center;
    gap: 5px;
    font-weight: 500;
  }
  @container (width < 480px) {
    .tabs button {
      flex: 1 1 30%;
      justify-content: center;
    }
  }
  @container (width >= 960px) {
    /* A drawing is made to the panel's width, which a scroll bar must therefore not change. */
    .panel {
      scrollbar-gutter: stable;
    }
  }
  @media (forced-colors: active) {
    .open button {
      outline: 2px solid Highlight;
    }
  }
`;
