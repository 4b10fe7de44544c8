import { css } from "lit";

export const labStyles = css`
  :host {
    container-type: inline-size;
    background: var(--page);
  }
  .lab {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    min-height: 100dvh;
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 6px;
    padding: 8px 8px 0;
  }
  .skip {
    position: absolute;
  }
  .skip:not(:focus) {
    clip-path: inset(50%);
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 8px;
    margin-right: auto;
    padding: 4px;
    color: inherit;
    font-size: 17px;
    font-weight: 700;
    text-decoration: none;
  }
  .brand svg {
    width: 30px;
    height: 26px;
  }
  .action {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 7px;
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
  .action:hover,
  .action[aria-current] {
    border-color: var(--text);
  }
  linkwork-gallery {
    flex-basis: 100%;
    padding: 12px 0 24px;
  }
  main,
  .page {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  main {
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
    .wide,
    .skip,
    .lab:not(.gallery) :is(linkwork-gallery, .further),
    .gallery main {
      display: none;
    }
    .further {
      flex: 1 0 40%;
      justify-content: center;
      margin-top: 8px;
    }
    .scene .about {
      order: 1;
      margin-top: 14px;
    }
    .save {
      order: 2;
      align-self: start;
      margin: 0 8px;
    }
  }
  @container (width < 400px) {
    nav .action svg {
      display: none;
    }
  }

  @container (width >= 1000px) {
    .narrow {
      display: none;
    }
    .lab {
      grid-template-columns: 220px minmax(0, 1fr);
      grid-template-rows: minmax(0, 1fr);
      height: max(100dvh, 640px);
    }
    nav {
      display: block;
      overflow-y: auto;
      padding: 18px 6px 0 12px;
      scrollbar-width: thin;
      scrollbar-color: var(--rule) transparent;
    }
    nav .action {
      display: flex;
      margin: 6px 4px 0;
      padding: 0 8px;
    }
    .brand {
      margin-bottom: 10px;
    }
    nav .action.narrow {
      display: none;
    }
    linkwork-gallery {
      padding-top: 8px;
    }
    main {
      overflow-y: auto;
      padding: 0 20px 16px 8px;
    }
    h1 {
      margin: 16px 0 2px;
      font-size: 22px;
    }
    .about {
      margin: 0 0 14px;
    }
    .tool h1 {
      margin-bottom: 14px;
    }
    .scene {
      display: grid;
      grid-template:
        "title save" auto "about save" auto "sim sim" minmax(0, 1fr) / minmax(0, 1fr)
        auto;
      column-gap: 32px;
    }
    .scene .about {
      grid-area: about;
    }
    .save {
      grid-area: save;
      align-self: start;
      margin-top: 20px;
    }
    linkwork-sim {
      --linkwork-height: 240px;
      --polygon-height: clamp(300px, 42dvh, 520px);
      grid-area: sim;
    }
  }

  @media print {
    :host {
      background: none;
    }
    nav,
    .save,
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
    main {
      overflow: visible !important;
      padding: 0;
    }
  }
`;
