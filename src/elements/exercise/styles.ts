import { css } from "lit";

export const layoutStyles = css`
  :host {
    --right: var(--linkwork-right, light-dark(#17703a, #6fd690));
    --nearly: var(--linkwork-nearly, light-dark(#855d00, #f5d860));
    --inset: 16px;
    container-type: inline-size;
    font-size: 14px !important;
  }
  h2,
  h3,
  p,
  dl,
  dd {
    margin: 0;
  }
  h2 {
    font-size: 19px;
    line-height: 1.25;
  }
  [tabindex="-1"]:focus {
    outline: none;
  }
  .card {
    position: relative;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .symbol:has(> i) {
    font-family: "Cambria Math", "STIX Two Text", Cambria, "Times New Roman", serif;
    font-size: 17px;
    font-weight: 400;
    line-height: 1;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    font-size: 13px;
    white-space: nowrap;
  }
  button.primary {
    padding: 0 18px;
    border-color: var(--text);
    background: var(--text);
    color: var(--card);
    font-weight: 600;
  }
  button.link {
    height: auto;
    min-height: calc(var(--control) - 6px);
    padding: 0;
    border: none;
    background: none;
    text-decoration: underline;
    text-decoration-color: var(--guide);
    text-underline-offset: 3px;
  }
  button:is(:disabled, [aria-disabled="true"]) {
    opacity: 0.45;
    cursor: default;
  }
  .entry {
    display: flex;
    gap: 8px;
  }
  .entry input {
    flex: 1;
    width: 100%;
    min-width: 0;
  }
  ::placeholder {
    color: var(--quiet);
    font-size: 13px;
  }
  .refusal {
    margin-bottom: 12px;
    padding: 14px var(--inset);
    border-color: var(--wrong);
  }
  .welcome {
    display: grid;
    gap: 8px;
    max-width: 460px;
    margin-inline: auto;
    padding: 20px;
  }
  .welcome p {
    margin-bottom: 6px;
    color: var(--quiet);
  }
  .welcome label {
    font-weight: 600;
  }

  .layout {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
  }
  .question {
    display: flex;
    flex-direction: column;
  }
  .question > header {
    display: grid;
    gap: 6px;
    padding: 14px var(--inset) 8px;
  }
  .skip {
    justify-self: start;
  }
  .about,
  .whose,
  .notes {
    color: var(--quiet);
    font-size: 13px;
  }
  .task {
    white-space: pre-line;
  }
  .task b {
    font-weight: 550;
  }
  .whose {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 12px;
  }
  .still {
    position: relative;
    height: 260px;
  }
  .still svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  .space {
    display: grid;
    flex: 1 0 auto;
  }
  .space .still {
    height: auto;
    min-height: clamp(250px, 60cqw, 300px);
  }
  .tall .still {
    min-height: 350px;
  }
  .data {
    display: flex;
    flex-wrap: wrap;
    gap: 10px 32px;
    padding: 12px var(--inset);
    border-top: 1px solid var(--rule);
    font-variant-numeric: tabular-nums;
  }
  .data h3 {
    margin-bottom: 4px;
    color: var(--quiet);
    font-size: 12px;
    font-weight: 600;
  }
  .notes,
  .group:has(.givens) {
    width: 100%;
  }
  .sizes {
    display: flex;
    flex-wrap: wrap;
    gap: 6px calc(var(--inset) - 2px);
  }
  .sizes dt {
    color: var(--quiet);
    font-size: 12px;
  }
  .data dd {
    font-weight: 500;
  }
  .givens > div {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 12px;
    padding: 3px 0;
  }
  .givens dt {
    display: flex;
    align-items: baseline;
  }
  .givens .symbol {
    flex: 0 0 44px;
  }
  .givens dd {
    flex: none;
  }
  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 10px;
  }
  .switch {
    gap: 8px;
    padding: 0 4px;
    border: none;
    background: none;
  }
  .switch::after {
    content: "";
    width: 32px;
    height: 18px;
    border: 1px solid transparent;
    border-radius: 9px;
    background: radial-gradient(circle, var(--card) 6.5px, transparent 7px) left / 16px no-repeat
      var(--quiet);
  }
  .switch[aria-checked="true"]::after {
    background-color: var(--text);
    background-position: right;
  }
  @media (forced-colors: active) {
    button.primary {
      forced-color-adjust: none;
    }
    .switch::after {
      --card: Canvas;
      --quiet: GrayText;
      --text: Highlight;
      forced-color-adjust: none;
    }
  }

  @container (width >= 720px) {
    .layout {
      --inset: 22px;
    }
    .typed {
      grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
      align-items: start;
      gap: 16px;
      max-width: 1120px;
      margin-inline: auto;
    }
    .typed .question {
      position: sticky;
      top: 8px;
    }
  }

  /* The question and the answers join into one card, and the board stays in view beside it. */
  @container (width >= 940px) {
    button.link.skip {
      display: none;
    }
    .drawn {
      grid-template: "question board" 1fr "answers board" auto / clamp(380px, 33%, 500px) minmax(
          0,
          1fr
        );
      gap: 0 16px;
    }
    .drawn .question {
      grid-area: question;
      border-bottom: none;
      border-radius: 12px 12px 0 0;
    }
    .drawn .response {
      grid-area: answers;
      border-radius: 0 0 12px 12px;
    }
    linkwork-board {
      position: sticky;
      top: 8px;
      grid-area: board;
      align-self: start;
      min-height: var(--linkwork-board-height, 720px);
    }
  }

  @media print {
    footer,
    .tools,
    .help,
    .senses {
      display: none;
    }
  }
`;
