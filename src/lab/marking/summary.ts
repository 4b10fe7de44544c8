import { html, nothing, svg, type TemplateResult } from "lit";
import { creditOf } from "../../formats/answers/mark-class";
import { isUnread, percent, type ClassSummary } from "../../formats/answers/summary";
import type { MistakeSummary, QuestionSummary } from "../../formats/answers/summary";
import { countOf, listOf } from "../../text/words";
import type { Filter } from "./class-list";

const UNREAD: Filter = { title: "Unreadable", holds: isUnread };

const madeIt = ({ title, diagnosis }: MistakeSummary): Filter => ({
  title,
  holds: (result, mark) => mark.diagnosis === diagnosis && creditOf(result, mark) < 1,
});

/** Shares of the class, laid end to end. The numbers beside it say the same. */
function barView(
  total: number,
  parts: readonly (readonly [tone: string, count: number])[],
): TemplateResult {
  let x = 0;
  const rects = parts.map(([tone, count]) => {
    x += count;
    return svg`<rect class=${tone} x=${x - count} width=${count} height="1" />`;
  });
  return html`<svg
    class="share"
    viewBox="0 0 ${total} 1"
    preserveAspectRatio="none"
    aria-hidden="true"
  >
    ${rects}
  </svg>`;
}

function questionRow(students: number, question: QuestionSummary): TemplateResult {
  const { name, right, partly, wrong, blank } = question;
  const parts = [
    ["right", right],
    ["nearly", partly],
    ["wrong", wrong],
  ] as const;
  return html`<tr>
    <th scope="row">${name}${barView(students, parts)}</th>
    ${[right, partly, wrong, blank].map((count) => html`<td class="number">${count}</td>`)}
  </tr>`;
}

export function summaryView(
  { students, mean, median, lowest, highest, unreadable, questions, mistakes }: ClassSummary,
  list: (only: Filter) => void,
): TemplateResult {
  const figures = { Mean: mean, Median: median, Lowest: lowest, Highest: highest };
  const mistakeView = (mistake: MistakeSummary): TemplateResult =>
    html`<li>
      <button class="link" title="List these students" @click=${() => list(madeIt(mistake))}>
        ${mistake.title}
      </button>
      <span class="number">${countOf(mistake.students, "student")}</span>
      <small>in ${listOf(mistake.items)}</small>
      ${barView(students, [["wrong", mistake.students]])}
    </li>`;
  return html`<dl class="figures">
      ${Object.entries(figures).map(
        ([label, score]) =>
          html`<div>
            <dt>${label}</dt>
            <dd>${percent(score)}</dd>
          </div>`,
      )}
    </dl>
    <p class="note" ?hidden=${unreadable === 0}>
      <button class="link" @click=${() => list(UNREAD)}>${countOf(unreadable, "student")}</button>
      gave an answer that cannot be read. You can mark it yourself.
    </p>
    <h3>Commonest mistakes</h3>
    ${mistakes.length === 0 ? html`<p class="quiet">Nobody made one of the known mistakes.</p>` : nothing}
    <ol class="mistakes">
      ${mistakes.map(mistakeView)}
    </ol>
    <h3 id="questions">Each question</h3>
    <table class="questions" aria-labelledby="questions">
      <thead>
        <tr>
          <th scope="col">Question</th>
          ${["Right", "Partly", "Wrong", "No answer"].map(
            (label) => html`<th scope="col" class="number">${label}</th>`,
          )}
        </tr>
      </thead>
      <tbody>
        ${questions.map((question) => questionRow(students, question))}
      </tbody>
    </table>`;
}
