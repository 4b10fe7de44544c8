import { LitElement, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, query, state } from "lit/decorators.js";
import { BUNDLED_SCENES } from "../elements/bundled";
import { define } from "../elements/define";
import { ICONS } from "../elements/icons";
import { DEFAULT_SHOW } from "../elements/sim/show";
import { LinkworkSim } from "../elements/sim/sim";
import { childScriptText } from "../elements/source";
import { controls, theme } from "../elements/styles";
import {
  readAddress,
  writeAddress,
  type Address,
  type SceneAddress,
  type ToolName,
} from "./address";
import { OPENING_SCENE } from "./catalogue";
import "./gallery";
import { labStyles } from "./lab-styles";
import { LOGO } from "./logo";
import { TOOL_PAGES, toolLinks } from "./pages";
import { ServedFile } from "./served-file";

/** Browsers ration changes to the address, so it waits for the hand to rest. */
const ADDRESS_DELAY = 200;

/** The whole lab: the gallery, one simulation, and the pages for questions, problems and lab sheets. */
export class LinkworkLab extends LitElement {
  static override styles = [theme, controls, labStyles];

  /** The scene to open with, given in any of the ways that `<linkwork-sim>` takes. */
  @property() src: string | undefined;
  @property() scene: string | undefined;
  @property({ attribute: false }) source: string | undefined;

  @state() private address: Address = readAddress(location.hash) ?? { page: "scene" };
  /** The scene that is open, which stays so behind the gallery and the forms. */
  @state() private opened: SceneAddress =
    this.address.page === "scene" ? this.address : { page: "scene" };
  @state() private unfetched: readonly ToolName[] = [];
  @query("main") private main!: HTMLElement;

  private readonly sim = new LinkworkSim();
  private readonly served = new ServedFile(this, (text) => {
    if (this.opened.text === undefined && this.opened.scene === undefined) this.sim.revise(text);
  });
  /** The fragment as last read or written. Back changes it a little before saying so. */
  private hash = location.hash;
  private timer: number | undefined;
  /** The pages that have been opened, with what each holds. They keep what was typed. */
  private readonly visited = new Map<ToolName, string | undefined>();

  constructor() {
    super();
    this.sim.addEventListener("linkwork-change", () => {
      if (this.tool) return;
      // A running mechanism changes every frame, so this is a ration and not a wait for quiet.
      this.timer ??= window.setTimeout(() => {
        this.recordView();
      }, ADDRESS_DELAY);
    });
    for (const type of ["linkwork-ready", "linkwork-error"])
      this.sim.addEventListener(type, () => {
        this.requestUpdate();
      });
    // A link may be followed before the last change has reached the address.
    this.addEventListener(
      "click",
      () => {
        this.recordView();
      },
      { capture: true },
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("hashchange", this.navigated);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("hashchange", this.navigated);
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private readonly navigated = (): void => {
    this.hash = location.hash;
    clearTimeout(this.timer);
    this.timer = undefined;
    const address = readAddress(this.hash);
    if (!address) return;
    this.address = address;
    if (this.address.page === "scene") this.opened = this.address;
    this.main.scrollTo(0, 0);
    if (this.getBoundingClientRect().top < 0) this.scrollIntoView();
  };

  protected override willUpdate(changed: PropertyValues): void {
    const { sim, opened } = this;
    if (changed.has("address")) this.visit(this.address);
    Object.assign(sim, this.file);
    if (!changed.has("opened")) return;
    const { at, set, show, tab } = opened;
    const paused = at !== undefined || matchMedia("(prefers-reduced-motion: reduce)").matches;
    Object.assign(sim, { at, set, show, tab, paused });
  }

  protected override render(): TemplateResult {
    const { page } = this.address;
    return html`<div class="lab ${page === "gallery" ? "gallery" : ""}">
      <nav aria-label="Mechanisms">
        <button
          class="skip"
          @click=${() => {
            this.main.focus();
          }}
        >
          Skip the gallery
        </button>
        <a class="brand" href="#">${LOGO} Linkwork</a>
        <a
          class="action narrow"
          href="#gallery"
          aria-current=${page === "gallery" ? "page" : nothing}
          >${ICONS.grid} Gallery</a
        >
        ${toolLinks(page)}
        <linkwork-gallery .current=${this.tool ? undefined : this.file.scene}></linkwork-gallery>
      </nav>
      <main tabindex="-1">
        ${this.scenePage()} ${[...this.visited.keys()].map((name) => this.toolPage(name))}
      </main>
    </div>`;
  }

  protected override updated(): void {
    // Only a page that is nothing but the lab lends it its title.
    if (this.parentElement?.childElementCount === 1) document.title = `${this.heading} · Linkwork`;
  }

  /** The open scene's file: the address's, else the served one, else this element's own. */
  private get file(): { source?: string; src?: string; scene?: string } {
    const { text, scene } = this.opened;
    const none = { source: undefined, src: undefined, scene: undefined };
    if (text !== undefined || scene !== undefined) return { ...none, source: text, scene };
    if (this.served.name !== undefined)
      return {
        ...none,
        source: this.served.text,
        src: this.served.text === undefined ? undefined : this.served.name,
      };
    const source = this.source ?? childScriptText(this);
    return source === undefined && !this.src
      ? { ...none, scene: this.scene ?? OPENING_SCENE }
      : { ...none, source, src: this.src };
  }

  private get heading(): string {
    if (this.tool) return TOOL_PAGES[this.tool].heading;
    return this.sim.about?.title ?? this.served.name ?? "Mechanism";
  }

  private scenePage(): TemplateResult {
    const description = this.served.fault ?? this.sim.about?.description;
    const text = this.file.source ?? BUNDLED_SCENES.get(this.file.scene ?? "");
    return html`<div class="page scene" ?hidden=${this.tool !== undefined}>
      <h1>${this.heading}</h1>
      <p class="about">${description}</p>
      ${
        text === undefined
          ? nothing
          : html`<a
              class="action save"
              download="${this.file.scene ?? "scene"}.yaml"
              href="data:text/yaml;charset=utf-8,${encodeURIComponent(text)}"
              >Save scene</a
            >`
      }
      ${this.sim}
    </div>`;
  }

  private get tool(): ToolName | undefined {
    const { page } = this.address;
    return page === "scene" || page === "gallery" ? undefined : page;
  }

  private visit(address: Address): void {
    if (address.page === "scene" || address.page === "gallery") return;
    const { page } = address;
    if (!this.visited.has(page))
      TOOL_PAGES[page].load().catch(() => (this.unfetched = [...this.unfetched, page]));
    this.visited.set(page, address.held);
  }

  private toolPage(name: ToolName): TemplateResult {
    const hold = (held: string): void => {
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => {
        this.timer = undefined;
        if (this.tool === name) this.replaceAddress({ page: name, held });
      }, ADDRESS_DELAY);
    };
    return html`<div class="page tool" ?hidden=${this.tool !== name}>
      <h1>${TOOL_PAGES[name].heading}</h1>
      ${this.unfetched.includes(name) ? html`<p class="about" role="alert">This page could not be fetched. Check the connection, and load it again.</p>` : TOOL_PAGES[name].render(this.visited.get(name), hold)}
    </div>`;
  }

  private replaceAddress(address: Address): void {
    const hash = writeAddress(address);
    if (hash !== (location.hash || "#")) history.replaceState(history.state, "", hash);
    this.hash = location.hash;
  }

  /** Writes the pose, params and view into the address, in place of its last entry. */
  private recordView(): void {
    const { sim, opened } = this;
    if (this.tool) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.address !== opened || location.hash !== this.hash || !sim.about) return;
    const view = {
      at: sim.paused ? sim.currentAt : undefined,
      set: sim.set,
      show: sim.show === DEFAULT_SHOW ? undefined : sim.show,
      tab: sim.tab === "velocity" ? undefined : sim.tab,
    };
    // A link to a view names its scene, so that it outlives a change of the opening one.
    const chosen = Object.values(view).some((each) => each !== undefined);
    const scene = chosen ? this.file.scene : opened.scene;
    this.replaceAddress({ ...opened, ...view, scene });
  }
}

define("linkwork-lab", LinkworkLab);

declare global {
  interface HTMLElementTagNameMap {
    "linkwork-lab": LinkworkLab;
  }
}
