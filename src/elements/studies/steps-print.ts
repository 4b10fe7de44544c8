import { LitElement, css, html, nothing, type TemplateResult } from "lit";
import type { Construction } from "../../analysis/construction/step";
import type { DisplayUnits } from "../../analysis/display-units";
import type { PolygonKind } from "../../analysis/polygon";
import { diagramPlate, spacePlate, type Plate } from "../../figure/construction/plates";
import { PAPER } from "../../figure/palette";
import { figureNodes } from "../../figure/svg";
import { createSvg } from "../../render/svg-dom";
import { define } from "../define";
import type { Simulation } from "../sim/simulation";
import { theme } from "../styles";
import { answerList, phrase, textStyles, workingList } from "./steps-text";

const TITLES = { velocity: "Velocity diagram", acceleration: "Acceleration diagram" } as const;

/** While it is adopted, the page prints the solution and nothing else. */
const PAGE = css`
  @media screen {
    linkwork-solution {
      display: none !important;
    }
  }
  @media print {
    @page {
      margin: 14mm;
    }
    html,
    body {
      display: block !important;
      height: auto !important;
      margin: 0 !important;
      overflow: visible !important;
      background: none !important;
      color-scheme: light !important;
    }
    body > :not(linkwork-solution) {
      display: none !important;
    }
  }
`;

export interface Solved {
  readonly simulation: Simulation;
  readonly construction: Construction;
  readonly units: DisplayUnits;
}

function plateView(title: string, { figure, scale }: Plate): TemplateResult {
  const { width, height } = figure;
  const svg = createSvg({
    tag: "svg",
    attributes: {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
      "aria-label": title,
    },
    content: figureNodes(figure, PAPER),
  });
  return html`<figure>
    <figcaption>
      <h2>${title}</h2>
      <span class="remark">${scale}</span>
    </figcaption>
    ${svg}
  </figure>`;
}

/** A whole construction laid out for paper: figures to scale, every step, and the answers. */
class Solution extends LitElement {
  static override styles = [
    theme,
    textStyles,
    css`
      :host {
        color-scheme: light;
        max-width: 670px;
        margin: 0 auto;
        font:
          12.5px/1.45 Inter,
          system-ui,
          sans-serif;
      }
      h1 {
        margin: 0;
        font-size: 20px;
      }
      h2 {
        margin: 0;
        font-size: 15px;
      }
      p {
        margin: 0;
      }
      figure {
        margin: 18px 0 8px;
        break-inside: avoid;
      }
      figcaption {
        display: flex;
        align-items: baseline;
        justify-content: space-between;
        margin-bottom: 6px;
        border-bottom: 1.5px solid var(--text);
      }
      svg {
        display: block;
        max-width: 100%;
        height: auto;
      }
      text {
        white-space: pre;
      }
      ol {
        margin: 0;
        padding-left: 2.4em;
      }
      ol > li {
        margin-bottom: 7px;
        break-inside: avoid;
      }
      ol > li::marker {
        font-weight: 600;
      }
      .working {
        margin-left: 1.2em;
      }
      .answers {
        columns: 2;
        column-gap: 28px;
      }
    `,
  ];

  solved!: Solved;

  protected override render(): TemplateResult {
    const { simulation, construction, units } = this.solved;
    const { overview, mechanism, pose } = simulation;
    const { steps, answers } = construction;
    const list = (from: number, to: number): TemplateResult =>
      html`<ol start=${from + 1}>
        ${steps.slice(from, to).map(
          ({ sentence, working }) =>
            html`<li>
              <p>${phrase(sentence)}</p>
              ${workingList(working)}
            </li>`,
        )}
      </ol>`;
    const section = (kind: PolygonKind): unknown => {
      const first = steps.findIndex(({ diagram }) => diagram === kind);
      if (first < 0) return nothing;
      const last = steps.findLastIndex(({ diagram }) => diagram === kind);
      // The very first step is the space diagram's.
      return [
        plateView(TITLES[kind], diagramPlate(overview, construction, kind, units)),
        list(Math.max(first, 1), last + 1),
      ];
    };
    return html`<h1>${mechanism.scene.title ?? "Mechanism"}</h1>
      <p class="remark">
        A worked solution. Scales are true when it is printed at 100%. The marks r, t, cor and s
        stand for the radial, tangential, Coriolis and sliding parts, and C/B for C relative to B.
      </p>
      ${plateView("Space diagram", spacePlate(overview, pose, units))} ${list(0, 1)}
      ${section("velocity")} ${section("acceleration")}
      <figure>
        <figcaption><h2>Answers</h2></figcaption>
        ${answerList(answers)}
      </figure>`;
  }
}

define("linkwork-solution", Solution);

/**
 * Prints a solution in place of the page. Phones lay out the print after `afterprint` has fired,
 * so the page is only put back when the reader next touches it.
 */
export async function printSolution(solved: Solved): Promise<void> {
  // If the script was loaded twice, the class that was registered is the other copy's.
  const Registered = customElements.get("linkwork-solution") as typeof Solution;
  const solution = new Registered();
  const sheet = PAGE.styleSheet!;
  solution.solved = solved;
  document.querySelector("linkwork-solution")?.remove();
  document.body.append(solution);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

  const printing = new AbortController();
  const restore = (): void => {
    printing.abort();
    solution.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  };
  for (const type of ["pointerdown", "keydown", "wheel"]) {
    addEventListener(type, restore, { capture: true, passive: true, signal: printing.signal });
  }
  await solution.updateComplete;
  print();
}
