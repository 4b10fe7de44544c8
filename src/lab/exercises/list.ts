import { css, html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { ICONS } from "../../elements/icons";
import type { Exercise } from "../../grading/exercise";
import { capitalised, countOf } from "../../text/words";
import { writeAddress } from "../address";
import { preview } from "../preview";
import { ENTRIES, TOPICS, type Entry } from "./shelf";

const THUMBNAIL = { width: 138, height: 104 };

/** "1 diagram, 2 values". */
function loadOf({ draw, ask }: Exercise): string {
  const parts = [
    draw.length > 0 && countOf(draw.length, "diagram"),
    ask.length > 0 && countOf(ask.length, "value"),
  ];
  return capitalised(parts.filter(Boolean).join(", "));
}

function progressOf({ best }: Entry): TemplateResult | typeof nothing {
  if (best === 0) return nothing;
  return best >= 1
    ? html`<span class="done">${ICONS.tick}Done</span>`
    : html`<span class="best">Best ${Math.floor(100 * best)}%</span>`;
}

/** The bundled exercises by topic. */
export class ExerciseList {
  private readonly thumbnails = new Map<Entry, TemplateResult | undefined>();
  private timer: number | undefined;

  constructor(private readonly host: ReactiveControllerHost) {}

  view(): unknown {
    this.drawNext();
    return TOPICS.map(
      ({ title, entries }) =>
        html`<h2>${title}</h2>
          <ul>
            ${entries.map((entry) => this.tile(entry))}
          </ul>`,
    );
  }

  private tile(entry: Entry): TemplateResult {
    const { name, exercise } = entry;
    return html`<li>
      <a class="card tile" href=${writeAddress({ page: "exercises", held: name })}>
        <span class="thumbnail">${this.thumbnails.get(entry)}</span>
        <b>${exercise.title}</b>
        <span class="about">${exercise.description}</span>
        <span class="load">${loadOf(exercise)}${progressOf(entry)}</span>
      </a>
    </li>`;
  }

  /** One at a time, so that the list can be used at once. */
  private drawNext(): void {
    const next = ENTRIES.find((entry) => !this.thumbnails.has(entry));
    clearTimeout(this.timer);
    if (!next) return;
    this.timer = window.setTimeout(() => {
      const { mechanism } = next;
      this.thumbnails.set(next, mechanism && preview(mechanism, THUMBNAIL, "thumbnail"));
      this.host.requestUpdate();
    });
  }
}

export const listStyles = css`
  .list {
    max-width: 1240px;
    margin-inline: auto;
  }
  h2 {
    margin: 22px 8px 8px;
    font-size: 15px;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 360px), 1fr));
    gap: 10px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .tile {
    display: grid;
    grid-template: auto 1fr auto / clamp(88px, 26%, 112px) minmax(0, 1fr);
    gap: 3px 14px;
    height: 100%;
    padding: 12px 14px 12px 12px;
    color: inherit;
    text-decoration: none;
  }
  .tile:hover {
    border-color: var(--text);
  }
  .tile b {
    font-size: 14px;
    font-weight: 600;
  }
  .thumbnail {
    grid-row: 1 / -1;
    align-self: center;
    aspect-ratio: ${THUMBNAIL.width} / ${THUMBNAIL.height};
  }
  .about {
    color: var(--quiet);
  }
  .load {
    display: flex;
    justify-content: space-between;
    margin-top: 3px;
    font-size: 12px;
    font-weight: 500;
  }
  .done {
    display: flex;
    gap: 3px;
    color: light-dark(#17703a, #6fd690);
  }
  .done svg.icon {
    width: 14px;
    height: 16px;
    stroke-width: 2.4;
  }
`;
