import { LitElement, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, query } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { Clock } from "../../elements/clock";
import { define } from "../../elements/define";
import { Remembered } from "../../elements/sim/figures";
import { controls, theme } from "../../elements/styles";
import { Surface } from "../../render/surface";
import { ThemeProbe } from "../../render/theme-probe";
import { Painter } from "./figure/painter";
import { KEY_HELP, Keys } from "./keys";
import { flipOf, type Flip } from "./model/flip";
import { Hand } from "./model/hand";
import { layAgain, type Underlay } from "./model/underlay";
import { Workbench, type Prompt } from "./model/workbench";
import { panelStyles } from "./panel-styles";
import { hintOf, spokenPlace } from "./panels/hint";
import { inspector } from "./panels/inspector";
import { Polygons } from "./panels/polygons";
import { promptBox } from "./panels/prompt";
import { speeds } from "./panels/speeds";
import { status } from "./panels/status";
import { pictureBar, toolbar, transport } from "./panels/toolbar";
import { drawPicture, openPicture, pictureIn } from "./picture";
import { Pointers } from "./pointers";
import { sheetStyles } from "./sheet-styles";

/**
 * A sheet on which a scene is drawn and reshaped. It keeps no history: each gesture is a new text.
 *
 * @fires text-edited - `detail` is `{ text, gesture }`. Edits with one `gesture` are one step.
 * @fires picture-changed - `detail` is `{ underlay }`, which is undefined once it is taken away.
 * @fires part-selected - `detail` is `{ line }`, the line of the text on which the part is written.
 */
export class LinkworkDrafting extends LitElement {
  static override styles = [theme, controls, sheetStyles, panelStyles];

  /** The scene, which may be empty, unfinished or at fault. */
  @property({ attribute: false }) text = "";
  /** A picture that was kept with it. */
  @property({ attribute: false }) underlay: Underlay | undefined;

  @query("canvas.picture") private readonly pictureCanvas!: HTMLCanvasElement;
  @query("input[type=file]") private readonly chooser!: HTMLInputElement;

  private readonly redraw = (): void => this.requestUpdate();
  private readonly bench: Workbench = new Workbench({
    changed: this.redraw,
    edited: (text, gesture) => {
      this.text = text;
      this.tell("text-edited", { text, gesture });
    },
    selected: (line) => this.tell("part-selected", { line }),
  });
  private readonly painter = new Painter(this.bench);
  private readonly hand = new Hand(this.bench, () => this.painter.seen);
  private readonly keys = new Keys(this.bench, this.hand);
  private readonly surface = new Surface(this.redraw);
  private readonly polygons = new Polygons(this.redraw);
  private readonly probe = new ThemeProbe(this.redraw);
  private readonly paces = new Remembered<number>();
  private readonly flips = new Remembered<{ flip: Flip | undefined }>();
  private readonly pictures = new Remembered<boolean>();
  /** The picture that the page knows to be on the sheet. */
  private laid: Underlay | undefined;
  private prompted: Prompt | undefined;

  constructor() {
    super();
    const { element } = this.surface;
    Object.assign(element, { tabIndex: 0, role: "application", ariaLabel: "Drawing sheet" });
    element.setAttribute("aria-describedby", "hint keys");
    element.addEventListener("keydown", (event) => this.keys.handle(event));
    element.addEventListener("blur", () => this.keys.rest());
    new Pointers(this.surface, this.bench, this.hand, () => {
      this.keys.rest();
      element.focus({ preventScroll: true, focusVisible: false });
    });
    new Clock(
      this,
      () => this.bench.running,
      (seconds) => this.tick(seconds),
    );
    this.addEventListener("dragover", this.dragged);
    this.addEventListener("drop", this.pictured);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.probe.forget();
    for (const surface of [this.surface, this.polygons.surface]) void surface.open();
    // After a click on the page's margin, nothing in it has the focus.
    window.addEventListener("paste", this.pictured);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const surface of [this.surface, this.polygons.surface]) surface.close();
    window.removeEventListener("paste", this.pictured);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { bench, surface } = this;
    if (changed.has("text") && bench.load(this.text)) this.hand.forget();
    if (surface.usable && surface.size !== bench.camera.size) bench.resize(surface.size);
    if (surface.usable && this.underlay && !this.laid && !bench.underlay)
      layAgain(bench, (this.laid = this.underlay));
  }

  protected override render(): TemplateResult {
    const { bench, hand, keys } = this;
    const { sheet, selected, unreadable, prompt, refusal, tool } = bench;
    const { simulation } = sheet;
    const { flip } = this.flips.for([sheet, selected], () => ({
      flip: (selected?.kind === "point" && flipOf(sheet, selected.name)) || flipOf(sheet),
    }));
    const pointer = hand.overTag ? "on-tag" : tool ? "drawing" : hand.over ? "on-part" : "";
    const hint = refusal ?? (keys.cursor && !tool ? KEY_HELP : hintOf(bench));
    const refocus = (): void => this.surface.element.focus({ preventScroll: true });
    return html`<div class="drafting">
      <div class="card table">
        ${toolbar(bench, () => this.chooser.click())}
        <div
          class="paper ${pointer} ${unreadable ? "stale" : ""} ${bench.underlay ? "tracing" : ""}"
        >
          <canvas class="picture" aria-hidden="true"></canvas>
          ${this.surface.element}
          <p id="hint" class=${refusal ? "refusal" : hint ? "" : "silent"} role="status">${hint}</p>
          ${pictureBar(bench)} ${prompt ? promptBox(bench, prompt, refocus) : nothing}
        </div>
        ${transport(bench, flip)}
      </div>
      <div class="card side">
        <section class="status" aria-live="polite">
          ${guard([sheet, unreadable], () => status(bench))}
        </section>
        <section class="inspector" ?hidden=${sheet.isEmpty || unreadable !== undefined}>
          ${guard([sheet, selected], () => inspector(bench))}
        </section>
        ${
          simulation && !unreadable
            ? html`<section>${this.polygons.view(simulation)}${speeds(simulation)}</section>`
            : nothing
        }
      </div>
      <p id="keys" hidden>${KEY_HELP}</p>
      <p class="unseen" role="status">${spokenPlace(keys.place, sheet.scene)}</p>
      <input type="file" accept="image/*" hidden @change=${this.chosen} />
      ${this.probe.element}
    </div>`;
  }

  protected override updated(): void {
    const { bench, surface } = this;
    if (bench.underlay !== this.laid) {
      this.underlay = this.laid = bench.underlay;
      this.tell("picture-changed", { underlay: this.laid });
    }
    if (!surface.usable) {
      // A theme can change unnoticed while the sheet is hidden.
      this.probe.forget();
      return;
    }
    const { palette } = this.probe;
    const { sheet, underlay, camera, prompt } = bench;
    surface.draw(this.painter.figure(this.hand, this.keys.cursor), palette);
    if (sheet.simulation) this.polygons.draw(sheet.simulation, bench.running, palette);
    this.pictures.for([underlay, camera.viewport], () => {
      drawPicture(this.pictureCanvas, bench);
      return true;
    });
    if (prompt !== this.prompted) {
      const input = this.renderRoot.querySelector<HTMLInputElement>("#prompt");
      input?.focus();
      input?.select();
    }
    this.prompted = prompt;
  }

  private tick(seconds: number): void {
    const { simulation } = this.bench.sheet;
    if (!simulation || !this.bench.running) return;
    simulation.advance(
      seconds * this.paces.for([simulation], () => simulation.timeline.watchablePace),
    );
    this.requestUpdate();
  }

  private tell(type: string, detail: object): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  private readonly dragged = (event: DragEvent): void => {
    const items = [...(event.dataTransfer?.items ?? [])];
    if (items.some(({ type }) => type.startsWith("image/"))) event.preventDefault();
  };

  private readonly pictured = (event: DragEvent | ClipboardEvent): void => {
    const file = pictureIn("dataTransfer" in event ? event.dataTransfer : event.clipboardData);
    if (!file || !this.surface.usable) return;
    event.preventDefault();
    void openPicture(this.bench, file);
  };

  private chosen(): void {
    const file = this.chooser.files?.[0];
    if (file) void openPicture(this.bench, file);
    this.chooser.value = "";
  }
}

define("linkwork-drafting", LinkworkDrafting);
