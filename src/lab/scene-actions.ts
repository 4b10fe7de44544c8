import { css, html, nothing, type LitElement, type TemplateResult } from "lit";
import { ICONS } from "../elements/icons";
import { save } from "../elements/save";
import { DEFAULT_SHOW } from "../elements/sim/show";
import type { LinkworkSim } from "../elements/sim/sim";
import { writeUnits } from "../elements/sim/unit-choices";
import { runsFree } from "../formats/file-kind";
import type { Shared, View } from "../formats/share-link";
import { asShown } from "../mechanism/as-shown";
import { unlessRefused } from "../text/error";
import { fileStem } from "../text/file-stem";
import { writeAddress, type ToolName } from "./address";
import { Disclosure } from "./disclosure";
import { openEmbed } from "./embed";
import { openExport } from "./exports";
import { dropStyles } from "./file-drop";
import { noticeStyles } from "./notice";
import { FileOpener } from "./opening/file-opener";

const button = (icon: TemplateResult, label: string, act: () => void): TemplateResult =>
  html`<button class="action" @click=${act}>${icon}${label}</button>`;

/** How a simulation's view differs from that of its file. A running one has no pose to keep. */
export const viewIn = (sim: LinkworkSim): View => ({
  at: sim.paused && !sim.inversion ? sim.currentAt : undefined,
  set: sim.set,
  show: sim.show === DEFAULT_SHOW ? undefined : sim.show,
  tab: sim.tab === "velocity" ? undefined : sim.tab,
  units: writeUnits(sim.chosenUnits),
});

/** The scene on screen. An inversion is a file of its own, with the sliders' sizes written in. */
function onScreen(sim: LinkworkSim, text: string): Shared {
  const view = viewIn(sim);
  if (!sim.inversion) return { ...view, text };
  const at = sim.paused ? sim.currentAt : undefined;
  return { ...view, text: sim.inversion, set: undefined, at };
}

/** What can be done with the open scene. Each takes it as shown: with its sliders and its pose. */
export class SceneActions {
  private readonly more: Disclosure;
  private readonly opener: FileOpener;
  private sorted: { text: string; free: boolean } | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly sim: LinkworkSim,
    inFront: () => boolean,
  ) {
    this.more = new Disclosure(host);
    this.opener = new FileOpener(host, inFront);
  }

  /** `bundled` is the scene's name, if it is one of the gallery's. */
  view(text: string | undefined, bundled: string | undefined): TemplateResult {
    const { opener } = this;
    return html`${opener.view(text)}${text === undefined ? nothing : this.buttons(text, bundled)}`;
  }

  private buttons(text: string, bundled: string | undefined): TemplateResult {
    const { sim, more, opener } = this;
    const runs = sim.about !== undefined;
    const solved = runs && !this.isFree(text);
    const ownName = (): string | undefined => (sim.inversion ? undefined : bundled);
    const name = (): string => ownName() ?? fileStem(sim.about?.title, "scene");
    const handTo = (page: ToolName) => (): void => {
      location.hash = writeAddress({ page, held: this.shown(text) });
    };
    const embed = (): void =>
      this.opening(openEmbed({ ...onScreen(sim, text), bundled: ownName() }));
    const exportAs = (): void => {
      sim.pause();
      const moment = solved ? undefined : sim.toSVG();
      this.opening(openExport({ ...onScreen(sim, text), name: name(), moment }));
    };
    return html`<div class="actions" role="group" aria-label="This scene">
      ${solved ? button(ICONS.tick, "Check my answer", handTo("exercises")) : nothing}
      ${button(ICONS.pencil, "Edit", handTo("editor"))}
      ${runs ? button(ICONS.embed, "Embed", embed) : nothing}
      ${runs ? button(ICONS.picture, "Export", exportAs) : nothing}
      <button
        class="action"
        aria-label="More actions"
        aria-expanded=${more.open}
        @click=${more.toggle}
      >
        ${ICONS.dots}More
      </button>
      <div class="card more" ?hidden=${!more.open}>
        ${solved ? button(ICONS.newSheet, "Make an exercise", handTo("setter")) : nothing}
        ${button(ICONS.download, "Save scene", () => save(`${name()}.yaml`, "text/yaml", this.shown(text)))}
        ${button(ICONS.folder, "Open a file", opener.choose)}
      </div>
    </div>`;
  }

  private opening(dialog: Promise<void>): void {
    dialog.catch((error: unknown) => {
      this.opener.refuse(
        "That could not be opened. Check the connection, and load the page again.",
      );
      console.error(error);
    });
  }

  /** Sizes that cannot be assembled are kept without the pose, and a broken file just as it is. */
  private shown(file: string): string {
    const { text, at, set } = onScreen(this.sim, file);
    return (
      unlessRefused(() => asShown(text, { set, at: this.isFree(file) ? undefined : at })) ??
      unlessRefused(() => asShown(text, { set })) ??
      text
    );
  }

  private isFree(text: string): boolean {
    if (this.sorted?.text !== text) this.sorted = { text, free: runsFree(text) };
    return this.sorted.free;
  }
}

export const sceneActionStyles = css`
  ${dropStyles} ${noticeStyles}
  .actions {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  .more {
    position: absolute;
    z-index: 3;
    inset: calc(100% + 4px) 0 auto auto;
    display: grid;
    padding: 4px;
    box-shadow: 0 6px 20px rgb(0 0 0 / 14%);
  }
  .more .action {
    justify-content: start;
    gap: 10px;
    border-color: transparent;
    outline-offset: -2px;
  }
  .more .action:hover {
    background: var(--page);
  }
  .notices {
    grid-area: notice;
  }
  @container (width < 1000px) {
    .actions {
      gap: 0;
      max-width: 520px;
      margin: -6px 0 4px;
    }
    .actions > .action {
      flex: 1 0 auto;
      flex-direction: column;
      gap: 1px;
      height: 44px;
      padding: 0 4px;
      border-color: transparent;
      background: none;
      color: var(--quiet);
      font-size: 12px;
    }
  }
  @container (width >= 1000px) {
    .actions {
      grid-area: actions;
      align-self: start;
      margin: 12px 0 4px;
    }
  }
`;
