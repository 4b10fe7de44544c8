import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { capitalised } from "../../text/words";
import "../board/board";
import type { SketchChanged } from "../board/board";
import type { Desk } from "./desk";
import { withDrawn } from "./work";

function toolsView({ attempt, sight, test, look }: Desk): TemplateResult {
  const { draw } = attempt.exercise;
  const { truePolygon = false } = sight;
  const tabs = html`<span class="segmented" role="group" aria-label="Diagram">
    ${draw.map(
      (kind) =>
        html`<button
          aria-pressed=${kind === sight.kind}
          @click=${() => look({ kind, hint: undefined, verdict: sight.verdict && {} })}
        >
          ${capitalised(kind)}
        </button>`,
    )}
  </span>`;
  const toggle = html`<button
    class="switch"
    role="switch"
    aria-checked=${truePolygon}
    @click=${() => look({ truePolygon: !truePolygon })}
  >
    True polygon
  </button>`;
  return html`<div class="tools" slot="tools">
    ${draw.length > 1 ? tabs : nothing}${test ? nothing : toggle}
  </div>`;
}

/** The drawing board, with the hint or the feedback that lies on it. */
export function drawingView(desk: Desk, note: unknown): unknown {
  const { attempt, sight, test, disabled, look, revise } = desk;
  const { kind } = sight;
  if (!kind) return nothing;
  const changed = ({ detail }: SketchChanged): void =>
    revise(withDrawn(attempt.work, kind, detail.sketch, detail.diagram));
  // Another question gets another board, with no history to undo.
  return keyed(
    attempt,
    html`<linkwork-board
      part="board"
      .question=${attempt.question}
      .kind=${kind}
      .sketch=${live(attempt.work.sketches[kind])}
      .marking=${test ? undefined : attempt.markingOf(kind)}
      .showTrue=${!test && sight.truePolygon === true}
      .hintStep=${!test && attempt.steps.drawn(sight.hint?.step) ? sight.hint?.step : undefined}
      .readonly=${disabled}
      @sketch-changed=${changed}
      @body-chosen=${({ detail }: CustomEvent<{ body?: number }>) => look({ body: detail.body })}
    >
      ${toolsView(desk)} ${note === nothing ? nothing : html`<div slot="card">${note}</div>`}
    </linkwork-board>`,
  );
}
