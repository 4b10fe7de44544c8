import { css, html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { strong, widthOfText } from "../../figure/text";
import { largest } from "../../math/numbers";
import { ICONS } from "../icons";

const GAP = 14;
const CHEVRON = 18;

interface Tab {
  readonly name: string;
  /** Its caption. */
  readonly tab: string;
}

export interface Tabs {
  readonly tabs: readonly Tab[];
  readonly current: Tab;
  /** The pixels that the row has for them. */
  readonly room: number;
  readonly choose: (name: string) => void;
}

const widthOf = ({ tab }: Tab): number =>
  0.9 * widthOfText({ runs: [strong(tab)], size: 13 }) + GAP;

/** As many tabs as fit, and a menu of the rest. */
export function tabRow({ tabs, current, room, choose }: Tabs): TemplateResult {
  const widthOfFirst = (count: number): number =>
    tabs.slice(0, count).reduce((sum, tab) => sum + widthOf(tab), 0);
  // The menu is as wide as its longest name, so that choosing from it moves no tab.
  const menuAfter = (count: number): number =>
    largest(tabs.slice(count).map((tab) => widthOf(tab) + CHEVRON));
  let count = tabs.length;
  while (count > 1 && widthOfFirst(count) + menuAfter(count) - GAP > room) count--;
  const rest = tabs.slice(count);
  const buttons = tabs.slice(0, count).map(
    (tab) =>
      html`<button
        class="tab"
        aria-pressed=${tab === current}
        @click=${() => {
          choose(tab.name);
        }}
      >
        ${tab.tab}
      </button>`,
  );
  if (rest.length === 0) return html`${buttons}`;
  const chosen = rest.includes(current);
  return html`${buttons}
    <span class="tab menu" ?data-current=${chosen}>
      <span aria-hidden="true">${chosen ? current.tab : "More"}</span>${ICONS.chevron}
      <select
        aria-label="More views"
        @change=${(event: Event) => {
          choose((event.target as HTMLSelectElement).value);
        }}
      >
        ${chosen ? nothing : html`<option hidden .selected=${live(true)}>More</option>`}
        ${rest.map((tab) => html`<option value=${tab.name} .selected=${live(tab === current)}>${tab.tab}</option>`)}
      </select>
    </span>`;
}

export const tabStyles = css`
  .tabs {
    display: flex;
    flex: none;
    align-items: center;
    gap: ${GAP}px;
    padding: 0 var(--gutter);
    border-block: 1px solid var(--rule);
    white-space: nowrap;
  }
  .tabs .tab {
    height: 44px;
    padding: 0;
    border: none;
    border-radius: 0;
    background: none;
    color: var(--quiet);
    font-weight: 500;
  }
  .tabs .tab:is([aria-pressed="true"], [data-current]) {
    box-shadow: inset 0 -2px var(--text);
    color: var(--text);
    font-weight: 600;
  }
  .menu {
    position: relative;
    display: flex;
    align-items: center;
  }
  .menu select {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
  }
  .menu:has(:focus-visible) {
    outline: 2px solid var(--link2);
  }

  .subjects {
    display: flex;
    flex: none;
    overflow-x: auto;
    padding: 8px var(--gutter) 0;
    white-space: nowrap;
  }
  @container (width >= 720px) {
    .tabs {
      border-top: none;
    }
  }
`;
