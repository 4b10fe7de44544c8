import { css, html, nothing, type LitElement, type TemplateResult } from "lit";
import { ICONS } from "../../elements/icons";
import { FORMAT_NAMES } from "../../formats/imports";
import { filePicker } from "../files";
import type { Desk } from "./desk";
import type { Intake } from "./intake";
import "./saved-list";

/** The ways in: a file, a pasted link or text, and the drawings that the browser keeps. */
export class OpenDialog {
  private isOpen = false;
  private refusal: string | undefined;
  private readonly choose = filePicker(async (file) => this.settle(await this.intake.file(file)));

  constructor(
    private readonly host: LitElement,
    private readonly desk: Desk,
    private readonly intake: Intake,
  ) {}

  readonly show = async (): Promise<void> => {
    this.isOpen = true;
    this.refusal = undefined;
    this.host.requestUpdate();
    await this.host.updateComplete;
    this.dialog.showModal();
  };

  /** With no refusal, something has been opened, and the dialog has done its work. */
  settle(refusal: string | undefined): void {
    this.refusal = refusal;
    if (refusal === undefined) this.dialog.close();
    this.host.requestUpdate();
  }

  get shown(): boolean {
    return this.isOpen;
  }

  view(): TemplateResult {
    const closed = (): void => {
      this.isOpen = this.dialog.open;
      this.host.requestUpdate();
    };
    return html`<dialog class="card" aria-labelledby="open-heading" @close=${closed}>
      ${this.isOpen ? this.content() : nothing}
    </dialog>`;
  }

  private get dialog(): HTMLDialogElement {
    return this.host.renderRoot.querySelector("dialog")!;
  }

  private content(): TemplateResult {
    const submitted = (event: SubmitEvent): void => {
      event.preventDefault();
      this.settle(this.intake.text(this.dialog.querySelector("textarea")!.value));
    };
    const changed = ({ detail: chosen }: CustomEvent<boolean>): void => {
      if (chosen) this.dialog.close();
      this.host.requestUpdate();
    };
    return html`<header>
        <h2 id="open-heading">Open a mechanism</h2>
        <button class="plain" aria-label="Close" @click=${() => this.dialog.close()}>
          ${ICONS.close}
        </button>
      </header>
      <p>From Linkwork, ${FORMAT_NAMES}. Nothing is sent anywhere.</p>
      <form @submit=${submitted}>
        <button type="button" class="action" autofocus @click=${this.choose}>
          ${ICONS.folder}Choose a file
        </button>
        <label for="pasted">Or paste a link, or a file's text</label>
        <textarea id="pasted" rows="2" required spellcheck="false" autocapitalize="off"></textarea>
        <button>Open it</button>
      </form>
      <p class="refusal" role="alert">${this.refusal}</p>
      <h3>Saved in this browser</h3>
      <linkwork-saved-list .desk=${this.desk} @desk-changed=${changed}></linkwork-saved-list>`;
  }
}

export const openDialogStyles = css`
  dialog {
    width: 520px;
    max-width: calc(100vw - 16px);
    margin-top: min(10dvh, 80px);
    padding: 12px 20px;
    color: inherit;
  }
  dialog::backdrop {
    background: rgb(0 0 0 / 40%);
  }
  dialog header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-right: -8px;
  }
  h2,
  dialog p {
    margin: 0;
  }
  h2 {
    font-size: 17px;
  }
  h3 {
    margin: 20px 0 8px;
    font-size: 14px;
  }
  dialog p,
  form label {
    color: var(--quiet);
  }
  dialog .refusal:not(:empty) {
    margin-top: 8px;
    color: var(--wrong);
    overflow-wrap: anywhere;
  }
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 4px 8px;
    margin-top: 14px;
  }
  form .action,
  form label {
    grid-column: 1 / -1;
    justify-self: start;
  }
  form label {
    margin-top: 8px;
  }
  textarea {
    padding: 6px 10px;
    border: 1px solid var(--guide);
    border-radius: 8px;
    background: none;
    color: inherit;
    font: inherit;
    resize: vertical;
  }
  @media (pointer: coarse) {
    textarea {
      font-size: 16px;
    }
  }
`;
