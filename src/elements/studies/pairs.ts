import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { censusOf, isLower, orderOf, type Census } from "../../analysis/classification/census";
import { markChain, type Marking } from "../../figure/classification/marks";
import type { Part } from "../../figure/figure";
import type { Frame } from "../../figure/layer";
import type { Lettering } from "../../figure/lettering";
import type { Mechanism } from "../../mechanism/mechanism";
import { define } from "../define";
import { cssPalette } from "../styles";
import { pairsGallery } from "./pairs-gallery";
import { grashofRule, kutzbachRule } from "./pairs-rules";
import { pairStyles } from "./pairs-styles";
import { Study } from "./study";

/** A chain's links and pairs, counted and named, with Kutzbach's and Grashof's verdicts on it. */
export default class PairsStudy extends Study {
  static override styles = [Study.styles, pairStyles];

  @state() private page: "chain" | "kinds" = "chain";
  @state() private naming: Marking["naming"] = "pairs";

  private counted: { mechanism: Mechanism; census: Census } | undefined;

  override decorate(frame: Frame, lettering: Lettering): Part[] {
    const { mechanism, colours } = this.context.simulation;
    const { census, naming } = this;
    return markChain({ mechanism, census, colours, naming }, frame, lettering);
  }

  protected override render(): TemplateResult {
    const { simulation, units, concealed, highlighted } = this.context;
    const { page, naming } = this;
    // None of it changes with the pose.
    const content =
      page === "kinds"
        ? guard([concealed], () => pairsGallery(concealed))
        : guard([simulation, units.length, concealed, highlighted, naming], () => this.chainPage());
    return html`<div class="bar">
        <span class="segmented">
          ${choice("This chain", page === "chain", () => (this.page = "chain"))}
          ${choice("Kinds of pair", page === "kinds", () => (this.page = "kinds"))}
        </span>
      </div>
      <div>${content}</div>`;
  }

  private get census(): Census {
    const { mechanism } = this.context.simulation;
    if (this.counted?.mechanism !== mechanism)
      this.counted = { mechanism, census: censusOf(mechanism) };
    return this.counted.census;
  }

  private chainPage(): TemplateResult {
    const name = (naming: Marking["naming"], label: string): TemplateResult =>
      choice(label, this.naming === naming, () => {
        this.naming = naming;
        this.context.redraw();
      });
    return html`${kutzbachRule(this.context, this.census)} ${grashofRule(this.context)}
      <section>
        <div class="heading" role="group" aria-label="Name on the figure">
          Name on the figure
          <span class="segmented">${name("links", "Links")} ${name("pairs", "Pairs")}</span>
        </div>
        ${this.linkTable()}
      </section>
      <section>${this.pairTable()}</section>`;
  }

  private linkTable(): TemplateResult {
    const { concealed, highlighted, highlight } = this.context;
    const rows = this.census.links.map(
      (link) =>
        html`<tr
          ?data-lit=${highlighted !== undefined && link.bodies.includes(highlighted)}
          @pointerenter=${() => {
            highlight(link.number === 1 ? undefined : link.bodies[0]);
          }}
          @pointerleave=${() => {
            highlight(undefined);
          }}
        >
          <th scope="row">${this.badge(link.number)} ${link.text}</th>
          <td>${concealed ? "?" : link.nodes}</td>
          <td>${concealed ? "?" : orderOf(link)}</td>
        </tr>`,
    );
    return table("links", ["Link", "Nodes", "Kind"], rows);
  }

  private pairTable(): TemplateResult {
    const { concealed } = this.context;
    const { joints } = this.census;
    const rows = joints.map((joint) => {
      const kind = `${joint.kind}, ${isLower(joint) ? "lower" : "higher"}`;
      return html`<tr>
        <th scope="row">${joint.text}</th>
        <td>${joint.links.map((number) => this.badge(number))}</td>
        <td>${concealed ? "?" : kind}</td>
        <td>${concealed ? "?" : joint.pairs}</td>
      </tr>`;
    });
    const notes = [
      joints.some(({ kind, pairs }) => kind === "turning" && pairs > 1) &&
        "A pin that joins k links counts as k − 1 pairs.",
      joints.some(({ kind }) => kind === "belt") &&
        "A belt is counted here as one higher pair for each pulley that it drives, and not as a link.",
    ].filter(Boolean);
    return html`${table("pairs", ["Pair", "Joins", "Kind", "Counts"], rows)}
    ${notes.length > 0 && !concealed ? html`<p class="note">${notes.join(" ")}</p>` : nothing}`;
  }

  private badge(number: number): TemplateResult {
    const colour = this.context.simulation.colours[this.census.links[number - 1].bodies[0]];
    return html`<svg class="badge" viewBox="0 0 21 21" role="img" aria-label="link ${number}">
      <circle
        cx="10.5"
        cy="10.5"
        r="9.5"
        fill="none"
        stroke=${cssPalette(colour)}
        stroke-width="1.5"
      />
      <text x="10.5" y="14.5">${number}</text>
    </svg>`;
  }
}

const choice = (label: string, pressed: boolean, choose: () => unknown): TemplateResult =>
  html`<button aria-pressed=${pressed} @click=${choose}>${label}</button>`;

const table = (name: string, headings: string[], rows: TemplateResult[]): TemplateResult =>
  html`<table data-table=${name}>
    <thead>
      <tr>
        ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;

define("linkwork-pairs", PairsStudy);
