import { css } from "lit";

export const labStyles = css`
  :host {
    container-type: inline-size;
    background: var(--page);
  }
  .lab {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    min-height: 100dvh;
  }
  .skip {
    position: absolute;
    z-index: 1;
    inset: 7px auto auto 8px;
  }
  .skip:not(:focus) {
    clip-path: inset(50%);
  }
  .action {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control);
    padding: 0 10px;
    border: 1px solid var(--rule);
    border-radius: 8px;
    background: var(--card);
    color: inherit;
    font-weight: 500;
    text-decoration: none;
    white-space: nowrap;
  }
  .action:is(:hover, [aria-current], [aria-expanded="true"]) {
    border-color: var(--text);
  }
  .gallery {
    padding: 12px 8px 24px;
  }
  .on-tool .gallery {
    display: none;
  }
  main,
  .page {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  main {
    position: relative;
    padding: 0 8px 16px;
    outline: none;
  }
  .page {
    flex: 1;
  }
  h1 {
    margin: 12px 8px 10px;
    font-size: 17px;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  h1.unseen {
    position: absolute;
    clip-path: inset(50%);
  }
  .about {
    margin: 0 8px 12px;
    color: var(--quiet);
    font-size: 14px;
    overflow-wrap: anywhere;
  }
  linkwork-sim::part(title) {
    display: none;
  }

  @container (width < 1000px) {
    .skip,
    .on-scene .gallery,
    .on-gallery main {
      display: none;
    }
    .scene .about:not([role]) {
      order: 1;
      margin-top: 14px;
    }
  }

  @container (width >= 1000px) {
    .lab {
      grid-template: auto minmax(0, 1fr) / 220px minmax(0, 1fr);
      height: max(100dvh, 640px);
    }
    .gallery {
      position: relative;
      overflow-y: auto;
      padding: 14px 6px 24px 12px;
      scrollbar-width: thin;
      scrollbar-color: var(--rule) transparent;
    }
    main {
      overflow-y: auto;
      padding: 0 20px 16px 8px;
    }
    .on-tool main {
      grid-column: 1 / -1;
      padding-left: 20px;
    }
    h1 {
      margin: 16px 0 14px;
      font-size: 22px;
    }
    .about {
      margin: 0 0 12px;
    }
    .column {
      width: min(100%, 1240px);
      margin-inline: auto;
    }
    .workbench {
      padding-top: 16px;
    }
    /* The bar above names it. */
    .workbench > h1 {
      position: absolute;
      margin: 0;
      clip-path: inset(50%);
    }
    .workbench > :last-child {
      flex: 1;
      min-height: 0;
    }
    .scene {
      display: grid;
      grid-template:
        "title actions" auto "about about" auto "notice notice" auto "sim sim" minmax(0, 1fr) /
        minmax(0, 1fr) auto;
      column-gap: 24px;
    }
    .scene h1 {
      align-self: center;
      margin: 14px 0 4px;
    }
    .scene .about {
      grid-area: about;
    }
    linkwork-sim {
      --linkwork-height: 240px;
      --polygon-height: clamp(300px, 40dvh, 520px);
      grid-area: sim;
    }
  }

  @media print {
    :host {
      background: none;
    }
    nav,
    .skip,
    .actions,
    .tool > h1 {
      display: none !important;
    }
    .lab,
    main,
    .page {
      display: block;
      overflow: visible;
      height: auto !important;
      min-height: 0;
    }
    main,
    .page {
      overflow: visible !important;
      padding: 0 !important;
    }
  }
`;
