import { css, html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Ref } from "lit/directives/ref.js";
import { ICONS } from "../icons";
import type { Simulation } from "./simulation";
import { slider } from "./slider";

export interface Transport {
  readonly simulation: Simulation;
  readonly paused: boolean;
  /** How fast time runs on screen, and the pace first chosen for this scene. */
  readonly pace: number;
  readonly usualPace: number;
  /** What is being typed in the value box, which a redraw must leave alone. */
  readonly draft: string | undefined;
  readonly scrubber: Ref<HTMLInputElement>;
  readonly setPaused: (paused: boolean) => void;
  readonly setPace: (pace: number) => void;
  readonly setDraft: (text: string | undefined) => void;
  /** Pauses at a travel. While `held`, more will follow. */
  readonly goTo: (travel: number, held?: boolean) => void;
  readonly release: () => void;
  /** Goes to the value that has been typed, if one has. */
  readonly enter: () => void;
}

const FRACTIONS = new Map([
  [2, "½"],
  [4, "¼"],
  [8, "⅛"],
]);

export function paceText(pace: number): string {
  if (pace === 1) return "true speed";
  return pace > 1 ? `${pace}× speed` : `${FRACTIONS.get(1 / pace) ?? `1/${1 / pace}`} speed`;
}

/** Play, step, scrub, type a value, and choose a speed. */
export function transport(options: Transport): TemplateResult {
  const { simulation, goTo } = options;
  const { timeline, pose } = simulation;
  const stepButton = (way: 1 | -1, label: string, icon: TemplateResult): TemplateResult =>
    html`<button
      class="step"
      aria-label=${label}
      title=${label}
      @click=${() => {
        goTo(timeline.step(pose.travel, way));
      }}
    >
      ${icon}
    </button>`;
  return html`<div class="transport" part="controls">
    ${stepButton(-1, "Step back", ICONS.back)} ${playButton(options)}
    ${stepButton(1, "Step forward", ICONS.forward)} ${scrubber(options)} ${valueBox(options)}
    ${pacePicker(options)}
  </div>`;
}

export const playButton = ({
  paused,
  setPaused,
}: Pick<Transport, "paused" | "setPaused">): TemplateResult =>
  html`<button
    class="play"
    aria-label=${paused ? "Play" : "Pause"}
    @click=${() => {
      setPaused(!paused);
    }}
  >
    ${paused ? ICONS.play : ICONS.pause}
  </button>`;

export function pacePicker({
  pace,
  usualPace,
  setPace,
}: Pick<Transport, "pace" | "usualPace" | "setPace">): TemplateResult {
  const paces = [...new Set([...[0.25, 0.5, 1, 2, 4].map((factor) => factor * usualPace), 1])].sort(
    (a, b) => a - b,
  );
  return html`<select
    class="pace"
    aria-label="Playing speed"
    @change=${(event: Event) => {
      setPace(Number((event.target as HTMLSelectElement).value));
    }}
  >
    ${paces.map((each) => html`<option value=${each} .selected=${live(each === pace)}>${paceText(each)}</option>`)}
  </select>`;
}

function scrubber(options: Transport): TemplateResult {
  const { simulation, goTo, release, setPaused } = options;
  const { timeline, overview, pose, colours, mechanism } = simulation;
  const along = Math.sign(overview.to - overview.from);
  const KEYS: Record<string, number | undefined> = {
    ArrowRight: 1,
    ArrowUp: 1,
    ArrowLeft: -1,
    ArrowDown: -1,
  };
  // Its right end is one grain short of the start, or the thumb would leap back from under the hand.
  const last = timeline.limited ? 1 : 1 - timeline.grain / timeline.span;
  return html`<div class="scrubber">
    ${slider({
      label: "Place in the cycle",
      colour: colours[mechanism.chain.drives[0].body],
      min: 0,
      max: last,
      step: "any",
      value: timeline.shareAt(pose.travel),
      text: timeline.textAt(pose.travel),
      handle: options.scrubber,
      onInput: (share) => {
        goTo(timeline.snap(overview.travelAt(share)), true);
      },
      onRelease: release,
      // A screen reader would read out a moving slider on every frame.
      onFocus: () => setPaused(true),
      onKey: (event) => {
        const way = KEYS[event.key];
        if (!way) return;
        event.preventDefault();
        goTo(timeline.snap(pose.travel + way * along * timeline.grain));
      },
    })}
    ${
      timeline.limited
        ? html`<div class="limits">
            <span>${timeline.textAt(overview.from)}</span
            ><span>${timeline.textAt(overview.to)}</span>
          </div>`
        : nothing
    }
  </div>`;
}

function valueBox({ simulation, draft, setDraft, setPaused, enter }: Transport): TemplateResult {
  const { timeline, pose, captions, mechanism } = simulation;
  const [{ body, moves }] = mechanism.chain.drives;
  const inputOf = (event: Event): HTMLInputElement => event.target as HTMLInputElement;
  // The text is written here, since a later redraw that changed it would drop the selection.
  const offer = (input: HTMLInputElement): void => {
    input.value = timeline.textAt(pose.travel);
    input.select();
  };
  return html`<input
    class="value"
    aria-label="${captions[body].text} ${moves}"
    title="Type the ${moves} of ${captions[body].letters}"
    autocomplete="off"
    enterkeyhint="go"
    .value=${live(draft ?? timeline.textAt(pose.travel))}
    @focus=${(event: Event) => {
      setPaused(true);
      offer(inputOf(event));
    }}
    @input=${(event: Event) => {
      setDraft(inputOf(event).value);
    }}
    @keydown=${(event: KeyboardEvent) => {
      if (event.key !== "Enter" && event.key !== "Escape") return;
      if (event.key === "Escape") setDraft(undefined);
      enter();
      offer(inputOf(event));
    }}
    @blur=${enter}
  />`;
}

export const transportStyles = css`
  .transport {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 64px;
    padding: 8px var(--gutter);
    border-top: 1px solid var(--rule);
  }
  .transport .step,
  .transport .play {
    display: grid;
    flex: none;
    place-items: center;
    padding: 0;
    border: none;
  }
  .transport .step {
    width: 28px;
    margin: 0 -4px;
    color: var(--quiet);
  }
  .transport .play {
    width: 40px;
    height: 40px;
    border-radius: 50%;
    background: var(--text);
    color: var(--card);
  }
  .scrubber {
    position: relative;
    flex: 1;
    min-width: 0;
    margin: 0 8px;
  }
  .scrubber input[type="range"] {
    --track: 6px;
    --thumb: 20px;
  }
  .limits {
    position: absolute;
    inset: calc(50% + 10px) 0 auto;
    display: flex;
    justify-content: space-between;
    color: var(--quiet);
    font-size: 12px;
    white-space: nowrap;
    pointer-events: none;
  }
  .transport input.value {
    width: 6.2em;
    padding: 0;
    text-align: center;
    font-weight: 500;
  }
  @container (width < 720px) {
    .transport {
      min-height: 56px;
      padding-bottom: 0;
    }
    .transport .step {
      width: 36px;
    }
    .transport input.value {
      width: 5.2em;
    }
    .scrubber {
      margin: 0 2px;
    }
  }
  /* Unfolded on a phone, the scrubber takes a row of its own. */
  @container (width < 480px) {
    :not(.folded) > * > .transport {
      flex-wrap: wrap;
      gap: 4px;
    }
    :not(.folded) > * > .transport .scrubber {
      flex-basis: 100%;
      order: -1;
      margin-bottom: 10px;
    }
    .transport input.value {
      margin-left: auto;
    }
  }
`;
