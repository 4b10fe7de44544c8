import { css, html, nothing, type TemplateResult } from "lit";
import { ICONS } from "../elements/icons";

/** Something to tell a person about a file, above their work. */
export interface Notice {
  readonly heading: string;
  readonly lines?: readonly string[];
  /** To be copied. */
  readonly link?: string;
  readonly refused?: boolean;
}

const linkView = (link: string): TemplateResult =>
  html`<input
    aria-label="Link"
    readonly
    .value=${link}
    @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
  />`;

export function noticeView(notice: Notice, dismiss: () => void): TemplateResult {
  const { heading, lines = [], link, refused } = notice;
  const items = lines.map((line) => html`<li>${line}</li>`);
  const list = html`<ul>
    ${items}
  </ul>`;
  return html`<div class="card notice ${refused ? "refused" : ""}">
    <div>
      <p>${heading}</p>
      ${items.length > 0 ? list : nothing} ${link === undefined ? nothing : linkView(link)}
    </div>
    <button class="dismiss" aria-label="Dismiss" @click=${dismiss}>${ICONS.close}</button>
  </div>`;
}

export const noticeStyles = css`
  .notice {
    display: flex;
    align-items: start;
    gap: 6px;
    max-height: 30dvh;
    margin-bottom: 10px;
    padding: 4px 4px 4px 16px;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
  .notice.refused {
    border-color: var(--wrong);
  }
  .notice > div {
    flex: 1;
    align-self: center;
    min-width: 0;
    padding: 6px 0;
  }
  .notice :is(p, ul) {
    margin: 0;
  }
  .notice ul {
    padding: 2px 0 0 18px;
  }
  .notice input {
    width: 100%;
    margin-top: 6px;
  }
  .notice .dismiss {
    display: grid;
    flex: none;
    place-content: center;
    width: var(--control);
    border-color: transparent;
  }
`;
