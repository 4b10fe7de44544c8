import { LitElement, html, noChange, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { define } from "../../elements/define";
import { save } from "../../elements/save";
import { store } from "../../elements/store";
import { controls, theme } from "../../elements/styles";
import { fileStem } from "../../text/file-stem";
import { addressOf, writeAddress } from "../address";
import { Disclosure } from "../disclosure";
import "../drafting/drafting";
import type { Underlay } from "../drafting/model/underlay";
import { openEmbed } from "../embed";
import { dropOverlay, dropStyles } from "../file-drop";
import { noticeStyles, noticeView } from "../notice";
import { isForeign } from "../opening/incoming";
import { Cabinet } from "./cabinet";
import { Desk } from "./desk";
import { Intake } from "./intake";
import { notSavedView } from "./notices";
import { OpenDialog, openDialogStyles } from "./open-dialog";
import { pageStyles } from "./page-styles";
import { shareLink } from "./sharing";
import { Shortcuts } from "./shortcuts";
import { retitled, titleOf } from "./title";
import { LAYOUTS, toolbar, toolbarStyles, type Command, type Layout } from "./toolbar";
import { Tracings } from "./tracings";

const LAYOUT_KEY = "linkwork.editor.layout";

const NO_EMBED =
  "The Embed dialog could not be fetched. Check the connection, and load the page again.";

type Edited = CustomEvent<{ text: string; gesture?: unknown }>;

/** As it was last left. At first the text is beside the drawing only where both have room. */
function firstLayout(): Layout {
  const kept = store.get(LAYOUT_KEY) ?? "";
  if (Object.hasOwn(LAYOUTS, kept)) return kept as Layout;
  return innerWidth >= 1280 ? "both" : "drawing";
}

/**
 * The lab's editor: the drawing surface and the scene's text, with one history and one save.
 *
 * @fires page-held - `detail` is what the address should hold for this page.
 */
export class LinkworkEditorPage extends LitElement {
  static override styles = [
    theme,
    controls,
    pageStyles,
    toolbarStyles,
    openDialogStyles,
    dropStyles,
    noticeStyles,
  ];

  /** What the address holds for this page: a scene's text, or the name of a saved drawing. */
  @property({ attribute: false }) held: string | undefined;

  @state() private layout = firstLayout();
  @state() private textPane: "unasked" | "coming" | "here" | "unfetched" = "unasked";
  /** The line of the part that is selected in the drawing. */
  @state() private line: number | undefined;
  /** A notice waits for a drag to end, or it would push the sheet from under the hand. */
  @state() private dragging = false;

  private readonly desk = new Desk(new Cabinet());
  private readonly intake = new Intake(this.desk);
  private readonly dialog = new OpenDialog(this, this.desk, this.intake);
  private readonly tracings = new Tracings(this, this.desk);
  private readonly menu = new Disclosure(this);
  private readonly shortcuts = new Shortcuts(this, {
    run: (command) => this.run(command),
    openFile: (file) => void this.intake.file(file).then((refusal) => this.settle(refusal)),
    paste: (text, inText) => {
      if (inText && !isForeign(text)) return false;
      this.settle(this.intake.text(text));
      return true;
    },
  });
  /** What the address was last told to hold, which is no news when it comes back. */
  private told: string | undefined;
  private inFront = this.desk.drawing;
  /** Texts that are safe in a file, though the browser would not save them. */
  private readonly downloaded = new Set<string>();

  private readonly commands: Record<Command, (text: string) => unknown> = {
    new: () => this.desk.startNew(),
    open: this.dialog.show,
    download: (text) => {
      save(`${fileStem(titleOf(text), "mechanism")}.yaml`, "text/yaml", text);
      this.downloaded.add(text);
    },
    share: async (text) => {
      this.desk.notice = await shareLink(text);
      this.requestUpdate();
    },
    embed: (text) => openEmbed({ text }).catch(() => this.settle(NO_EMBED)),
    view: (text) => (location.hash = writeAddress(addressOf({ text }))),
    undo: () => this.desk.undo(),
    redo: () => this.desk.redo(),
  };

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("beforeunload", this.leaving);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("beforeunload", this.leaving);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { desk, held } = this;
    if (!this.hasUpdated || (changed.has("held") && held !== this.told)) {
      if (held !== undefined && isForeign(held)) this.settle(this.intake.text(held));
      else desk.follow(held);
      this.told = held;
    }
    if (desk.drawing !== this.inFront) [this.line, this.dragging] = [undefined, false];
    this.inFront = desk.drawing;

    if (this.layout === "drawing" || this.textPane !== "unasked") return;
    this.textPane = "coming";
    import("./text-pane").then(
      () => (this.textPane = "here"),
      () => (this.textPane = "unfetched"),
    );
  }

  protected override render(): TemplateResult {
    const { desk, layout, menu } = this;
    const { drawing } = desk;
    return html`${toolbar({
      drawing,
      layout,
      menu,
      run: (command) => this.run(command),
      retitle: (title) => this.edit(retitled(drawing.text, title), "title"),
      arrange: (chosen) => store.set(LAYOUT_KEY, (this.layout = chosen)),
    })}
    ${this.dragging ? noChange : this.notices()} ${keyed(drawing, this.panes(drawing.text))}
    ${this.dialog.view()}
    ${dropOverlay("Drop it to open it in the editor", this.shortcuts.hovering)}`;
  }

  protected override updated(): void {
    const detail = this.desk.held;
    if (detail === this.told) return;
    this.told = detail;
    this.dispatchEvent(new CustomEvent("page-held", { detail, bubbles: true, composed: true }));
  }

  private notices(): TemplateResult {
    const { desk } = this;
    const { refusal } = desk.drawing;
    const dismiss = (): void => {
      desk.notice = undefined;
      this.requestUpdate();
    };
    return html`<div role="alert">
        ${refusal ? notSavedView(refusal, () => this.run("download")) : nothing}
      </div>
      <div aria-live="polite">${desk.notice ? noticeView(desk.notice, dismiss) : nothing}</div>`;
  }

  private panes(text: string): TemplateResult {
    const { layout } = this;
    const edited = ({ detail }: Edited): void => this.edit(detail.text, detail.gesture);
    const selected = ({ detail }: CustomEvent<{ line: number | undefined }>): void => {
      this.line = detail.line;
    };
    const traced = ({ detail }: CustomEvent<{ underlay: Underlay | undefined }>): void =>
      this.tracings.change(detail.underlay);
    const textView = {
      unasked: nothing,
      coming: nothing,
      here: html`<linkwork-text-pane
        .text=${text}
        .line=${this.line}
        @text-edited=${edited}
      ></linkwork-text-pane>`,
      unfetched: html`<p role="alert">
        The text editor could not be fetched. Check the connection, and load the page again.
      </p>`,
    }[this.textPane];
    return html`<div class="panes ${layout}">
      <linkwork-drafting
        ?hidden=${layout === "text"}
        .text=${text}
        @text-edited=${edited}
        .underlay=${this.tracings.inFront}
        @picture-changed=${traced}
        @part-selected=${selected}
        @gotpointercapture=${() => (this.dragging = true)}
        @lostpointercapture=${() => (this.dragging = false)}
      ></linkwork-drafting>
      <div class="text card" ?hidden=${layout === "drawing"}>${textView}</div>
    </div>`;
  }

  private run(command: Command): void {
    this.commands[command](this.desk.drawing.text);
    this.requestUpdate();
  }

  private edit(text: string, gesture: unknown): void {
    this.desk.edit(text, gesture);
    this.requestUpdate();
  }

  /** A refusal is said where the eye is: in the dialog, if that is open. */
  private settle(refusal: string | undefined): void {
    if (this.dialog.shown) this.dialog.settle(refusal);
    else if (refusal !== undefined) this.desk.notice = { heading: refusal, refused: true };
    this.requestUpdate();
  }

  private readonly leaving = (event: BeforeUnloadEvent): void => {
    const atRisk = this.desk.unsaved.some(
      ({ text, history }) => history.canUndo && !this.downloaded.has(text),
    );
    if (atRisk) event.preventDefault();
  };
}

define("linkwork-editor-page", LinkworkEditorPage);

declare global {
  interface HTMLElementTagNameMap {
    "linkwork-editor-page": LinkworkEditorPage;
  }
}
