import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { ICONS } from "../elements/icons";
import { MOST_BYTES } from "../scene/limits";
import { decodeText } from "../text/decode";
import { LinkworkError } from "../text/error";
import { Doorway } from "./editor/doorway";

/** What there is to say about a file, for as long as one scene stays open. */
interface Notice {
  readonly scene: string | undefined;
  readonly lines: readonly string[];
  readonly refused?: boolean;
}

/** The text of a file that a person has chosen or dropped. */
export async function textOfFile(file: File): Promise<string> {
  if (file.size > MOST_BYTES)
    throw new LinkworkError("the file is larger than the limit of 1 MB. Make it smaller.");
  const bytes = await file.arrayBuffer().catch(() => {
    throw new LinkworkError("it could not be read. If it is a folder, choose a file inside it.");
  });
  return decodeText(new Uint8Array(bytes));
}

/** Opens a file that is chosen, or dropped on the scene page. */
export class FileOpener {
  private notice: Notice | undefined;
  private hovering = false;
  private scene: string | undefined;
  private readonly doorway: Doorway;
  private readonly input = Object.assign(document.createElement("input"), { type: "file" });

  /** `active` says whether the scene page is in front: the others have their own use for files. */
  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly active: () => boolean,
  ) {
    this.doorway = new Doorway(host, (scene, lines) => this.say({ scene, lines }));
    for (const type of ["dragover", "dragleave", "drop"] as const)
      host.addEventListener(type, (event) => this.dragged(event));
    this.input.addEventListener("change", () => {
      void this.open(this.input.files?.[0]);
      this.input.value = "";
    });
  }

  readonly choose = (): void => this.input.click();

  /** Says why something could not be opened. */
  refuse(reason: string): void {
    this.say({ scene: this.scene, lines: [reason], refused: true });
  }

  /** `scene` is the text of the open one. */
  view(scene: string | undefined): TemplateResult {
    this.scene = scene;
    const notice = this.notice?.scene === scene ? this.notice : undefined;
    return html`<div class="notices" aria-live="polite">
        ${notice?.lines.length ? this.noticeView(notice) : nothing}
      </div>
      <div class="drop" ?hidden=${!this.hovering}>Drop the file to open it</div>`;
  }

  private noticeView({ lines, refused }: Notice): TemplateResult {
    return html`<div class="card notice ${refused ? "refused" : ""}">
      <div>${lines.map((line) => html`<p>${line}</p>`)}</div>
      <button aria-label="Dismiss" @click=${() => this.say(undefined)}>${ICONS.close}</button>
    </div>`;
  }

  private dragged(event: DragEvent): void {
    if (!this.active() || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.hovering = event.type === "dragover";
    this.host.requestUpdate();
    if (event.type === "drop") void this.open(event.dataTransfer.files[0]);
  }

  private async open(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      await this.doorway.enter(await textOfFile(file));
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      this.refuse(error.locatedIn(file.name));
    }
  }

  private say(notice: Notice | undefined): void {
    this.notice = notice;
    this.host.requestUpdate();
  }
}
