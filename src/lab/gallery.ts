import { LitElement, css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define } from "../elements/define";
import { ICONS } from "../elements/icons";
import { controls, theme } from "../elements/styles";
import { Mechanism } from "../mechanism/mechanism";
import { resolveScene } from "../scene/read";
import { writeAddress } from "./address";
import { EXHIBITS, TOPICS, type Exhibit } from "./catalogue";
import { freePreview } from "./free-preview";
import { preview } from "./preview";

const THUMBNAIL = { width: 138, height: 96 };

const thumbnailOf = ({ file }: Exhibit): TemplateResult =>
  file.data.free
    ? freePreview(file, THUMBNAIL)
    : preview(new Mechanism(resolveScene(file)), THUMBNAIL, "thumbnail");

/** The bundled scenes: a list beside the simulation, or tiles where it has the page to itself. */
export class Gallery extends LitElement {
  static override styles = [
    theme,
    controls,
    css`
      :host {
        container-type: inline-size;
      }
      .search {
        position: relative;
        display: block;
        margin: 0 4px;
      }
      .search svg {
        position: absolute;
        top: calc(50% - 9px);
        left: 9px;
        color: var(--quiet);
      }
      .search input[type="search"] {
        width: 100%;
        padding-left: 32px;
        border-color: var(--rule);
      }
      h2 {
        margin: 6px 0 0;
        color: var(--quiet);
        font-size: 12px;
      }
      h2 button {
        display: flex;
        align-items: center;
        justify-content: space-between;
        width: 100%;
        padding: 0 8px;
        border: none;
        outline-offset: -2px;
        background: none;
        font-weight: 600;
      }
      h2 [aria-expanded="false"] svg {
        rotate: -90deg;
      }
      ul {
        display: grid;
        margin: 0;
        padding: 0;
        list-style: none;
      }
      a {
        display: flex;
        align-items: center;
        gap: 10px;
        height: 100%;
        padding: 2px 4px;
        border: 1.5px solid transparent;
        border-radius: 10px;
        color: inherit;
        line-height: 1.25;
        text-decoration: none;
      }
      a:hover {
        background: var(--card);
      }
      a:focus-visible {
        outline-offset: -1px;
      }
      a[aria-current] {
        border-color: var(--text);
        background: var(--card);
        font-weight: 600;
      }
      .thumbnail {
        flex: none;
        width: 66px;
        aspect-ratio: ${THUMBNAIL.width} / ${THUMBNAIL.height};
        border-radius: 7px;
        background: var(--card);
      }
      p {
        margin: 16px 8px;
        color: var(--quiet);
      }
      @container (width > 280px) {
        ul {
          grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
          gap: 8px;
          margin: 0 4px;
        }
        h2 {
          font-size: 13px;
        }
        a {
          flex-direction: column;
          gap: 6px;
          padding: 10px;
          border-color: var(--rule);
          background: var(--card);
          text-align: center;
        }
        .thumbnail {
          width: 100%;
        }
      }
    `,
  ];

  /** The name of the scene that is open. */
  @property() current: string | undefined;
  @state() private search = "";

  private readonly thumbnails = new Map<Exhibit, TemplateResult>();
  private readonly folded = new Set(
    TOPICS.filter(({ folded }) => folded).map(({ topic }) => topic),
  );
  private listed: readonly Exhibit[] = [];
  private timer: number | undefined;

  constructor() {
    super();
    // On a phone it is hidden until asked for, and draws nothing until then.
    new ResizeObserver(() => {
      this.requestUpdate();
    }).observe(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // There may be thumbnails still to draw.
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.timer);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const opened = changed.has("current") && EXHIBITS.find(({ name }) => name === this.current);
    if (opened) this.folded.delete(opened.topic);
  }

  protected override render(): TemplateResult {
    const topics = TOPICS.map(({ topic, exhibits }) => ({
      topic,
      found: exhibits.filter((each) => each.matches(this.search)),
      open: this.search.trim() !== "" || !this.folded.has(topic),
    })).filter(({ found }) => found.length > 0);
    this.listed = topics.flatMap(({ found, open }) => (open ? found : []));
    return html`<label class="search">
        ${ICONS.search}
        <input
          type="search"
          placeholder="Search"
          aria-label="Search the mechanisms"
          @input=${(event: Event) => (this.search = (event.target as HTMLInputElement).value)}
        />
      </label>
      ${topics.map(
        ({ topic, found, open }) =>
          html`<h2>
              <button
                aria-expanded=${open}
                @click=${() => {
                  this.fold(topic, open);
                }}
              >
                ${topic} ${ICONS.chevron}
              </button>
            </h2>
            <ul ?hidden=${!open}>
              ${found.map((exhibit) => this.entry(exhibit))}
            </ul>`,
      )}
      ${topics.length === 0 ? html`<p role="status">No mechanism matches “${this.search}”. Try fewer words.</p>` : nothing}`;
  }

  /** Thumbnails are drawn one at a time, so that the open mechanism is never held up. */
  protected override updated(): void {
    const next = this.listed.find((exhibit) => !this.thumbnails.has(exhibit));
    clearTimeout(this.timer);
    if (!next || this.clientWidth === 0) return;
    this.timer = window.setTimeout(() => {
      this.thumbnails.set(next, thumbnailOf(next));
      this.requestUpdate();
    }, 15);
  }

  private fold(topic: string, folded: boolean): void {
    if (folded) this.folded.add(topic);
    else this.folded.delete(topic);
    this.requestUpdate();
  }

  private entry(exhibit: Exhibit): TemplateResult {
    const { name, caption } = exhibit;
    return html`<li>
      <a
        href=${writeAddress({ page: "scene", scene: name })}
        aria-current=${name === this.current ? "page" : nothing}
      >
        <span class="thumbnail">${this.thumbnails.get(exhibit)}</span>${caption}
      </a>
    </li>`;
  }
}

define("linkwork-gallery", Gallery);
