import { css } from "lit";

/** One card on a phone; two side by side where there is room. */
export const layoutStyles = css`
  :host {
    container-type: inline-size;
    width: 100%;
    font-size: 13px !important;
  }
  .layout {
    --gutter: 16px;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    min-height: 100%;
    overflow: clip;
    border: 1px solid var(--rule);
    border-radius: 12px;
    background: var(--card);
  }
  section {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
  }
  header {
    padding: 12px var(--gutter) 0;
  }
  h2 {
    margin: 0 0 2px;
    font-size: 16px;
    overflow-wrap: anywhere;
  }
  .drive {
    overflow: hidden;
    margin: 0;
    color: var(--quiet);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .figure {
    position: relative;
    flex: 1 0 auto;
  }
  .stage {
    height: var(--linkwork-height, clamp(260px, 82cqw, 440px));
  }
  .diagram {
    height: clamp(280px, 84cqw, 340px);
  }
  /* It keeps its width, by which the tables are laid out. */
  .diagram.overlaid {
    flex: none;
    height: 0;
    visibility: hidden;
  }
  .surface,
  .surface > * {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .surface {
    contain: strict;
    touch-action: pan-y pinch-zoom;
    user-select: none;
    -webkit-user-select: none;
  }
  .surface svg {
    font-variant-numeric: tabular-nums;
    pointer-events: none;
  }
  .surface text {
    white-space: pre;
  }
  .graspable {
    cursor: grab;
  }
  .graspable:active {
    cursor: grabbing;
  }
  .switches {
    display: flex;
    gap: 6px;
  }
  .switch {
    display: inline-flex;
    align-items: center;
    gap: 7px;
    padding: 0 4px;
    border: none;
    background: none;
    color: var(--quiet);
  }
  .switch::before {
    content: "";
    width: 26px;
    height: 15px;
    border-radius: 8px;
    background:
      radial-gradient(circle, var(--card) 5px, transparent 5.6px) left / 15px no-repeat,
      var(--guide);
    transition: background-position 0.12s;
  }
  .switch[aria-checked="true"] {
    color: var(--text);
  }
  .switch[aria-checked="true"]::before {
    background-color: var(--text);
    background-position: right;
  }
  .ruler {
    margin: 0 var(--gutter);
  }
  .restore {
    position: absolute;
    top: 8px;
    left: var(--gutter);
  }
  .diagram.overlaid + .tables > :first-child,
  .tables:first-child > :first-child {
    border-top-color: transparent;
  }
  .fit {
    position: absolute;
    right: var(--gutter);
    bottom: 4px;
    display: flex;
    align-items: center;
    gap: 8px;
    color: var(--quiet);
    font-size: 12px;
  }
  .fit .segmented {
    --control: 30px;
  }
  .notice {
    margin: 0;
    padding: 10px var(--gutter);
    border-top: 1px solid var(--rule);
    color: var(--quiet);
    overflow-wrap: anywhere;
  }
  .notice[role="alert"] {
    color: var(--wrong);
  }
  /* Laid over the figure, so that a slider does not move under the hand as it comes and goes. */
  .figure .notice {
    position: absolute;
    inset: auto 0 0;
    background: color-mix(in srgb, var(--wrong) 8%, var(--card));
  }
  .refusal {
    margin: 0;
    padding: 16px;
    border-color: var(--wrong);
    font-size: 14px;
    overflow-wrap: anywhere;
  }
  .refusal b {
    display: block;
    color: var(--wrong);
  }
  .fold {
    display: flex;
    align-items: center;
    padding-right: 12px;
  }
  .more {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 4px;
    height: 36px;
    padding: 0 var(--gutter);
    border: none;
    border-radius: 0;
    outline-offset: -3px;
    color: var(--quiet);
    font-weight: 400;
  }
  .more[aria-expanded="true"] svg {
    rotate: 180deg;
  }
  @container (width < 720px) {
    .tall .stage {
      height: var(--linkwork-height, clamp(300px, 98cqw, 440px));
    }
    .folded :is(.params, .switches, .transport .step, .pace) {
      display: none;
    }
    .switches {
      padding: 0 12px;
    }
    .wide {
      display: none;
    }
  }
  @container (width >= 720px) {
    .layout {
      --gutter: 22px;
      gap: 16px;
      height: 100%;
      border: none;
      background: none;
    }
    .layout.paired {
      grid-template-columns: minmax(0, 1fr) clamp(330px, 38%, 480px);
      grid-template-rows: minmax(0, 1fr);
    }
    section {
      overflow: hidden auto;
      border: 1px solid var(--rule);
      border-radius: 12px;
      background: var(--card);
      scrollbar-width: thin;
    }
    .stage {
      height: var(--linkwork-height, 380px);
    }
    .diagram {
      height: var(--polygon-height, 300px);
    }

    .narrow {
      display: none;
    }
    /* The card's foot is what stays put, so a note that comes and goes must not lie below a slider. */
    section > :is(.transport, .params) {
      order: 1;
    }
    header {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      column-gap: 8px;
    }
    h2 {
      flex-basis: 100%;
    }
    .drive {
      flex: 1 1 230px;
    }
    .switches {
      flex-wrap: wrap;
      gap: 0 4px;
      margin: -7px -4px;
    }
  }
  /* Zooming thickens every line and enlarges all the type at once. */
  .layout.presenting {
    --linkwork-height: 200px;
    --polygon-height: max(260px, 36vh);
    zoom: var(--projected);
    padding: 10px;
    border-radius: 0;
    background: var(--page);
  }

  :host(:fullscreen) {
    --projected: 1.25;
  }
  @media (width >= 1600px) {
    :host(:fullscreen) {
      --projected: 1.7;
    }
  }
`;
