import { css } from "lit";

export const boardStyles = css`
  :host {
    display: grid;
    min-width: 0;
    container-type: inline-size;
  }
  @media (pointer: coarse) {
    :host {
      --control: 44px;
    }
  }
  .board {
    position: relative;
    display: grid;
    grid-template:
      "head" auto "prompt" auto "sheet" minmax(min(104cqw, 460px), 1fr)
      "foot" auto "card" auto / minmax(0, 1fr);
    min-height: 0;
  }
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 5px;
    min-width: var(--control);
    white-space: nowrap;
  }
  button.plain {
    padding: 0 6px;
    border-color: transparent;
    background: none;
  }
  @media (hover: hover) {
    button.plain:hover {
      border-color: transparent;
      background: var(--page);
    }
  }
  button.plain[aria-pressed="true"] {
    background: var(--text);
    color: var(--card);
  }
  button.plain[aria-disabled="true"] {
    background: none;
    color: var(--guide);
    cursor: default;
  }

  .head {
    display: flex;
    grid-area: head;
    flex-wrap: wrap-reverse;
    align-items: center;
    justify-content: flex-end;
    gap: 4px 8px;
    padding: 6px;
    border-bottom: 1px solid var(--rule);
  }
  .rack {
    flex: 1 1 540px;
    container: rack / inline-size;
  }
  .instruments {
    display: grid;
    grid-template-columns: repeat(5, auto);
  }
  .instruments button {
    flex-direction: column;
    gap: 1px;
    height: 46px;
    padding: 0 2px;
    font-size: 11px;
  }

  .sheet {
    position: relative;
    grid-area: sheet;
  }
  .paper,
  .paper > :not(.loupe) {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .paper {
    overflow: hidden;
    background: var(--card);
    cursor: crosshair;
    forced-color-adjust: none;
    outline-offset: -2px;
    touch-action: pan-x pan-y;
    -webkit-touch-callout: none;
    -webkit-user-select: none;
    user-select: none;
  }
  .paper > * {
    pointer-events: none;
  }
  .paper:has(> canvas:not([hidden])) {
    background: light-dark(var(--ground), #78818d);
  }
  .paper:focus-visible::after {
    position: absolute;
    inset: 0;
    border: 2px solid var(--link2);
    content: "";
  }
  .paper.gripped {
    touch-action: none;
  }
  .loupe {
    position: absolute;
    width: 112px;
    height: 112px;
    border-radius: 50%;
    background: var(--ground);
    box-shadow:
      0 0 0 2px white,
      0 2px 10px 2px rgb(0 0 0 / 0.45);
  }
  .remarks {
    position: absolute;
    inset: auto 8px 8px;
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    pointer-events: none;
  }
  .remarks p {
    margin: 0;
    padding: 3px 9px;
    border: 1px solid var(--rule);
    border-radius: 8px;
    background: var(--card);
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
  }
  .remarks .fault {
    border-color: var(--wrong);
    color: var(--wrong);
    font-weight: 500;
  }

  .foot {
    display: flex;
    grid-area: foot;
    align-items: center;
    padding: 2px 4px;
    border-top: 1px solid var(--rule);
  }
  .foot .scale {
    display: block;
    flex: 0 1 auto;
    overflow: hidden;
    padding: 0 6px;
    font-size: 12px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .gap {
    flex: 1;
  }
  .bar,
  .legend {
    display: none;
    align-items: center;
    gap: 7px;
    margin: 0 14px;
    color: var(--quiet);
    font-size: 12px;
    white-space: nowrap;
  }
  .bar svg {
    fill: currentColor;
    stroke: currentColor;
  }
  .legend i {
    width: 26px;
    margin-left: 10px;
    border-top: 2px solid var(--text);
  }
  .legend .true {
    width: 20px;
    margin-inline: 13px 3px;
    border-top: 1px dashed var(--text);
    background: var(--ground);
    box-shadow: 0 0 0 3px var(--ground);
  }
  .legend .pencil {
    border-top: 1px solid var(--quiet);
  }

  .card-place {
    grid-area: card;
  }
  ::slotted([slot="card"]) {
    margin: 0 8px 8px;
  }

  @container rack (width >= 540px) {
    .instruments {
      display: flex;
      flex-wrap: wrap;
    }
    .instruments button {
      min-width: 48px;
      padding: 0 5px;
    }
  }
  @container (width >= 540px) {
    .foot {
      padding: 6px 12px;
    }
    .bar {
      display: inline-flex;
    }
  }
  @container (width >= 760px) {
    .head {
      padding-inline: 12px;
    }
    .legend {
      display: inline-flex;
    }
    .card-place {
      z-index: 1;
      grid-area: sheet;
      place-self: start end;
      overflow: auto;
      width: min(392px, 46%);
      max-height: 100%;
      pointer-events: none;
    }
    ::slotted([slot="card"]) {
      margin: 20px 20px 8px 4px;
      pointer-events: auto;
    }
  }
  @container rack (width >= 712px) {
    .instruments button {
      flex-direction: row;
      gap: 4px;
      min-width: var(--control);
      height: max(36px, var(--control));
      margin: 5px 0;
      font-size: inherit;
    }
  }
  @container rack (712px <= width < 800px) {
    .instruments :is(.erase, .photo) span {
      position: absolute;
      overflow: hidden;
      width: 1px;
      clip-path: inset(50%);
    }
  }

  @media (forced-colors: active) {
    button.plain[aria-pressed="true"] {
      background: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
    button.plain[aria-disabled="true"] {
      color: GrayText;
    }
  }
  @media print {
    .head,
    .prompt,
    .remarks,
    .foot button:not(.scale) {
      display: none;
    }
  }
`;
