import { css, html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { structureText, summaryText, valuesText } from "./spoken";
import type { View } from "./view-model";

type Aided = Pick<View, "reader" | "switches">;

/** The buttons that a keyboard finds on a canvas. `values` puts the present pose into words. */
export function aids(
  { reader, switches }: Aided,
  { paused, setPaused }: Pick<View["transport"], "paused" | "setPaused">,
  values: () => string,
): TemplateResult {
  const { announcement, concealed } = reader.now;
  const announce = (): void => reader.choose({ announcement: { text: values() } });
  // Whatever moves by itself must have a way to be stopped.
  const stop = html`<button class="stop" @click=${() => setPaused(!paused)}>
    ${paused ? "Play" : "Pause"}
  </button>`;
  // Each request gets a new node, so that it is read out even if the words are the same.
  return html`<div class="aids">
      <button ?hidden=${concealed} @click=${announce}>Announce the values</button>
      ${switches.has("controls") ? nothing : stop}
    </div>
    <p class="unseen" aria-live="polite">
      ${keyed(announcement, html`<span>${announcement?.text}</span>`)}
    </p>`;
}

/** The mechanism's canvas with its description. */
export function describedStage(view: View): TemplateResult {
  const { simulation, figures, units, transport } = view;
  return html`<div
      role="img"
      aria-label=${summaryText(simulation, transport.paused)}
      aria-describedby="joints"
    >
      ${figures.stage.element}
    </div>
    <p id="joints" hidden>${guard([simulation], () => structureText(simulation))}</p>
    ${aids(view, transport, () => valuesText(simulation, units))}`;
}

export const accessStyles = css`
  .aids {
    position: absolute;
    top: 8px;
    right: var(--gutter);
    display: flex;
    gap: 8px;
    pointer-events: none;
  }
  .aids button {
    opacity: 0;
  }
  .aids :focus-visible,
  .stage:hover .stop {
    opacity: 1;
    pointer-events: auto;
  }
  @media (hover: none) {
    .aids .stop {
      opacity: 1;
      pointer-events: auto;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .switch::before {
      transition: none;
    }
  }
  /* These are drawn with backgrounds and shadows, which forced colours would take away. */
  @media (forced-colors: active) {
    .switch::before,
    .swatch,
    .tabs .tab,
    .transport .play,
    input[type="range"] {
      forced-color-adjust: none;
    }
  }
  .printed {
    display: none;
  }
  @media print {
    .aids,
    .transport,
    .switches,
    .fold,
    .fit,
    .restore,
    .param input,
    .tabs .tab:not([aria-pressed="true"], [data-current]),
    .tabs .icon,
    .tables > details:not([open]) {
      display: none !important;
    }
    .printed {
      display: block;
    }
    .drive {
      white-space: normal;
    }
    .layout.folded .params {
      display: grid;
    }
    .choice {
      text-decoration: none;
    }
    .swatch {
      print-color-adjust: exact;
    }
    .tabs .tab {
      box-shadow: none !important;
    }
    /* Short enough for the mechanism, its diagram and its tables to share one sheet. */
    .layout .stage {
      height: var(--linkwork-height, 320px);
    }
    .diagram:not(.overlaid) {
      height: 260px;
    }
    .layout,
    section {
      break-inside: avoid;
    }
  }
`;
