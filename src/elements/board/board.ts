import { LitElement, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, query } from "lit/decorators.js";
import type { PolygonKind } from "../../analysis/polygon";
import { Brief, type Linkage } from "../../figure/board/brief";
import type { Work } from "../../figure/board/draw/sheet";
import { Session } from "../../figure/board/session";
import { BLANK, diagramOf, type Sketch } from "../../figure/board/sketch";
import { askScale } from "../../figure/board/tools/setup";
import type { DrawnDiagram } from "../../grading/answer";
import type { Marking } from "../../grading/item";
import { define } from "../define";
import { controls, theme } from "../styles";
import { contentsView, remarkView } from "./account";
import { footerView, toolsView, type Action } from "./bars";
import { Hands } from "./hands";
import { ZOOM_STEP, commandOf } from "./keys";
import { Prompt } from "./prompt";
import { promptStyles } from "./prompt-styles";
import { boardStyles } from "./styles";
import { SheetSurface } from "./surface";

export type SketchChanged = CustomEvent<{ sketch: Sketch; diagram: DrawnDiagram }>;

/**
 * A drawing board for one velocity or acceleration diagram.
 *
 * @fires sketch-changed - The student changed the drawing. `detail` is `{ sketch, diagram }`.
 * @fires body-chosen - A link became the set square's reference, or ceased to. `detail` is `{ body }`.
 * @slot tools - Controls at the end of the toolbar.
 * @slot card - A note that lies on the sheet, or under it where the sheet is narrow.
 */
export class LinkworkBoard extends LitElement {
  static override styles = [theme, controls, boardStyles, promptStyles];

  @property({ attribute: false }) question: { linkage?: Linkage | undefined } | undefined;
  @property() kind: PolygonKind = "velocity";
  @property({ attribute: false }) sketch: Sketch | undefined;
  @property({ attribute: false }) marking: Marking | undefined;
  @property({ attribute: false }) showTrue = false;
  /** An index into the construction's steps. */
  @property({ attribute: false }) hintStep: number | undefined;
  @property({ type: Boolean }) readonly = false;

  @query(".card-place") private readonly cardPlace!: HTMLElement | null;

  /** Each diagram keeps its own history and photograph while the other is in front. */
  private readonly sessions = new Map<PolygonKind, Session>();
  private linkage: Linkage | undefined;
  private body: number | undefined;
  private shownZoom = 0;

  private readonly surface = new SheetSurface();
  private readonly hands = new Hands(this, this.surface, {
    session: () => (this.readonly ? undefined : this.session),
    change: (edit) => this.change(edit),
  });
  private readonly prompt = new Prompt({
    take: (choose) => this.change((session) => session.take(choose)),
    consider: (choice, attention) => this.hands.consider(choice, attention),
    goBack: () => this.act("back"),
    choosePhoto: () => this.hands.choosePhoto(),
  });
  private readonly resizes = new ResizeObserver(() => this.requestUpdate());

  private get session(): Session | undefined {
    return this.sessions.get(this.kind);
  }

  /** Lays the set square against a link or a slider's guide, by its index in the chain. */
  chooseBody(body: number): void {
    this.change((session) => session.chooseBody(body));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this.surface.element);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const linkage = this.question?.linkage;
    if (linkage?.construction !== this.linkage?.construction) this.sessions.clear();
    this.linkage = linkage;
    if (!linkage) return;
    const session = this.session ?? new Session(new Brief(linkage, this.kind));
    this.sessions.set(this.kind, session);
    if (this.hasUpdated && changed.has("kind") && !changed.has("sketch"))
      this.sketch = session.sheet.sketch;
    if (session.load(this.sketch ?? BLANK)) this.surface.forget();
    if (changed.has("marking") && !changed.get("marking") && this.marking) session.settle();
    this.hands.follow(session);
  }

  protected override render(): unknown {
    const { session, readonly, hands } = this;
    if (!session) return nothing;
    const work = this.workOf(session);
    const act = (action: Action): void => this.act(action);
    this.shownZoom = this.surface.camera.viewport.scale;
    return html`<div class="board card" @keydown=${this.press}>
      <div class="head">
        ${readonly ? nothing : toolsView(session, act)}<slot name="tools"></slot>
      </div>
      ${readonly ? nothing : this.prompt.view(session)} ${this.sheetView(session)}
      ${work ? contentsView(work) : nothing}
      ${footerView({ session, work, readonly, pixelsPerCentimetre: this.shownZoom }, act)}
      <div class="card-place">
        <slot name="card" @slotchange=${() => this.requestUpdate()}></slot>
      </div>
      ${hands.picker}
    </div>`;
  }

  protected override updated(): void {
    const { session, surface, hands, cardPlace } = this;
    if (!session || !cardPlace) return;
    const picture = session.ask.picture ?? session.sheet.picture;
    const { offsetWidth: width, offsetHeight: height } = cardPlace;
    const onSheet = height > 0 && width < 0.7 * this.offsetWidth;
    const sight = { work: this.workOf(session), picture, ...hands.sight() };
    surface.show(sight, onSheet ? { width, height } : { width: 0, height: 0 });
    surface.element.classList.toggle("gripped", surface.camera.steered || hands.aiming);
    hands.restoreFocus();
    const { body } = session.ask;
    if (body !== this.body) this.tell("body-chosen", { body });
    this.body = body;
    // The scale bar is drawn for a view that may only now have been framed.
    if (surface.camera.viewport.scale !== this.shownZoom)
      queueMicrotask(() => this.requestUpdate());
  }

  private workOf({ brief, sheet, ask }: Session): Work | undefined {
    if (ask.picture) return undefined;
    const { marking, showTrue, hintStep, readonly } = this;
    const hint = hintStep === undefined ? undefined : brief.construction.steps.at(hintStep);
    return { brief, sketch: sheet.sketch, marking, showTrue, hint, working: !readonly && !marking };
  }

  private sheetView(session: Session): TemplateResult {
    const { choice, attention } = this.hands.pointer;
    const told = attention === "cursor" || attention === "typing";
    return html`<div class="sheet">
      ${this.surface.element} ${this.readonly ? nothing : remarkView(session, choice, told)}
    </div>`;
  }

  private press(event: KeyboardEvent): void {
    const target = event.target as Element;
    // What is slotted in belongs to the page.
    if (target.getRootNode() !== this.renderRoot || event.defaultPrevented) return;
    const command = commandOf(event, target.matches("input, select"));
    if (!command || (command === "back" && !this.session?.canGoBack)) return;
    event.preventDefault();
    event.stopPropagation();
    this.act(command);
  }

  private act(action: Action): void {
    const { surface } = this;
    if (action === "fit") surface.fit(false);
    else if (action === "closer") surface.camera.zoom(ZOOM_STEP);
    else if (action === "farther") surface.camera.zoom(1 / ZOOM_STEP);
    else if (action === "undo" || action === "redo") this.change((session) => session[action]());
    else if (action === "back") this.change((session) => session.goBack());
    else {
      this.hands.leadOn();
      this.change((session) =>
        action === "scale" ? session.interrupt(askScale) : session.pickUp(action),
      );
    }
    this.requestUpdate();
  }

  /** Every edit passes through here, so that the page hears of each. */
  private change(edit: (session: Session) => void): void {
    const { session } = this;
    if (!session || this.readonly) return;
    const before = session.sheet.sketch;
    this.hands.noteFocus();
    edit(session);
    this.requestUpdate();
    const { sketch } = session.sheet;
    if (sketch !== before) {
      this.sketch = sketch;
      this.tell("sketch-changed", { sketch, diagram: diagramOf(sketch) });
    }
  }

  private tell(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }
}

define("linkwork-board", LinkworkBoard);

declare global {
  interface HTMLElementTagNameMap {
    "linkwork-board": LinkworkBoard;
  }
}
