import { css, html, nothing, type TemplateResult } from "lit";
import type { Notation, Phrase, Word } from "../../analysis/construction/phrase";
import type { Working } from "../../analysis/construction/step";

const PARTS = { radial: "r", tangential: "t", coriolis: "cor", sliding: "s" } as const;

/** Upright, since an italic a is easily taken for α. */
function notation({ letter, of, part }: Notation): TemplateResult {
  const marks = html`${part && html`<sup>${PARTS[part]}</sup>`}<sub>${of}</sub>`;
  return html`<span class="symbol"
    >${letter}<span class=${part ? "stack" : ""}>${marks}</span></span
  >`;
}

const word = (each: Word): unknown =>
  typeof each === "string"
    ? each
    : "vertices" in each
      ? html`<var>${each.vertices}</var>`
      : notation(each);

export const phrase = (words: Phrase): unknown[] => words.map(word);

function outcome({ result, remark }: Working, concealed: boolean): TemplateResult {
  if (concealed) return html`<b>?</b>`;
  return html`<b>${result}</b
    >${remark === undefined ? nothing : html` <span class="remark">${remark}</span>`}`;
}

/** Lines of arithmetic, which break only before an equals sign while there is room. */
export function workingList(lines: readonly Working[], concealed = false): TemplateResult {
  const side = (content: unknown): TemplateResult => html` <span class="side">= ${content}</span>`;
  const brief = lines.length > 2 && lines.every(({ formula }) => !formula);
  return html`<ul class=${brief ? "working brief" : "working"}>
    ${lines.map((line) => {
      const { symbol, formula, figures } = line;
      const sides = [formula && phrase(formula), concealed ? undefined : figures];
      return html`<li data-quantity=${line.quantity ?? nothing}>
        ${phrase(symbol)}${[...sides.filter(Boolean), outcome(line, concealed)].map(side)}
      </li>`;
    })}
  </ul>`;
}

export const answerList = (answers: readonly Working[], concealed = false): TemplateResult =>
  html`<dl class="answers">
    ${answers.map(
      (answer) =>
        html`<div data-quantity=${answer.quantity ?? nothing}>
          <dt>${phrase(answer.symbol)}</dt>
          <dd>${outcome(answer, concealed)}</dd>
        </div>`,
    )}
  </dl>`;

export const textStyles = css`
  var {
    font-weight: 600;
  }
  .symbol {
    white-space: nowrap;
  }
  sub,
  sup {
    font-size: 0.74em;
    line-height: 0;
  }
  .stack {
    display: inline-grid;
    margin: -0.5em 0 -0.5em 0.05em;
    vertical-align: 0.5em;
    text-indent: 0;
  }
  .stack > * {
    line-height: 1.05;
  }
  .working {
    margin: 0;
    padding: 0;
    list-style: none;
    font-variant-numeric: tabular-nums;
  }
  .working li {
    padding: 0.14em 0 0.14em 1.6em;
    text-indent: -1.6em;
    line-height: 1.55;
  }
  .working.brief {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1.6em;
  }
  .brief li {
    padding-left: 0;
    text-indent: 0;
  }
  .side {
    display: inline-block;
    text-indent: 0;
  }
  b {
    font-weight: 600;
  }
  .remark {
    color: var(--quiet);
  }
  .answers {
    margin: 0;
    font-variant-numeric: tabular-nums;
  }
  .answers div {
    display: flex;
    gap: 1em;
    padding: 0.3em 0;
    border-bottom: 1px solid var(--rule);
    break-inside: avoid;
  }
  .answers dt {
    flex: 0 0 auto;
    min-width: min(8.5em, 36%);
  }
  .answers dd {
    margin: 0;
  }
`;
