import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { PolygonKind } from "../../analysis/polygon";
import { workIn } from "../../elements/exercise/work";
import { phrase } from "../../elements/studies/steps-text";
import { cssPalette } from "../../elements/styles";
import { overlaySvg } from "../../figure/board/overlay";
import { findSubmission } from "../../formats/answer-string";
import { creditOf, questionOf, type Result } from "../../formats/answers/mark-class";
import { labelOf } from "../../formats/answers/script";
import { percent } from "../../formats/answers/summary";
import { CREDIT, type Mark } from "../../grading/item";
import type { Question } from "../../grading/question";
import { showReading, showValue } from "../../grading/showing";
import { capitalised } from "../../text/words";
import type { MarkedClass } from "./marked-class";
import { CREDITS } from "./overrules";
import { signOf, type Shown } from "./parts";

export interface StudentActions {
  /** Moves so many places down the list, if there is anyone there. */
  step(places: number): (() => void) | undefined;
  overrule(mark: Mark, credit: number | undefined): void;
  /** Of the panel, in pixels. */
  readonly width: number;
}

function drawingView(question: Question, result: Result, kind: PolygonKind, width: number): Shown {
  const { script, marking } = result;
  const diagram = script.answer.drawn[kind];
  if (!diagram) return html`<p class="quiet">No ${kind} diagram was handed in.</p>`;
  const picture = (): Element => {
    const submission = script.pasted && findSubmission(script.pasted.cell);
    const working = submission && workIn(submission).sketches[kind];
    const options = { width, height: Math.min(width, 340), palette: cssPalette, working };
    const text = overlaySvg(question, kind, diagram, marking, options);
    return new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  };
  return html`<figure>
    ${guard([marking, kind, width], picture)}
    <figcaption>${capitalised(kind)} diagram. The key is dashed, over a pale band.</figcaption>
  </figure>`;
}

function numbersView({ numbers, params }: Question): Shown {
  const own = params.filter(({ name }) => numbers.has(name));
  if (own.length === 0) return nothing;
  const texts = own.map(({ name, label, unit }) =>
    `${label} ${numbers.get(name)!} ${unit}`.replace(/ (?=[°%]?$)/, ""),
  );
  return html`<p class="quiet numbers">${texts.join(" · ")}</p>`;
}

function givenIn({ script }: Result, { item, reading }: Mark): string | undefined {
  const typed = script.answer.typed.get(item.name);
  if (typed === undefined) return reading && showReading(item, reading);
  // A bare number takes its unit from elsewhere, so it is shown with what was understood.
  const isBare = reading && reading.unit !== "" && !/[^\d\s.,+−-]/.test(typed);
  return isBare ? `${typed} ${reading.unit}` : typed.slice(0, 200);
}

function markView(result: Result, mark: Mark, actions: StudentActions): TemplateResult {
  const { item, verdict, summary, feedback } = mark;
  const { tone, sign } = signOf(result, mark);
  const overruled = result.overruled?.has(item.name);
  const credit = creditOf(result, mark);
  const right = item.vertex
    ? showReading(item, { value: item.exact, sensed: true, vector: item.vector, unit: item.unit })
    : showValue(item, item.exact);
  const button = ([value, label]: [number, string]): TemplateResult =>
    html`<button
      aria-pressed=${value === credit}
      @click=${() => actions.overrule(mark, value === CREDIT[verdict] ? undefined : value)}
    >
      ${label}
    </button>`;
  return html`<li data-item=${item.name}>
    <div class="verdict">
      <b title=${item.meaning}>${item.name}</b>
      <span class=${tone}>${sign}${overruled ? `Overruled (was: ${summary})` : summary}</span>
    </div>
    <div class="segmented" role="group" aria-label="Credit for ${item.name}">
      ${[...CREDITS].map(button)}
    </div>
    <p class="values">
      <span><small>Given</small> ${givenIn(result, mark) ?? "nothing"}</span>
      <span><small>Key</small> ${right}</span>
    </p>
    ${verdict === "correct" || verdict === "missing" ? nothing : html`<p class="quiet">${phrase(feedback)}</p>`}
  </li>`;
}

/** One script: its drawings under the key, and each mark, which can be overruled. */
export function studentView(
  { exercise, oddities, indexOn }: MarkedClass,
  result: Result,
  actions: StudentActions,
): TemplateResult {
  const { script, marking, score, counts } = result;
  const { id, name } = script.student;
  const question = questionOf(exercise, script);
  const stepper = (label: string, places: number): TemplateResult => {
    const step = actions.step(places);
    return html`<button aria-label="${label} student" aria-disabled=${!step} @click=${step}>
      ${label}
    </button>`;
  };
  const facts = [name !== id && name, `line ${script.line}`, !counts && "another attempt counts"];
  return html`<header class="row">
      <h3 class="name" tabindex="-1">
        ${labelOf(script)} <small>${facts.filter(Boolean).join(" · ")}</small>
      </h3>
      <output aria-label="Score">${percent(score)}</output>
      <div class="row">${stepper("Previous", -1)} ${stepper("Next", 1)}</div>
    </header>
    ${numbersView(question)}
    ${oddities
      .filter(({ line }) => line === script.line && indexOn.get(line) !== undefined)
      .map(({ message }) => html`<p class="note">${message}</p>`)}
    ${exercise.draw.map((kind) => drawingView(question, result, kind, actions.width))}
    <ul class="marks">
      ${marking.marks.map((mark) => markView(result, mark, actions))}
    </ul>`;
}
