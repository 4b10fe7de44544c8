import { css } from "lit";

export const exportStyles = css`
  .preview {
    height: clamp(160px, min(36dvh, 50vw), 320px);
    padding: 6px;
    border: 1px solid var(--rule);
    border-radius: 8px;
    background: white;
    forced-color-adjust: none;
  }
  .preview > svg {
    display: block;
    width: 100%;
    height: 100%;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: none;
  }
  .ticks {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 185px), 1fr));
    column-gap: 8px;
  }
  .tick {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: calc(var(--control) - 4px);
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  .tick input {
    flex: none;
    width: 16px;
    height: 16px;
    margin: 0;
    accent-color: var(--text);
  }
  .count {
    flex: 1 1 260px;
  }
  .quantities {
    display: grid;
    gap: 10px;
    max-height: clamp(160px, 36dvh, 320px);

    padding: 10px 12px;
    overflow-y: auto;
    border: 1px solid var(--rule);
    border-radius: 8px;
  }
  .quantities .ticks {
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 260px), 1fr));
  }
  .quantities legend {
    color: inherit;
    font-size: inherit;
    font-weight: 600;
  }
  .field.long {
    flex-basis: 140px;
  }
  progress {
    flex: 1;
    accent-color: var(--link2);
  }
  @media (pointer: coarse) {
    .tick {
      min-height: 44px;
    }
  }
`;
