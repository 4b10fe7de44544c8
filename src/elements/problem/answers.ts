import { html, nothing, type TemplateResult } from "lit";
import { cellText, type DesignTable } from "../../problems/design/table";
import { TooLittleGiven } from "../../problems/solver/too-little";
import { factsOf, findSymbol, type Topic } from "../../problems/symbols";
import type { Answer } from "../../problems/working/answers";
import { changesBetween, differencesOf, type Result } from "../../problems/working/comparison";
import type { LinkworkError } from "../../text/error";
import { capitalised, listOf } from "../../text/words";
import { ICONS } from "../icons";
import { isBlank } from "./draft";
import { addGivens, segmented, type Form } from "./form";
import { symbolView } from "./formula";
import { sentenceOf } from "./outcome";
import { assumptionsView } from "./working";

const SENSES = { cw: "clockwise", ccw: "counter-clockwise" };

/** A lone degree sign gets lost in a column of units. */
const spelt = (unit: string): string => (unit === "°" ? "deg" : unit);

function unitView({ unit, sense }: Answer): TemplateResult {
  return html`${spelt(unit)}${sense ? html`<span class="sense" role="img" aria-label=${SENSES[sense]}>${ICONS[sense]}</span>` : nothing}`;
}

function answersTable({ problem, worked }: Result): TemplateResult {
  const rows = (answer: Answer): TemplateResult =>
    html`<tbody data-symbol=${answer.symbol}>
      <tr>
        <td>${symbolView(problem.topic, answer.symbol)}</td>
        <th scope="row">${capitalised(answer.meaning)}</th>
        <td class="number answer">${answer.digits}</td>
        <td class="unit">${unitView(answer)}</td>
      </tr>
      ${answer.beside.map(
        ({ label, digits }) =>
          html`<tr class="aside">
            <td></td>
            <th scope="row">${label}</th>
            <td class="number">${digits}</td>
            <td class="unit">${spelt(answer.unit)}</td>
          </tr>`,
      )}
    </tbody>`;
  return html`<table aria-label="Answers">
    ${worked.answers.map(rows)}
  </table>`;
}

/** The answers in a line, to stay in sight above a phone's keyboard. */
export function glance(
  { draft, outcome }: Form,
  result: Result | undefined,
): TemplateResult[] | string {
  if (!outcome.solved || !result) {
    if (isBlank(draft) || outcome.field !== undefined) return "No answers yet";
    return outcome.error instanceof TooLittleGiven
      ? "Too little is given. See Answers below."
      : "No answers. See why below.";
  }
  const { problem, worked } = result;
  return worked.answers.map(
    (answer) =>
      html`<span
        >${symbolView(problem.topic, answer.symbol)} =
        <b>${answer.digits}</b> ${unitView(answer)}</span
      >`,
  );
}

function comparisonTable(kept: Result, now: Result): TemplateResult {
  const changes = changesBetween(kept.problem, now.problem);
  return html`<table class="comparison" aria-label="The kept result beside the present one">
      <thead>
        <tr>
          <td colspan="2"></td>
          ${["Kept", "Now", "Change"].map((heading) => html`<th scope="col" class="number">${heading}</th>`)}
        </tr>
      </thead>
      ${differencesOf(kept, now).map(
        (row) =>
          html`<tbody data-symbol=${row.symbol}>
            <tr>
              <td>${symbolView(now.problem.topic, row.symbol)}</td>
              <th scope="row">
                ${capitalised(row.meaning)} <span class="quiet">${spelt(row.unit)}</span>
              </th>
              <td class="number">${row.kept}</td>
              <td class="number answer">${row.now}</td>
              <td class="number change">${row.change || "none"}<small>${row.share}</small></td>
            </tr>
          </tbody>`,
      )}
    </table>
    <p class="note changes">
      ${changes.length > 0 ? changes.join("; ") : "Now change a given, and see what differs."}
    </p>`;
}

function designTable(topic: Topic, { title, method, columns, rows }: DesignTable): TemplateResult {
  return html`<div class="scroller" tabindex="0" role="group" aria-label=${title}>
      <table class="design">
        <caption>
          ${title}
        </caption>
        <thead>
          <tr>
            ${columns.map(
              ({ heading, unit }) =>
                html`<th scope="col" class="number">
                  ${findSymbol(topic, heading) ? symbolView(topic, heading) : heading} ${unit}
                </th>`,
            )}
          </tr>
        </thead>
        ${rows.map(
          (row) =>
            html`<tbody>
              <tr>
                ${row.map((value, k) => html`<td class="number">${cellText(value, columns[k])}</td>`)}
              </tr>
            </tbody>`,
        )}
      </table>
    </div>
    <p class="note">${method}</p>`;
}

/** Why there are no answers. Where more is needed, each way of giving it is one press away. */
function refusal(form: Form, error: LinkworkError): TemplateResult {
  if (!(error instanceof TooLittleGiven) || error.enough.length === 0) {
    const { field } = form.outcome;
    const place =
      field === undefined
        ? ""
        : `${findSymbol(form.draft.topic, field) ? field : "An entry"} cannot be read yet. `;
    return html`<p class="fault" part="error">${place}${sentenceOf(error)}</p>`;
  }
  const { topic } = form.draft;
  const offer = (names: readonly string[]): TemplateResult =>
    html`<button class="offer" @click=${() => addGivens(form, names)}>
      ${names.map((name) => html`<span>${symbolView(topic, name)} ${factsOf(topic, name).meaning}</span>`)}
    </button>`;
  return html`<p class="wanting" part="error">
      <b>Too little is given to find ${listOf(error.missing)}.</b>
      ${error.enough.length > 1 ? "Any one of these" : "This"} would be enough:
    </p>
    <div class="choices">${error.enough.map(offer)}</div>`;
}

interface Viewing {
  readonly result: Result | undefined;
  readonly kept: Result | undefined;
  readonly keep: (result: Result | undefined) => void;
  /** Shows another of several solutions. */
  readonly choose: (index: number) => void;
}

export function answersCard(form: Form, { result, kept, keep, choose }: Viewing): TemplateResult {
  const { error, solved } = form.outcome;
  const header = html`<header>
    <h3>Answers</h3>
    <button ?disabled=${!kept && !solved} @click=${() => keep(kept ? undefined : result)}>
      ${kept ? "Stop comparing" : "Keep to compare"}
    </button>
  </header>`;
  if (!solved || !result) {
    const hint = html`<p class="quiet">
      Type the givens, each with its unit. The answers follow as you type.
    </p>`;
    return html`${header}
      <div role="status">${error && !isBlank(form.draft) ? refusal(form, error) : hint}</div>`;
  }
  const { solution } = solved;
  const all = [solution, ...solution.others];
  const choices = all.map((_, k) => [k, `Solution ${k + 1}`] as const);
  // The first solution's first note is the one that says there are several.
  const notes = new Set([
    ...solution.notes.slice(0, all.length > 1 ? 1 : 0),
    ...result.worked.notes,
  ]);
  return html`${header}
    ${all.length > 1 ? segmented("Solutions", choices, all.indexOf(result.worked), choose) : nothing}
    ${solution.design ? designTable(result.problem.topic, solution.design) : nothing}
    <div aria-live="polite">${kept ? comparisonTable(kept, result) : answersTable(result)}</div>
    ${[...notes].map((note) => html`<p class="note">${note}</p>`)} ${assumptionsView(result.worked)}`;
}
