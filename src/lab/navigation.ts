import { css, html, nothing, type TemplateResult } from "lit";
import { ICONS } from "../elements/icons";
import type { Address, ToolName } from "./address";
import type { Disclosure } from "./disclosure";
import { LOGO } from "./logo";
import { TOOL_PAGES } from "./pages";

const FOR_EVERYONE = ["question", "problems", "exercises", "experiments", "editor"] as const;
const FOR_LECTURERS = ["setter", "marking"] as const;

interface Navigation {
  readonly page: Address["page"];
  readonly menu: Disclosure;
  /** The fragment that leads back to a page as it was left. */
  readonly linkTo: (page: "scene" | ToolName) => string;
}

/** The bar at the top. Where its links do not fit, they fold into a menu that says what each is. */
export function navigation({ page, menu, linkTo }: Navigation): TemplateResult {
  const current = (...pages: string[]): "page" | typeof nothing =>
    pages.includes(page) ? "page" : nothing;
  const item = (name: ToolName): TemplateResult => {
    const { icon, link, hint } = TOOL_PAGES[name];
    return html`<li>
      <a href=${linkTo(name)} title=${hint} aria-current=${current(name)}>
        ${icon}<span>${link}</span><small aria-hidden="true">${hint}</small>
      </a>
    </li>`;
  };
  return html`<nav class="bar" aria-label="Linkwork">
    <a class="brand" href="#">${LOGO} Linkwork</a>
    <a class="action narrow" href="#gallery" aria-current=${current("gallery")}>
      ${ICONS.grid} Gallery
    </a>
    <button class="action narrow" aria-expanded=${menu.open} @click=${menu.toggle}>
      ${menu.open ? ICONS.close : ICONS.menu} Menu
    </button>
    <div class="pages">
      <ul>
        <li class="wide">
          <a href=${linkTo("scene")} aria-current=${current("scene", "gallery")}>
            ${ICONS.grid}<span>Mechanisms</span>
          </a>
        </li>
        ${FOR_EVERYONE.map(item)}
      </ul>
      <span id="lecturers">For lecturers</span>
      <ul aria-labelledby="lecturers">
        ${FOR_LECTURERS.map(item)}
      </ul>
    </div>
  </nav>`;
}

export const navigationStyles = css`
  .bar {
    display: flex;
    align-items: center;
    gap: 0 6px;
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 8px;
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
  .pages ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .pages a {
    align-items: center;
    border-radius: 8px;
    outline-offset: -2px;
    color: inherit;
    font-weight: 500;
    text-decoration: none;
  }
  #lecturers,
  .pages small {
    color: var(--quiet);
    font-size: 12px;
    font-weight: 400;
  }

  @container (width < 1000px) {
    .bar {
      flex-wrap: wrap;
      padding: 8px 8px 0;
    }
    .brand {
      margin-right: auto;
    }
    .wide,
    [aria-expanded="false"] + .pages {
      display: none;
    }
    .pages {
      flex-basis: 100%;
      margin-top: 8px;
      padding: 6px;
      border: 1px solid var(--rule);
      border-radius: 12px;
      background: var(--card);
    }
    .pages ul {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(100%, 290px), 1fr));
    }
    .pages a {
      display: grid;
      grid-template-columns: auto 1fr;
      gap: 0 14px;
      padding: 7px 12px;
      font-size: 14px;
    }
    .pages a svg {
      grid-row: span 2;
    }
    .pages a:is(:hover, [aria-current]) {
      background: var(--page);
    }
    .pages [aria-current] span {
      font-weight: 700;
    }
    #lecturers {
      display: block;
      margin: 6px 12px 2px;
      padding-top: 10px;
      border-top: 1px solid var(--rule);
    }
  }
  @container (width < 350px) {
    .bar > .action svg {
      display: none;
    }
  }

  @container (width >= 1000px) {
    .bar {
      grid-column: 1 / -1;
      padding: 0 12px;
      border-bottom: 1px solid var(--rule);
    }
    .bar > .narrow,
    .pages small {
      display: none;
    }
    .pages,
    .pages :is(ul, a) {
      display: flex;
      align-items: center;
      white-space: nowrap;
    }
    .pages {
      flex: 1;
    }
    .pages ul {
      flex-wrap: wrap;
    }
    .pages a {
      position: relative;
      gap: 6px;
      height: 46px;
      padding: 0 8px;
      color: var(--quiet);
    }
    .pages a:is(:hover, [aria-current]) {
      color: var(--text);
    }
    .pages [aria-current]::after {
      position: absolute;
      inset: auto 8px -1px;
      border-bottom: 2px solid;
      content: "";
    }
    #lecturers {
      margin-left: auto;
      padding: 0 6px 0 12px;
    }
    #lecturers + ul {
      flex: none;
      background: linear-gradient(var(--guide) 0 0) left / 1px 18px no-repeat;
      margin-left: 6px;
      padding-left: 4px;
    }
  }
  @container (1000px <= width < 1340px) {
    .pages svg {
      display: none;
    }
  }
  @container (1000px <= width < 1130px) {
    .pages a {
      padding: 0 6px;
    }
    #lecturers {
      width: 0;
      padding: 0;
      overflow: hidden;
    }
  }
  @container (width >= 1400px) {
    .brand {
      width: 190px;
    }
    .pages ul {
      gap: 4px;
    }
  }
`;
