import { html, type TemplateResult } from "lit";
import { arithmeticText, type WorkingLine } from "../../analysis/centres/working";
import { withinTurn } from "../../math/angle";
import { largest } from "../../math/numbers";
import { heading, magnitude, type Vector } from "../../math/vector";
import { directedCell, rotationCell } from "../sim/cells";
import type { StudyContext } from "./study";

/** Text with its subscript figures set as such, since most faces draw their own too small. */
export function withSubscripts(text: string): unknown[] {
  return text.split(/([Iω][₀-₉]+(?:,[₀-₉]+)?)/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return html`<var>${piece[0]}<sub>${piece.slice(1).normalize("NFKC")}</sub></var>`;
  });
}

const sizeOf = (value: number | Vector): number =>
  typeof value === "number" ? Math.abs(value) : magnitude(value);

/** A method's answers, each over its arithmetic, and beside what the polygon gives. */
export function workingTable(
  title: string,
  method: string,
  lines: readonly WorkingLine[],
  { simulation, units, concealed, highlighted, highlight }: StudyContext,
): TemplateResult {
  const { chain } = simulation.mechanism;
  // Rounding is judged against the fastest link, and is shown as 0.
  const rate = largest(
    simulation.mechanism.linkage.map((body) => Math.abs(simulation.pose.omega(body))),
  );
  const scales = {
    angularVelocity: rate,
    angularAcceleration: rate ** 2,
    velocity: rate * chain.size,
    acceleration: rate ** 2 * chain.size,
  };
  const cell = ({ symbol, kind }: WorkingLine, value: number | Vector): TemplateResult => {
    if (concealed) return html`<td>?<span class="sense"></span></td>`;
    const size = sizeOf(value) < 1e-9 * scales[kind] ? 0 : sizeOf(value);
    if (typeof value !== "number") {
      const direction = size > 0 ? withinTurn(heading(value)) : undefined;
      return directedCell(symbol, { size, direction }, units[kind]);
    }
    const sense = size > 0 ? (value > 0 ? "ccw" : "cw") : undefined;
    return rotationCell(symbol, { size, sense }, units[kind]);
  };

  const row = (line: WorkingLine): TemplateResult => {
    const { symbol, formula, body, kind, arithmetic } = line;
    const given = arithmetic.length === 0;
    const numeric = arithmetic.some((each) => typeof each !== "string");
    const sum = concealed && numeric ? "" : `${numeric ? "= " : ""}${arithmeticText(line, units)}`;
    const slides = chain.bodies[body].slide !== undefined;
    return html`<tbody
      class="ink-${simulation.colours[body]} ${body === highlighted ? "lit" : ""}"
      @pointerenter=${() => highlight(body)}
      @pointerleave=${(event: PointerEvent) => {
        if (event.pointerType !== "touch") highlight(undefined);
      }}
    >
      <tr>
        <th scope="row">
          <i class=${slides ? "swatch block" : "swatch"}></i
          >${withSubscripts(given ? `${symbol}, ${formula}` : `${symbol} = ${formula}`)}
        </th>
        ${cell(line, line.found)} ${cell(line, line.exact)}
      </tr>
      <tr>
        <td class="sum" colspan="3">
          <span class="unit">${units[kind]}</span>${withSubscripts(sum)}
        </td>
      </tr>
    </tbody>`;
  };
  return html`<table>
    <thead>
      <tr>
        <th scope="col">${title}</th>
        <th scope="col"><b>${method}</b></th>
        <th scope="col"><b>Polygon</b></th>
      </tr>
    </thead>
    ${lines.map(row)}
  </table>`;
}
