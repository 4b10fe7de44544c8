import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { LinkworkError } from "../../text/error";
import { FileDrop } from "../file-drop";
import { filePicker, textOfFile } from "../files";
import { noticeView, type Notice } from "../notice";
import { Doorway } from "./doorway";

/** Opens a file that is chosen, or dropped on the scene page. */
export class FileOpener {
  /** It shows for as long as that scene stays open. */
  private said: { scene: string | undefined; notice: Notice | undefined } | undefined;
  private scene: string | undefined;
  private readonly doorway: Doorway;
  private readonly drop: FileDrop;

  /** `active` says whether the scene page is in front: the others have their own use for files. */
  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    active: () => boolean,
  ) {
    this.doorway = new Doorway(host, (scene, notice) => this.say(scene, notice));
    this.drop = new FileDrop(host, (file) => this.open(file), active);
  }

  readonly choose = filePicker((file) => this.open(file));

  /** Says why something could not be opened. */
  refuse(reason: string): void {
    this.say(this.scene, { heading: reason, refused: true });
  }

  /** `scene` is the text of the open one. */
  view(scene: string | undefined): TemplateResult {
    this.scene = scene;
    const notice = this.said?.scene === scene ? this.said?.notice : undefined;
    return html`<div class="notices" aria-live="polite">
        ${notice ? noticeView(notice, () => this.say(scene, undefined)) : nothing}
      </div>
      ${this.drop.view("Drop the file to open it")}`;
  }

  private async open(file: File): Promise<void> {
    try {
      await this.doorway.enter(await textOfFile(file));
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      this.refuse(error.locatedIn(file.name));
    }
  }

  private say(scene: string | undefined, notice: Notice | undefined): void {
    this.said = { scene, notice };
    this.host.requestUpdate();
  }
}
