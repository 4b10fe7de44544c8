import { css } from "lit";

export const answerStyles = css`
  .right {
    --tone: var(--right);
  }
  .nearly {
    --tone: var(--nearly);
  }
  .wrong {
    --tone: var(--wrong);
  }
  .blank {
    --tone: var(--quiet);
  }
  .swatch {
    flex: none;
    width: 20px;
    height: 10px;
  }
  .verdict {
    display: inline-flex;
    align-items: center;
    gap: 5px;
    color: var(--tone);
    font-size: 13px;
    font-weight: 500;
    text-align: left;
    vertical-align: middle;
    white-space: normal;
    overflow-wrap: normal;
  }
  .verdict svg.icon {
    width: 15px;
    stroke-width: 2.4;
  }

  .vertices {
    width: calc(100% - var(--inset));
    margin: 6px auto;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
    overflow-wrap: normal;
  }
  .vertices :is(th, td) {
    height: 30px;
    padding: 0 0 0 8px;
    font-weight: 400;
    text-align: right;
  }
  .vertices thead th {
    color: var(--quiet);
    font-size: 12px;
    font-weight: 600;
  }
  .vertices .unit {
    font-weight: 400;
  }
  .vertices th:first-child {
    padding-left: calc(var(--inset) / 2);
    border-radius: 8px 0 0 8px;
    text-align: left;
    white-space: nowrap;
  }
  .vertices :is(th, td):last-child {
    padding-right: calc(var(--inset) / 2);
    border-radius: 0 8px 8px 0;
  }
  .vertices var {
    display: inline-block;
    min-width: 22px;
    font-size: 16px;
  }
  .vertices tbody th span {
    margin-left: 7px;
    color: var(--quiet);
    font-size: 12px;
  }
  .vertices .true {
    color: var(--quiet);
  }
  .vertices .marked button {
    vertical-align: middle;
  }
  .vertices .marked {
    width: 36%;
    padding-left: 4%;
    text-align: left;
  }
  tr.wrong {
    background: color-mix(in srgb, var(--wrong) 8%, var(--card));
  }

  .fields {
    padding: 12px var(--inset) 2px;
  }
  .vertices + .fields {
    border-top: 1px solid var(--rule);
  }
  .folded {
    padding-block: 0;
  }
  details + details {
    border-top: 1px solid var(--rule);
  }
  summary {
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: 44px;
    font-weight: 600;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  details:not([open]) > summary svg {
    rotate: -90deg;
  }
  .field {
    padding-bottom: 8px;
  }
  .asked {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0 12px;
    margin-bottom: 4px;
  }
  .asked label {
    display: flex;
    align-items: baseline;
    gap: 8px;
    font-weight: 500;
  }
  .field:is(.right, .nearly, .wrong) .entry input {
    border-color: var(--tone);
  }
  .senses button {
    width: calc(var(--control) + 2px);
    padding: 0;
  }
  .senses svg.icon {
    width: 22px;
    height: 22px;
    stroke-width: 1.3;
  }
  .echo {
    min-height: 20px;
    padding-top: 3px;
    color: var(--quiet);
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
  /* Half a unit is no fault while it is being typed. */
  .field:not(:focus-within) .unread {
    color: var(--wrong);
  }
  .feedback {
    margin-top: 4px;
    padding: 8px 12px;
    border-radius: 8px;
    background: color-mix(in srgb, var(--tone) 8%, var(--card));
  }
  .help {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 16px;
    margin: 2px 0 6px;
    font-size: 13px;
  }
  .blank .echo {
    display: none;
  }

  footer {
    position: sticky;
    bottom: var(--linkwork-footer-offset, 0);
    padding: 10px var(--inset);
    border-top: 1px solid var(--rule);
    border-radius: 0 0 12px 12px;
    background: var(--card);
  }
  /* The footer must not cover what has the focus. */
  .response > :not(footer) :is(input, button, summary, .field),
  .response > .note {
    scroll-margin-bottom: 72px;
  }
  .score {
    flex: 1 0 auto;
    color: var(--quiet);
    font-size: 13px;
    text-align: right;
  }
  .score b {
    margin-left: 4px;
    color: var(--text);
    font-size: 16px;
    font-weight: 700;
  }
  @container (width < 460px) {
    footer .buttons {
      column-gap: 6px;
    }
    .ask-hint ~ * .spare {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      overflow: hidden;
    }
  }
  .receipt > * {
    display: block;
    width: 100%;
    margin-top: 8px;
    font-size: 13px;
  }
`;
