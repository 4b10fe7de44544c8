import { html, nothing, type TemplateResult } from "lit";
import { ICONS } from "../../../elements/icons";
import { TOOL_ICONS } from "../icons";
import type { Flip } from "../model/flip";
import type { Tool } from "../model/tool";
import { scaleTool, SET_SCALE, SHIFT, shiftTool, takeAway } from "../model/underlay";
import type { Workbench } from "../model/workbench";
import { MOVE, TOOLS } from "../tools";

export function toolbar(bench: Workbench, choosePicture: () => void): TemplateResult {
  const button = ({ name, key }: Pick<Tool, "name" | "key">, tool?: Tool): TemplateResult =>
    html`<button
      aria-pressed=${bench.tool === tool}
      aria-keyshortcuts=${key.toUpperCase()}
      title="${name} (${key.toUpperCase()})"
      @click=${() => bench.take(tool)}
    >
      ${TOOL_ICONS[name]}${name}
    </button>`;
  return html`<div class="tools" role="group" aria-label="Tools">
    ${button(MOVE)}${TOOLS.map((tool) => button(tool, tool))}
    <button title="Trace over a picture" @click=${choosePicture}>${ICONS.picture}Picture</button>
  </div>`;
}

export const iconButton = (
  label: string,
  icon: TemplateResult,
  click: () => void,
  disabled = false,
): TemplateResult =>
  html`<button
    class="square"
    aria-label=${label}
    title=${label}
    ?disabled=${disabled}
    @click=${click}
  >
    ${icon}
  </button>`;

export function pictureBar(bench: Workbench): TemplateResult | typeof nothing {
  if (!bench.underlay) return nothing;
  const button = (name: string, tool: (bench: Workbench) => Tool): TemplateResult =>
    html`<button aria-pressed=${bench.tool?.name === name} @click=${() => bench.take(tool(bench))}>
      ${name}
    </button>`;
  return html`<div class="picture-bar" role="group" aria-label="Picture">
    ${button(SET_SCALE, scaleTool)}${button(SHIFT, shiftTool)}
    ${iconButton("Take the picture away", ICONS.close, () => takeAway(bench))}
  </div>`;
}

function scrubber(bench: Workbench): TemplateResult {
  const { simulation } = bench.sheet;
  if (!simulation) return html`<span class="scrubber"></span>`;
  const { timeline, overview, pose } = simulation;
  const scrub = (event: Event): void =>
    bench.pause(overview.travelAt((event.target as HTMLInputElement).valueAsNumber));
  const reading = timeline.textAt(pose.travel);
  return html`<span class="scrubber">
    <input
      type="range"
      aria-label="The driver's place in its cycle"
      aria-valuetext=${reading}
      min="0"
      max="1"
      step="0.01"
      .value=${String(timeline.shareAt(pose.travel))}
      @input=${scrub}
    />
    <span>${reading}</span>
  </span>`;
}

const FLIP_HELP = "Close the chain the other way at this joint. To flip another, choose it first";
const NO_FLIP =
  "Flip needs a mechanism that runs, and a joint that can go over by itself. " +
  "For a triad's other assemblies, change its sketched points in the text";

/** `flip` is the chain's other assembly, if it has one. */
export function transport(bench: Workbench, flip: Flip | undefined): TemplateResult {
  const { running, sheet, snaps } = bench;
  const flipOver = (): void => {
    bench.rewind();
    bench.change(flip!.edit);
  };
  const toggleSnap = (): void => {
    bench.snaps = !snaps;
    bench.listener.changed();
  };
  return html`<div class="transport">
    <button
      class="run"
      ?disabled=${bench.unreadable !== undefined}
      @click=${() => (running ? bench.pause() : bench.run())}
    >
      ${running ? ICONS.pause : ICONS.play}${running ? "Pause" : "Run"}
    </button>
    ${iconButton("Back to the start", ICONS.back, () => bench.rewind(), !sheet.simulation)}
    ${scrubber(bench)}
    <div class="looks">
      <button
        class="worded"
        title=${flip ? FLIP_HELP : NO_FLIP}
        ?disabled=${!flip || bench.unreadable !== undefined}
        @click=${flipOver}
      >
        ${TOOL_ICONS.flip}<span>Flip ${flip?.joint}</span>
      </button>
      <button class="worded" title="Snap to the grid" aria-pressed=${snaps} @click=${toggleSnap}>
        ${TOOL_ICONS.snap}Snap
      </button>
      ${iconButton("Zoom out", TOOL_ICONS.less, () => bench.zoom(1 / 1.4))}
      ${iconButton("Zoom in", TOOL_ICONS.more, () => bench.zoom(1.4))}
      ${iconButton("Fit the drawing", TOOL_ICONS.fit, () => bench.fit())}
    </div>
  </div>`;
}
