import { css } from "lit";

/** The strip keeps one height whatever it asks, so the sheet never moves under a finger. */
export const promptStyles = css`
  .prompt {
    display: grid;
    grid-area: prompt;
    grid-template: 30px calc(var(--control) + 10px) / minmax(0, 1fr);
    align-items: center;
    padding-top: 2px;
    border-bottom: 1px solid var(--rule);
    background: color-mix(in srgb, var(--page) 55%, var(--card));
  }
  .question {
    display: flex;
    align-items: center;
    padding-left: 12px;
    font-weight: 600;
    line-height: 1.15;
  }
  .question button.back {
    min-width: 44px;
    height: 30px;
    margin-left: -12px;
  }
  .answers,
  .choices,
  .field {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .answers {
    height: 100%;
    padding: 0 12px;
    overflow: auto hidden;
    scroll-padding: 40px;
    scrollbar-width: thin;
  }
  .answers button {
    padding: 0 10px;
  }
  .answers .vertex {
    font-size: 15px;
    font-style: italic;
    font-weight: 600;
  }
  .help {
    color: var(--quiet);
    font-size: 12px;
    line-height: 1.2;
  }
  .field {
    flex: none;
    color: var(--quiet);
  }
  .field:not(:first-child) {
    margin-left: 6px;
  }
  .field :is(input, select) {
    color: var(--text);
  }
  .field input {
    width: 92px;
  }
  .field:first-child input {
    width: 130px;
  }
  .field input::placeholder {
    color: var(--quiet);
  }
  .answers .go {
    padding: 0;
    color: var(--text);
  }
  .field:first-child .go,
  .field:focus-within .go {
    border-color: var(--text);
    background: var(--text);
    color: var(--card);
  }
  .answers .photo:not(:first-child) {
    margin-left: auto;
  }

  @container (width >= 640px) {
    .prompt {
      grid-template: calc(var(--control) + 18px) / auto minmax(0, 1fr);
      padding: 0;
    }
    .question {
      padding-left: 20px;
    }
    .question button.back {
      min-width: var(--control);
      height: var(--control);
      margin-left: -8px;
    }
  }
`;
