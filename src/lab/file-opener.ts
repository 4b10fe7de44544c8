import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { ICONS } from "../elements/icons";
import { LinkworkError } from "../text/error";
import { Doorway } from "./editor/doorway";
import { FileDrop } from "./file-drop";
import { filePicker, textOfFile } from "./files";

/** What there is to say about a file, for as long as one scene stays open. */
interface Notice {
  readonly scene: string | undefined;
  readonly lines: readonly string[];
  readonly refused?: boolean;
}

/** Opens a file that is chosen, or dropped on the scene page. */
export class FileOpener {
  private notice: Notice | undefined;
  private scene: string | undefined;
  private readonly doorway: Doorway;
  private readonly drop: FileDrop;

  /** `active` says whether the scene page is in front: the others have their own use for files. */
  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    active: () => boolean,
  ) {
    this.doorway = new Doorway(host, (scene, lines) => this.say({ scene, lines }));
    this.drop = new FileDrop(host, (file) => this.open(file), active);
  }

  readonly choose = filePicker((file) => this.open(file));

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
      ${this.drop.view("Drop the file to open it")}`;
  }

  private noticeView({ lines, refused }: Notice): TemplateResult {
    return html`<div class="card notice ${refused ? "refused" : ""}">
      <div>${lines.map((line) => html`<p>${line}</p>`)}</div>
      <button aria-label="Dismiss" @click=${() => this.say(undefined)}>${ICONS.close}</button>
    </div>`;
  }

  private async open(file: File): Promise<void> {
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
