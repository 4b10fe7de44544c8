import { html, nothing, type TemplateResult } from "lit";
import { defaultUnits } from "../../analysis/display-units";
import { bodyColours } from "../../figure/colours";
import { ConstructionView } from "../../figure/construction/view";
import type { DriveStep } from "../../figure/question/drive-steps";
import type { Item } from "../../grading/item";
import type { Question } from "../../grading/question";
import { ICONS } from "../icons";
import { formula } from "../problem/formula";
import { phrase, workingList } from "../studies/steps-text";
import type { Desk } from "./desk";
import type { Still } from "./still";

/** Opens a hint, and turns the board to its diagram. */
export function showHint({ attempt, sight, look }: Desk, step: number, focus?: string): void {
  const diagram = attempt.steps.drawn(step)?.diagram;
  const kind = diagram && attempt.exercise.draw.includes(diagram) ? diagram : sight.kind;
  look({ hint: { step, worked: false }, verdict: undefined, kind }, focus);
}

export function stepButton(desk: Desk, item: Item, look = ""): TemplateResult | typeof nothing {
  const step = desk.attempt.steps.finding(item);
  if (step === undefined) return nothing;
  const show = (): void => showHint(desk, step, ".note");
  return html`<button class=${look} @click=${show}>Show this step</button>`;
}

interface Hint {
  readonly body: unknown;
  /** Whether it has numbers to hold back. */
  readonly calculates: boolean;
}

function workingHint({ problem }: Question, step: number, worked: boolean): Hint {
  const { title, lines } = problem!.solution.steps[step];
  const laws = lines.flatMap(({ law }) => law ?? []);
  // The first line is the relation in symbols, and the later ones put numbers into it.
  const shown = worked ? lines : [{ ...lines[0], tex: lines[0].tex.slice(0, 2) }];
  const body = html`<p><b>${title}.</b> ${laws.map((law) => law.replace(/\.?$/, ".")).join(" ")}</p>
    <div class="lines" tabindex="0" role="group" aria-label="Working">${shown.map(formula)}</div>`;
  return { body, calculates: true };
}

function driveHint({ sentence, table, result }: Omit<DriveStep, "finds">, worked: boolean): Hint {
  const grid =
    table &&
    html`<div class="lines" tabindex="0" role="group" aria-label="Table of turns">
      <table>
        <tr>
          <td></td>
          ${table.headings.map((heading) => html`<th scope="col">${heading}</th>`)}
        </tr>
        ${table.rows.map(
          ({ label, cells }) =>
            html`<tr>
              <th scope="row">${label}</th>
              ${cells.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </table>
    </div>`;
  const body = html`<p>${sentence}</p>
    ${grid}${worked ? html`<p><b>${result}</b></p>` : nothing}`;
  return { body, calculates: result !== undefined };
}

function constructionHint({ attempt, sight }: Desk, still: Still): Hint {
  const { step, worked } = sight.hint!;
  const { mechanism, construction } = attempt.question.linkage!;
  const { sentence, working, diagram: kind, operation } = construction.steps[step];
  // The data of the question are no secret.
  const calculates = working.length > 0 && step > 0 && operation.kind !== "pole";
  const concealed = calculates && !worked;
  const needsFigure = step > 0 && sight.kind !== kind;
  const figure =
    needsFigure &&
    still.show([construction, step, concealed], (size) => {
      const [unit, colours] = [defaultUnits(mechanism.scene)[kind], bodyColours(mechanism)];
      const view = new ConstructionView(construction, { ...size, kind, unit, colours });
      return view.figure({ step, concealed: !worked });
    });
  const body = html`<p>${phrase(sentence)}</p>
    ${
      concealed
        ? workingList(
            working.filter(({ formula }) => formula),
            true,
          )
        : workingList(working)
    }
    ${figure ? html`<div role="img" aria-label="The ${kind} diagram so far">${figure}</div>` : nothing}`;
  return { body, calculates };
}

/** One step of the construction or the working. `still` draws a diagram that is not on the board. */
export function hintView(desk: Desk, still: Still): TemplateResult {
  const { question, steps } = desk.attempt;
  const { step, worked } = desk.sight.hint!;
  const [{ count }, told] = [steps, steps.told(step)];
  const { body, calculates } = question.problem
    ? workingHint(question, step, worked)
    : told
      ? driveHint(told, worked)
      : constructionHint(desk, still);
  const turn = (to: number, name: string, look = ""): TemplateResult => {
    const exists = to >= 0 && to < count;
    const go = (): unknown => exists && showHint(desk, to);
    return html`<button class=${look} aria-disabled=${!exists} @click=${go}>${name}</button>`;
  };
  const work = (): void => desk.look({ hint: { step, worked: !worked } });
  const close = (): void => desk.look({ hint: undefined }, ".ask-hint");
  return html`<section class="note hint" part="hint" tabindex="-1" aria-label="Hint">
    <header>
      <h3>Step ${step + 1} of ${count}</h3>
      <button class="shut" aria-label="Close the hint" @click=${close}>${ICONS.close}</button>
    </header>
    <div class="said" aria-live="polite">${body}</div>
    <div class="buttons">
      ${turn(step - 1, "Back")} ${turn(step + 1, "Next step", "primary")}
      <button class="link" ?hidden=${!calculates} @click=${work}>
        ${worked ? "Hide" : "Show"} the numbers
      </button>
    </div>
  </section>`;
}
