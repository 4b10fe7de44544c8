import { defaultKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching } from "@codemirror/language";
import { linter, type Diagnostic } from "@codemirror/lint";
import { Annotation } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, type ViewUpdate } from "@codemirror/view";
import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, query, state } from "lit/decorators.js";
import { define } from "../../elements/define";
import { controls, theme } from "../../elements/styles";
import { differenceOf } from "./difference";
import { faultIn, type Fault } from "./faults";
import { touchSizes } from "./page-styles";
import { choose, chosenLine, diagnosticOf, lineOf } from "./text-marks";
import { TEXT_THEME } from "./text-theme";

/** In milliseconds. A rest ends a run of typing, which is one step to undo. */
const REST = 800;
const CHECK_DELAY = 300;

/** Marks a change that the page made, and so knows of. */
const fromPage = Annotation.define<true>();

/**
 * A scene's text in CodeMirror, with its fault at its line. It keeps no history: the page does.
 *
 * @fires text-edited - `detail` is `{ text, gesture }`, as from the drawing surface.
 */
export class LinkworkTextPane extends LitElement {
  static override styles = [
    theme,
    controls,
    touchSizes,
    css`
      :host {
        display: flex;
        flex-direction: column;
        min-height: 0;
      }
      .mount {
        flex: 1;
        min-height: 0;
        font-size: 12.5px;
      }
      @media (pointer: coarse) {
        .mount {
          font-size: 16px;
        }
      }
      .fault {
        display: flex;
        align-items: start;
        gap: 10px;
        max-height: 30dvh;
        padding: 10px 12px;
        border-top: 2px solid var(--link5);
        overflow-y: auto;
        overflow-wrap: anywhere;
      }
      .fault.error {
        border-color: var(--wrong);
      }
      .fault button {
        flex: none;
      }
      .fault span {
        align-self: center;
      }
    `,
  ];

  @property({ attribute: false }) text = "";
  /** The line of the part that is selected in the drawing. */
  @property({ attribute: false }) line: number | undefined;

  @state() private fault: Fault | undefined;
  @query(".mount") private mount!: HTMLElement;

  private view: EditorView | undefined;
  /** Each run of typing is a new object, and so a gesture of its own. */
  private run: { time: number } | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.view?.destroy();
    this.view = undefined;
  }

  protected override render(): TemplateResult {
    const { fault } = this;
    return html`<div class="mount"></div>
      <div role="status">${fault ? this.faultView(fault) : nothing}</div>`;
  }

  protected override updated(changed: PropertyValues): void {
    if (!this.isConnected) return;
    const view = (this.view ??= this.createView());
    if (changed.has("text")) this.follow(view);
    // The fault takes its room from the foot of the text, where the caret may be.
    if (changed.has("fault") && !changed.get("fault") && view.hasFocus)
      reveal(view, view.state.selection.main.head);
    if (changed.has("line")) view.dispatch({ effects: choose.of(this.line) });
    if (changed.has("line") && this.line !== undefined)
      reveal(view, lineOf(view.state.doc, this.line).from);
  }

  private faultView({ line, message, severity }: Fault): TemplateResult {
    const goThere = (): void => {
      const view = this.view!;
      view.focus();
      view.dispatch({
        selection: { anchor: lineOf(view.state.doc, line).to },
        scrollIntoView: true,
      });
    };
    return html`<div class="fault ${severity}">
      <button @click=${goThere}>Line ${line}</button><span>${message}</span>
    </div>`;
  }

  private createView(): EditorView {
    const check = ({ state: { doc } }: EditorView): Diagnostic[] => {
      this.fault = faultIn(doc.toString());
      return this.fault ? [diagnosticOf(doc, this.fault)] : [];
    };
    return new EditorView({
      parent: this.mount,
      root: this.shadowRoot!,
      doc: this.text,
      extensions: [
        yaml(),
        TEXT_THEME,
        lineNumbers(),
        bracketMatching(),
        chosenLine,
        // The message is under the text, where touch and keys reach it too.
        linter(check, { delay: CHECK_DELAY, tooltipFilter: () => [] }),
        // Tab is not bound, so it moves the focus on as it does everywhere else.
        keymap.of(defaultKeymap),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "The scene's text", tabindex: "0" }),
        EditorView.updateListener.of((update) => this.heard(update)),
      ],
    });
  }

  /** Changes only what differs, so that the scroll stays where it was. */
  private follow(view: EditorView): void {
    const { from, removed, inserted } = differenceOf(view.state.doc.toString(), this.text);
    if (removed === "" && inserted === "") return;
    view.dispatch({
      changes: { from, to: from + removed.length, insert: inserted },
      annotations: fromPage.of(true),
      // An undo from the keyboard leaves the caret at what it undid.
      ...(view.hasFocus && { selection: { anchor: from + inserted.length }, scrollIntoView: true }),
    });
  }

  private heard({ transactions, docChanged, selectionSet, state }: ViewUpdate): void {
    const typing = transactions.every(
      (each) => each.isUserEvent("input.type") || each.isUserEvent("delete"),
    );
    if ((docChanged || selectionSet) && !typing) this.run = undefined;
    if (!docChanged || transactions.some((each) => each.annotation(fromPage))) return;

    const time = Date.now();
    if (typing && (!this.run || time - this.run.time > REST)) this.run = { time };
    if (this.run) this.run.time = time;
    this.text = state.doc.toString();
    const detail = { text: this.text, gesture: this.run };
    this.dispatchEvent(new CustomEvent("text-edited", { detail }));
  }
}

/** CodeMirror's own way scrolls the page too, which would move the drawing from under the hand. */
function reveal(view: EditorView, offset: number): void {
  const { scrollDOM } = view;
  const { top, bottom } = view.lineBlockAt(offset);
  const { scrollTop, clientHeight } = scrollDOM;
  if (top < scrollTop || bottom + view.documentPadding.top > scrollTop + clientHeight)
    scrollDOM.scrollTop = top - clientHeight / 3;
}

define("linkwork-text-pane", LinkworkTextPane);

declare global {
  interface HTMLElementTagNameMap {
    "linkwork-text-pane": LinkworkTextPane;
  }
}
