import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { ICONS } from "../../elements/icons";
import { entryOf, type Entry } from "../../formats/pack/entry";
import type { Dialog } from "../dialog";
import { filePicker, textOfFile } from "../files";
import { SHELVES, type Shelf } from "./shelves";

const isAlike = (one: Entry, other: Entry): boolean =>
  (["text", "set", "at"] as const).every((key) => one[key] === other[key]);

/** The files that go into a page or a package, in order. There is always at least one. */
export class Contents {
  entries: readonly Entry[] = [];

  /** What the dialog has been opened with, latest first, each with its sliders and its pose. */
  private opened: readonly Entry[] = [];
  private picked: Shelf["files"][number] | undefined;
  private readonly choose = filePicker((...files) => this.addFiles(files), { multiple: true });

  constructor(private readonly host: Dialog) {}

  begin(entry: Entry): void {
    this.entries = [entry];
    this.picked = undefined;
    this.opened = [entry, ...this.opened.filter((each) => !isAlike(each, entry))];
  }

  view(): TemplateResult {
    const { entries, picked } = this;
    const earlier = { heading: "Embedded before", files: this.opened.slice(1) };
    const shelves = [earlier, ...SHELVES].filter(({ files }) => files.length > 0);
    // The arrow keys pass through a list's choices, so picking one must not add it.
    const pick = ({ target }: Event): void => {
      const index = (target as HTMLSelectElement).selectedIndex;
      this.picked = shelves.flatMap(({ files }) => files)[index - 1];
      this.host.requestUpdate();
    };
    return html`<ol class="contents" aria-label="Contents" tabindex="-1">
        ${repeat(
          entries,
          (entry) => entry,
          (entry, index) => this.item(entry, index),
        )}
      </ol>
      <div class="row adding">
        <select aria-label="Another to add" @change=${pick}>
          <option .selected=${!picked}>Choose another…</option>
          ${shelves.map(
            ({ heading, files }) =>
              html`<optgroup label=${heading}>
                ${files.map(
                  (file) => html`<option .selected=${file === picked}>${file.title}</option>`,
                )}
              </optgroup>`,
          )}
        </select>
        <button @click=${() => this.host.attempt(() => this.addPicked())}>Add</button>
        <button @click=${this.choose}>Add your own files…</button>
      </div>`;
  }

  private item(entry: Entry, index: number): TemplateResult {
    const { title, kind, set, at } = entry;
    const others = this.entries.filter((each) => each !== entry);
    const notes = [kind, set, at && `driver at ${at}`].filter(Boolean).join(" · ");
    const buttons = html`<button
        class="bare up"
        aria-label="Move ${title} up"
        ?disabled=${index === 0}
        @click=${() => this.rearrange(others.toSpliced(index - 1, 0, entry), `Moved ${title} up.`)}
      >
        ${ICONS.chevron}
      </button>
      <button
        class="bare"
        aria-label="Remove ${title}"
        @click=${() => this.rearrange(others, `Removed ${title}.`)}
      >
        ${ICONS.close}
      </button>`;
    return html`<li>
      <span>${title} <small>${notes}</small></span> ${others.length > 0 ? buttons : nothing}
    </li>`;
  }

  /** The button that was pressed may go, or be disabled, so the list takes the focus. */
  private rearrange(entries: readonly Entry[], report: string): void {
    this.entries = entries;
    this.host.renderRoot.querySelector<HTMLElement>(".contents")!.focus();
    this.host.say(report);
  }

  private add(entry: Entry): void {
    this.entries = [...this.entries, entry];
    this.host.say(`Added ${entry.title}.`);
  }

  private addPicked(): void {
    if (this.picked) this.add(entryOf(this.picked));
    else this.host.say("Choose one from the list first.");
    this.picked = undefined;
  }

  /** It stops at a file that is refused, so that the reason stays on screen. */
  private async addFiles(files: readonly File[]): Promise<void> {
    for (const file of files) {
      const before = this.entries;
      await this.host.attempt(async () => {
        this.add(entryOf({ text: await textOfFile(file) }, file.name.replace(/\.\w+$/, "")));
      }, file.name);
      if (this.entries === before) return;
    }
  }
}
