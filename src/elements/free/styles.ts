import { css } from "lit";

/** What free running adds to the styles of a simulation. */
export const freeStyles = css`
  .badge {
    display: inline-block;
    margin-right: 4px;
    padding: 0 8px;
    border: 1px solid var(--link5);
    border-radius: 10px;
    background: color-mix(in srgb, var(--link5) 16%, var(--card));
    color: var(--text);
    font-size: 12px;
    font-weight: 600;
  }
  .free .tool {
    display: grid;
    flex: none;
    place-items: center;
    width: max(var(--control), 36px);
    padding: 0;
  }
  .push {
    display: flex;
    flex: 1 1 0;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-width: 0;
  }
  .push span {
    color: var(--quiet);
  }
  .push select {
    min-width: 0;
    max-width: 16em;
    text-overflow: ellipsis;
  }
  .figures thead th + th {
    width: 84px;
  }
  .aside {
    margin: 0 var(--gutter) 14px;
    color: var(--quiet);
  }
  @container (width < 480px) {
    .transport.free {
      gap: 6px;
    }
    .free .pace {
      margin-left: auto;
    }
    .push {
      justify-content: end;
      gap: 4px;
    }
    :not(.folded) > * > .free .push {
      flex-basis: 60%;
    }
  }
`;
