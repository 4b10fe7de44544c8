import { css, html, type ReactiveControllerHost, type TemplateResult } from "lit";
import type { OpenFiles } from "./files";

/** Covers the window while a file is held over it, and says what a drop will do. */
export const dropOverlay = (words: string, shown: boolean): TemplateResult =>
  html`<div class="drop" ?hidden=${!shown}>${words}</div>`;

/** Takes the files that are dropped on an element. */
export class FileDrop {
  private hovering = false;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly open: OpenFiles,
    private readonly active = (): boolean => true,
  ) {
    for (const type of ["dragover", "dragleave", "drop"]) host.addEventListener(type, this);
  }

  view(words: string): TemplateResult {
    return dropOverlay(words, this.hovering);
  }

  handleEvent(event: DragEvent): void {
    const data = event.dataTransfer;
    if (!this.active() || !data?.types.includes("Files")) return;
    event.preventDefault();
    this.hovering = event.type === "dragover";
    this.host.requestUpdate();
    if (event.type === "drop" && data.files.length > 0) this.open(...data.files);
  }
}

export const dropStyles = css`
  .drop {
    position: fixed;
    z-index: 20;
    inset: 8px;
    display: grid;
    place-content: center;
    padding: 16px;
    border: 2px dashed var(--link2);
    border-radius: 12px;
    background: color-mix(in srgb, var(--card) 88%, transparent);
    font-size: 20px;
    font-weight: 600;
    text-align: center;
    pointer-events: none;
  }
`;
