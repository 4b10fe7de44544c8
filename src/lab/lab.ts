import { LitElement, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, query, state } from "lit/decorators.js";
import { BUNDLED_SCENES } from "../elements/bundled";
import { define } from "../elements/define";
import { LinkworkSim } from "../elements/sim/sim";
import { controls, theme } from "../elements/styles";
import { capitalised } from "../text/words";
import {
  readAddress,
  writeAddress,
  type Address,
  type SceneAddress,
  type ToolName,
} from "./address";
import { AddressBar } from "./address-bar";
import { Disclosure } from "./disclosure";
import "./gallery";
import { labStyles } from "./lab-styles";
import { navigation, navigationStyles } from "./navigation";
import { NO_ORIGIN, OwnFile, type Origin } from "./own-file";
import { TOOL_PAGES } from "./pages";
import { SceneActions, sceneActionStyles, viewIn } from "./scene-actions";

const namesFile = ({ text, scene, fault }: SceneAddress): boolean =>
  (text ?? scene ?? fault) !== undefined;

/** The whole lab: the gallery, one simulation, and the pages that work with them. */
export class LinkworkLab extends LitElement {
  static override styles = [theme, controls, labStyles, navigationStyles, sceneActionStyles];

  /** The file to open with, given in any of the ways that `<linkwork-sim>` takes. */
  @property() src: string | undefined;
  @property() scene: string | undefined;
  @property({ attribute: false }) source: string | undefined;

  /** It comes first, because it may put the address right. */
  private readonly bar: AddressBar = new AddressBar(this, {
    onScreen: () => this.onScreen,
    navigated: (address) => this.navigated(address),
  });

  @state() private address: Address = readAddress(location.hash) ?? { page: "scene" };
  /** The scene that is open, which stays so behind the other pages. */
  @state() private opened: SceneAddress =
    this.address.page === "scene" ? this.address : { page: "scene" };
  @state() private unfetched: readonly ToolName[] = [];
  @query("main") private main!: HTMLElement;

  private readonly sim = new LinkworkSim();
  private readonly menu = new Disclosure(this);
  private readonly own = new OwnFile(this, (text) => {
    if (!namesFile(this.opened)) this.sim.revise(text);
  });
  private readonly actions = new SceneActions(this, this.sim, () => !this.tool);
  /** The pages that have been opened, with what each holds. They keep what was typed. */
  private readonly visited = new Map<ToolName, string | undefined>();
  private lastShown: Address | undefined;

  constructor() {
    super();
    this.sim.addEventListener("linkwork-change", () => {
      if (!this.tool) this.bar.update();
    });
    for (const type of ["linkwork-ready", "linkwork-error"])
      this.sim.addEventListener(type, () => {
        this.requestUpdate();
      });
  }

  private navigated(address: Address): void {
    this.address = address;
    if (address.page === "scene") this.opened = address;
    this.main.scrollTo(0, 0);
    if (this.getBoundingClientRect().top < 0) this.scrollIntoView();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { sim, opened, shown } = this;
    if (shown !== this.lastShown) this.visit(shown);
    this.lastShown = shown;
    Object.assign(sim, this.origin);
    if (!changed.has("opened")) return;
    // The reader's units go with them from scene to scene, unless a link states others.
    const { at, set, show, tab, units = viewIn(sim).units } = opened;
    const paused = at !== undefined || matchMedia("(prefers-reduced-motion: reduce)").matches;
    Object.assign(sim, { at, set, show, tab, units, paused });
  }

  protected override render(): TemplateResult {
    const { page } = this.shown;
    return html`<div class="lab on-${this.tool ? "tool" : page}">
      <button
        class="skip"
        @click=${() => {
          this.main.focus();
        }}
      >
        Skip the links
      </button>
      ${navigation({ page, menu: this.menu, linkTo: (name) => this.linkTo(name) })}
      <nav class="gallery" aria-label="Mechanisms">
        <linkwork-gallery .current=${this.origin.scene}></linkwork-gallery>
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

  /** The address, unless that stands for the lab's own file and this has a page of its own. */
  private get shown(): Address {
    const { address } = this;
    return (address.page === "scene" && !namesFile(address) && this.own.page) || address;
  }

  private get tool(): ToolName | undefined {
    const { page } = this.shown;
    return page === "scene" || page === "gallery" ? undefined : page;
  }

  private get origin(): Origin {
    const { opened, own } = this;
    return namesFile(opened)
      ? { ...NO_ORIGIN, source: opened.text, scene: opened.scene }
      : own.origin;
  }

  private get heading(): string {
    if (this.tool) return TOOL_PAGES[this.tool].heading;
    if (this.opened.fault) return "This link cannot be opened";
    return this.sim.about?.title ?? this.own.served.name ?? "Mechanism";
  }

  private scenePage(): TemplateResult {
    const { opened, own, actions } = this;
    const { source, scene } = this.origin;
    const text =
      source ?? BUNDLED_SCENES.get(scene ?? "") ?? (namesFile(opened) ? undefined : own.text);
    const fault = opened.fault ? capitalised(opened.fault) : own.served.fault;
    return html`<div class="page scene" ?hidden=${this.tool !== undefined}>
      <h1>${this.heading}</h1>
      <p class="about" role=${fault ? "alert" : nothing}>${fault ?? this.sim.about?.description}</p>
      ${actions.view(text, scene)} ${this.sim}
    </div>`;
  }

  private visit(address: Address): void {
    if (address.page === "scene" || address.page === "gallery") return;
    const { page } = address;
    if (!this.visited.has(page))
      TOOL_PAGES[page].load().catch(() => (this.unfetched = [...this.unfetched, page]));
    this.visited.set(page, address.held);
  }

  private toolPage(name: ToolName): TemplateResult {
    const page = TOOL_PAGES[name];
    const hold = (held: string): void => {
      this.visited.set(name, held || undefined);
      this.requestUpdate();
      if (this.tool === name) this.bar.update();
    };
    const content = this.unfetched.includes(name)
      ? html`<p class="about" role="alert">
          This page could not be fetched. Check the connection, and load it again.
        </p>`
      : page.render(this.visited.get(name), hold);
    return html`<div
      class="page tool ${page.workbench ? "workbench" : "column"}"
      ?hidden=${this.tool !== name}
      @page-held=${({ detail }: CustomEvent<string>) => hold(detail)}
    >
      <h1 class=${page.titled ? "unseen" : nothing}>${page.heading}</h1>
      ${content}
    </div>`;
  }

  /** Another page is found as it was left. The link to this one leads to its start. */
  private linkTo(page: "scene" | ToolName): string {
    if (page !== "scene")
      return writeAddress({ page, held: page === this.tool ? undefined : this.visited.get(page) });
    const ownIsNoScene = !namesFile(this.opened) && this.own.page;
    return ownIsNoScene ? "#gallery" : writeAddress(this.sceneAddress);
  }

  /** The open scene with its present pose, params and view. */
  private get sceneAddress(): SceneAddress {
    const { sim, opened } = this;
    if (!sim.about) return opened;
    const view = viewIn(sim);
    // A link to a view names its scene, so that it outlives a change of the opening one.
    const chosen = Object.values(view).some((each) => each !== undefined);
    return { ...opened, ...view, scene: chosen ? this.origin.scene : opened.scene };
  }

  /** The lab's own file needs no address, nor does one that is still being read. */
  private get onScreen(): Address | undefined {
    const { address, tool } = this;
    if (tool === address.page) return { page: tool, held: this.visited.get(tool) };
    return !tool && address === this.opened && this.sim.about ? this.sceneAddress : undefined;
  }
}

define("linkwork-lab", LinkworkLab);

declare global {
  interface HTMLElementTagNameMap {
    "linkwork-lab": LinkworkLab;
  }
}
