import { html, nothing, type TemplateResult } from "lit";
import { cssPalette } from "../../elements/styles";
import type { Size } from "../../figure/figure";
import { figureNodes } from "../../figure/svg";
import type { Graph } from "../../formats/experiments/experiment";
import { graphFigure } from "../../formats/experiments/graph";
import {
  cellPhrase,
  cellText,
  unitText,
  type Row,
  type Table,
} from "../../formats/experiments/table";
import { createSvg } from "../../render/svg-dom";
import { listOf } from "../../text/words";

/** No more columns than this fit across a phone. */
const NARROW_COLUMNS = 4;

export interface RowActions {
  readonly set: (row: Row) => void;
  readonly remove: (row: Row) => void;
}

/** "Crank angle 30°", from a row's settings. */
export const settingPhrase = ({ columns }: Table, { values }: Row): string =>
  columns
    .flatMap((column, k) => (column.source === "set" ? cellPhrase(column, values[k]) : []))
    .join(", ");

export function readingsTable(table: Table, actions: RowActions): TemplateResult {
  const { columns, rows } = table;
  const line = (row: Row): TemplateResult => {
    const cells = columns.map((column, k) =>
      column.source === "set"
        ? html`<th scope="row">${cellText(column, row.values[k])}</th>`
        : html`<td>${row.taken ? cellText(column, row.values[k]) : nothing}</td>`,
    );
    return html`<tr ?data-taken=${row.taken}>
      ${cells}
      <td class="screen action">
        <button
          aria-label="${row.taken ? "Remove the reading at" : "Set"} ${settingPhrase(table, row)}"
          @click=${() => {
            (row.taken ? actions.remove : actions.set)(row);
          }}
        >
          ${row.taken ? "×" : "Set"}
        </button>
      </td>
    </tr>`;
  };
  return html`<div class="scroll" role="region" aria-label="Table of readings" tabindex="0">
      <table>
        <thead>
          <tr>
            ${columns.map(
              (column) =>
                html`<th scope="col">${column.label} <span>${unitText(column)}</span></th>`,
            )}
            <td class="screen action"></td>
          </tr>
        </thead>
        <tbody>
          ${rows.map(line)}
        </tbody>
      </table>
    </div>
    <p class="status sideways" ?hidden=${columns.length <= NARROW_COLUMNS}>
      Swipe the table sideways for the other columns.
    </p>`;
}

export function graphView(graph: Graph, table: Table, size: Size): SVGElement {
  const figure = graphFigure(graph, table, size);
  const attributes = {
    class: "graph",
    viewBox: `0 0 ${figure.width} ${figure.height}`,
    role: "img",
    "aria-label": `Graph of ${listOf(graph.y.map(({ label }) => label))} against ${graph.x.label}`,
  };
  return createSvg({ tag: "svg", attributes, content: figureNodes(figure, cssPalette) });
}
