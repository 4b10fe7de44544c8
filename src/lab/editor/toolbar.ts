import { css, html, type TemplateResult } from "lit";
import { ICONS } from "../../elements/icons";
import type { Disclosure } from "../disclosure";
import type { Drawing } from "./drawing";
import { titleOf, UNTITLED } from "./title";

export const LAYOUTS = { drawing: "Drawing", both: "Both", text: "Text" } as const;

export type Layout = keyof typeof LAYOUTS;

export type Command = "new" | "open" | "download" | "share" | "embed" | "view" | "undo" | "redo";

interface Toolbar {
  readonly drawing: Drawing;
  readonly layout: Layout;
  /** Holds the file's commands, where they do not fit in the bar. */
  readonly menu: Disclosure;
  readonly run: (command: Command) => void;
  readonly retitle: (title: string) => void;
  readonly arrange: (layout: Layout) => void;
}

function savedState({ id, refusal }: Drawing): TemplateResult {
  if (refusal) return html`<span class="saved refused">Not saved</span>`;
  return html`<span class="saved" title="Saved in this browser" ?hidden=${id === undefined}>
    ${ICONS.tick}Saved
  </span>`;
}

export function toolbar({ drawing, layout, menu, run, retitle, arrange }: Toolbar): TemplateResult {
  const { history, text } = drawing;
  const title = titleOf(text);
  const action = (command: Command, icon: TemplateResult, label: string): TemplateResult =>
    html`<button class="action" @click=${() => run(command)}>${icon}${label}</button>`;
  // Not `disabled`, which would drop the focus at the last step.
  const step = (
    command: Command,
    icon: TemplateResult,
    label: string,
    can: boolean,
  ): TemplateResult =>
    html`<button
      class="plain"
      aria-label=${label}
      title=${label}
      aria-disabled=${!can}
      @click=${() => run(command)}
    >
      ${icon}
    </button>`;
  return html`<div class="toolbar">
    <div class="file">
      <input
        aria-label="Title"
        placeholder=${UNTITLED}
        .value=${title ?? ""}
        ?disabled=${title === undefined}
        @input=${({ target }: Event) => retitle((target as HTMLInputElement).value)}
      />
      ${savedState(drawing)}
      <button class="action menu" aria-expanded=${menu.open} @click=${menu.toggle}>
        File${ICONS.chevron}
      </button>
      <div class="commands" role="group" aria-label="File">
        ${action("new", ICONS.newSheet, "New")} ${action("open", ICONS.folder, "Open")}
        ${action("download", ICONS.download, "Download")} ${action("share", ICONS.copy, "Share")}
        ${action("embed", ICONS.embed, "Embed")}
      </div>
    </div>
    <div class="work">
      <div class="steps">
        ${step("undo", ICONS.undo, "Undo", history.canUndo)}
        ${step("redo", ICONS.redo, "Redo", history.canRedo)}
      </div>
      <div class="segmented" role="group" aria-label="Show">
        ${(Object.keys(LAYOUTS) as Layout[]).map(
          (each) =>
            html`<button
              class=${each}
              aria-pressed=${each === layout}
              @click=${() => arrange(each)}
            >
              ${LAYOUTS[each]}
            </button>`,
        )}
      </div>
      <button class="action view" aria-label="View in the lab" @click=${() => run("view")}>
        View <span>in the lab</span>
      </button>
    </div>
  </div>`;
}

export const toolbarStyles = css`
  .toolbar,
  .file,
  .work,
  .steps,
  .saved {
    display: flex;
    align-items: center;
  }
  .toolbar {
    flex-wrap: wrap;
    gap: 6px 16px;
    margin-bottom: 10px;
  }
  .file {
    position: relative;
    flex: 100 1 300px;
    gap: 6px;
    min-width: 0;
  }
  .file input[aria-label] {
    flex: 1;
    width: 0;
    max-width: 380px;
    padding: 0 8px;
    border-color: transparent;
    background: none;
    font-size: 17px;
    font-weight: 700;
    text-overflow: ellipsis;
  }
  .file input[aria-label]:is(:hover, :focus) {
    border-color: var(--guide);
    background: var(--card);
  }
  ::placeholder {
    color: var(--quiet);
    opacity: 1;
  }
  .saved {
    flex: none;
    gap: 2px;
    color: var(--quiet);
    font-size: 12px;
  }
  .saved.refused {
    color: var(--wrong);
    font-weight: 600;
  }
  .saved svg.icon {
    width: 14px;
  }
  .menu,
  .commands {
    margin-left: auto;
  }
  .work {
    flex: 1 0 auto;
    justify-content: space-between;
    gap: 0 10px;
  }
  .segmented {
    background: color-mix(in srgb, var(--rule) 45%, var(--page));
  }
  .action.view {
    gap: 0.3em;
    border-color: var(--text);
    background: var(--text);
    color: var(--card);
  }
  @container (width < 960px) {
    .toolbar {
      margin-block: 4px 6px;
    }
    .commands {
      position: absolute;
      z-index: 10;
      inset: calc(100% + 4px) 0 auto auto;
      display: grid;
      min-width: 170px;
      padding: 4px;
      border: 1px solid var(--rule);
      border-radius: 12px;
      background: var(--card);
      box-shadow: 0 6px 20px rgb(0 0 0 / 14%);
    }
    .commands .action {
      gap: 10px;
      border-color: transparent;
      outline-offset: -2px;
    }
    [aria-expanded="false"] + .commands,
    .segmented .both[aria-pressed="false"] {
      display: none;
    }
  }
  @container (width < 380px) {
    .work {
      flex-wrap: wrap;
      flex-shrink: 1;
      gap: 6px 4px;
    }
    .view span {
      display: none;
    }
  }
  @container (960px <= width < 1160px) {
    .commands svg {
      display: none;
    }
  }
  @container (width >= 960px) {
    .menu {
      display: none;
    }
    .commands {
      display: flex;
      gap: 6px;
    }
  }
`;
