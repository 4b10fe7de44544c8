import { html, nothing, type TemplateResult } from "lit";
import { captionsOf } from "../../analysis/captions";
import { digitsIn } from "../../analysis/display-units";
import type { PolygonKind } from "../../analysis/polygon";
import type { Item, Mark } from "../../grading/item";
import { magnitude } from "../../math/vector";
import { capitalised } from "../../text/words";
import type { Desk } from "./desk";
import { swatchOf, toneOf, verdictView } from "./verdicts";

function verdictCell({ look }: Desk, mark: Mark | undefined): unknown {
  if (!mark) return nothing;
  if (mark.verdict === "correct") return verdictView(mark);
  const { name, vertex } = mark.item;
  const open = (): void =>
    look({ kind: vertex!.diagram, verdict: { item: name }, hint: undefined }, ".note");
  return html`<button class="link" title="Say why" @click=${open}>${verdictView(mark)}</button>`;
}

function rowView(desk: Desk, { item, reading }: Mark, told: boolean): TemplateResult {
  const { attempt, test } = desk;
  const { question } = attempt;
  const mark = test ? undefined : attempt.markOf(item);
  const carrier = item.body === undefined ? undefined : carrierOf(desk, item.body);
  // With no scale stated the marker takes one from the key, which a test must not tell.
  const isSecret = test && !attempt.work.answer.drawn[item.vertex!.diagram]?.scale;
  const size = reading && digitsIn(magnitude(reading.vector!), item.unit);
  return html`<tr class=${toneOf(mark)} data-item=${item.name}>
    <th scope="row">
      <var>${item.vertex!.letter}</var>${swatchOf(question, item.body)}<span>${carrier}</span>
    </th>
    <td>${size && isSecret ? "drawn" : (size ?? (mark ? nothing : "—"))}</td>
    ${told ? html`<td class="true">${digitsIn(item.exact, item.unit)}</td>` : nothing}
    ${test ? nothing : html`<td class="marked">${verdictCell(desk, mark)}</td>`}
  </tr>`;
}

function carrierOf({ attempt }: Desk, body: number): string {
  const { mechanism } = attempt.question.linkage!;
  const { letters, noun } = captionsOf(mechanism)[body];
  return `on ${mechanism.chain.bodies[body].slide ? noun : letters}`;
}

const isOf = ({ vertex }: Item, kind: PolygonKind): boolean => vertex?.diagram === kind;

/** The vertices of the diagram on the board, with what each measures from the pole. */
export function verticesView(desk: Desk, marks: readonly Mark[]): TemplateResult | typeof nothing {
  const { attempt, sight, test } = desk;
  const { kind } = sight;
  const rows = kind ? marks.filter(({ item }) => isOf(item, kind)) : [];
  if (rows.length === 0) return nothing;
  const told = !test && sight.truePolygon === true;
  if (attempt.exercise.optional && !told && !rows.some(({ reading }) => reading)) return nothing;
  const unit = html`<span class="unit">${rows[0].item.unit}</span>`;
  return html`<table class="vertices" aria-label="${capitalised(kind!)} diagram">
    <thead>
      <tr>
        <th scope="col">Vertex</th>
        <th scope="col">Yours ${unit}</th>
        ${told ? html`<th scope="col">True ${unit}</th>` : nothing}
        ${test ? nothing : html`<th scope="col"><span class="unseen">Verdict</span></th>`}
      </tr>
    </thead>
    <tbody>
      ${rows.map((row) => rowView(desk, row, told))}
    </tbody>
  </table>`;
}
