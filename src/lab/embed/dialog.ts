import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { define } from "../../elements/define";
import { ICONS } from "../../elements/icons";
import { save } from "../../elements/save";
import { entryOf, inMode, type Entry } from "../../formats/pack/entry";
import { packedPage, titleOf, type Pack } from "../../formats/pack/page";
import { scormPackage } from "../../formats/pack/scorm";
import type { Published } from "../../formats/pack/snippets";
import { LinkworkError } from "../../text/error";
import { fileStem } from "../../text/file-stem";
import { capitalised } from "../../text/words";
import { Dialog, type Way } from "../dialog";
import { picker } from "../picker";
import { packRuntime, publicSite } from "../runtime";
import { Contents } from "./contents";
import type { Offered } from "./index";
import { embedStyles } from "./styles";
import { FILES, NO_ADDRESS, SNIPPETS, type FileWay, type Snippet } from "./ways";

const SHOWS = [
  [undefined, "All that is on screen now"],
  ["diagrams controls traces", "The mechanism and its diagrams"],
  ["controls traces", "The mechanism alone"],
] as const;

const STARTS = [
  [true, "Still, in this pose"],
  [false, "Running"],
] as const;

const MODES = [
  ["practice", "Practice, with marks and hints"],
  ["test", "A test, with no verdicts"],
] as const;

/** Every way to put a file into a course: three that point at this site, and two files. */
export class EmbedDialog extends Dialog {
  static override styles = [Dialog.styles, embedStyles];

  @state() private entry: Published | undefined;
  @state() private shows: string | undefined;
  @state() private still = true;
  @state() private mode = "practice";
  @state() private pageTitle = "";

  private readonly contents = new Contents(this);
  private readonly site = publicSite();

  async open(offered: Offered): Promise<void> {
    this.entry = this.shows = undefined;
    this.mode = offered.mode ?? "practice";
    this.still = true;
    this.pageTitle = "";
    await this.attempt(() => {
      const entry = entryOf(offered);
      this.entry = { ...entry, bundled: offered.bundled };
      this.contents.begin(entry);
    }, "this file");
    await this.show();
  }

  protected get heading(): string {
    return this.entry ? `Embed “${this.entry.title}”` : "This file cannot be embedded yet";
  }

  protected get ways(): Way[] {
    const { entry, site } = this;
    if (!entry) return [];
    const snippets = site
      ? SNIPPETS.map((way) => ({ ...way, view: () => this.snippetView(way, site, entry) }))
      : [];
    return [...snippets, ...FILES.map((way) => ({ ...way, view: () => this.fileView(way) }))];
  }

  protected override get footnote(): string | undefined {
    return this.site ? undefined : NO_ADDRESS;
  }

  /** An entry with the view and the mode that have been chosen here. */
  private arranged<Each extends Entry>(entry: Each): Each {
    if (entry.kind !== "scene") return inMode(entry, this.mode);
    return { ...entry, show: this.shows ?? entry.show, at: this.still ? entry.at : undefined };
  }

  private choices(entries: readonly Entry[]): TemplateResult {
    const has = (kind: string): boolean => entries.some((entry) => entry.kind === kind);
    const shows = picker("Show", SHOWS, this.shows, (value) => (this.shows = value));
    const mode = picker<string>("Run as", MODES, this.mode, (value) => (this.mode = value));
    const start = picker<boolean>("Start", STARTS, this.still, (value) => (this.still = value));
    const posed = entries.some(({ at }) => at !== undefined);
    return html`${has("scene") ? shows : nothing} ${posed ? start : nothing}
    ${has("exercise") ? mode : nothing}`;
  }

  private snippetView(way: Snippet, site: URL, entry: Published): TemplateResult {
    let text: string;
    try {
      text = way.write(site, this.arranged(entry));
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      return html`<p class="refused" role="alert">${capitalised(error.message)}</p>`;
    }
    const caution = way.caution?.(text);
    return html`<p>${way.about}</p>
      <div class="row">${this.choices([entry])}</div>
      <textarea
        readonly
        spellcheck="false"
        aria-label=${way.name}
        .value=${text}
        @focus=${() => this.box.select()}
      ></textarea>
      ${caution ? html`<p class="hint">${caution}</p>` : nothing}
      <div class="row last">
        <button class="primary" @click=${() => this.copy(text)}>${ICONS.copy}${way.action}</button>
      </div>`;
  }

  private get box(): HTMLTextAreaElement {
    return this.renderRoot.querySelector("textarea")!;
  }

  private async copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.say("Copied.");
    } catch {
      // A page that is not secure has no clipboard, and a frame may be refused it.
      this.box.focus();
      this.say("The browser would not copy it. It is selected: press Ctrl+C, or ⌘C on a Mac.");
    }
  }

  private fileView(way: FileWay): TemplateResult {
    const { entries } = this.contents;
    const pack = { entries: entries.map((entry) => this.arranged(entry)), title: this.pageTitle };
    return html`<p>${way.about}</p>
      ${this.contents.view()}
      <div class="row">
        <label class="field long">
          <span>Title</span>
          <input
            placeholder=${titleOf({ entries })}
            .value=${this.pageTitle}
            @input=${({ target }: Event) => (this.pageTitle = (target as HTMLInputElement).value)}
          />
        </label>
        ${this.choices(entries)}
      </div>
      <p class="hint">${way.advice(entries.some(({ kind }) => kind === "exercise"))}</p>
      <div class="row last">
        <button class="primary" @click=${() => this.attempt(() => this.download(way, pack))}>
          ${ICONS.download}${way.action}
        </button>
      </div>`;
  }

  private async download({ ending }: FileWay, pack: Pack): Promise<void> {
    const runtime = await packRuntime();
    const name = `${fileStem(titleOf(pack), "linkwork")}.${ending}`;
    if (ending === "zip") save(name, "application/zip", scormPackage(pack, runtime));
    else save(name, "text/html", packedPage(pack, runtime));
    this.say(`${name} is in your downloads.`);
  }
}

define("linkwork-embed-dialog", EmbedDialog);

/** There is one, so that it remembers the files that it was opened with before. */
export const embedDialog = new EmbedDialog();
