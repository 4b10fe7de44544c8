import { css } from "lit";

/** From this width in pixels, the pictures stand beside the form. */
export const WIDE = 720;

export const layoutStyles = css`
  :host {
    --control: 40px;
    --inset: 16px;
    container-type: inline-size;
  }
  .columns {
    display: flex;
    flex-direction: column;
    gap: 12px;
    margin-top: 12px;
  }
  /* Over the form and pinned there, the pictures stay in sight when the keyboard is up. */
  .picker {
    position: sticky;
    top: 6px;
    z-index: 1;
    order: -1;
    box-shadow: 0 0 0 6px var(--page);
  }
  form :is(input, select, button, summary) {
    scroll-margin-block: 240px 56px;
  }
  footer {
    padding: 12px var(--inset);
    border-top: 1px solid var(--rule);
  }
  /* A phone on its side has no room to spare. */
  @media (max-height: 480px) and (orientation: landscape) {
    .picker {
      position: relative;
      top: 0;
    }
  }
  @container (min-width: ${WIDE}px) {
    .columns {
      --inset: 24px;
      display: grid;
      grid-template-columns: clamp(360px, 40%, 460px) minmax(0, 1fr);
      gap: 16px;
      align-items: start;
      margin-top: 16px;
    }
    .picker {
      top: 16px;
      order: 0;
    }
    form :is(input, select, button, summary) {
      scroll-margin-top: 56px;
    }
  }
`;
