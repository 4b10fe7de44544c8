import { html, nothing, svg, type PropertyValues, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { classMap } from "lit/directives/class-map.js";
import { construct } from "../../analysis/construction/construct";
import type { Step } from "../../analysis/construction/step";
import type { PolygonKind } from "../../analysis/polygon";
import { pointerShapes } from "../../figure/construction/pointer";
import { ConstructionView } from "../../figure/construction/view";
import type { Figure, Part, Size } from "../../figure/figure";
import type { Frame } from "../../figure/layer";
import type { Lettering } from "../../figure/lettering";
import { clamp } from "../../math/numbers";
import { Clock } from "../clock";
import { define } from "../define";
import { cssPalette } from "../styles";
import { printSolution, type Solved } from "./steps-print";
import { stepsStyles } from "./steps-styles";
import { answerList, phrase, textStyles, workingList } from "./steps-text";
import { Study } from "./study";

/** How long a step takes to draw itself, in seconds. */
const DRAWING_TIME = 0.6;

const CHAPTERS = { velocity: "Velocity", acceleration: "Acceleration" } as const;

/** The hand construction of the pose on screen, a step at a time. The last page has the answers. */
export default class Steps extends Study {
  static override styles = [Study.styles, textStyles, stepsStyles];

  @state() private page = 0;
  @state() private progress = 1;

  private solved: (Solved & { readonly key: string }) | undefined;
  private drawn: { readonly key: string; readonly view: ConstructionView } | undefined;
  private opening = true;
  /** The step and the highlight as they were last seen, so that each change is answered once. */
  private seen: readonly [Step | undefined, number | undefined] = [undefined, undefined];

  constructor() {
    super();
    new Clock(
      this,
      () => this.progress < 1,
      (seconds) => {
        this.progress = Math.min(1, this.progress + seconds / DRAWING_TIME);
      },
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.opening = true;
    const [step] = this.seen;
    this.seen = [undefined, undefined];
    if (step && this.context.highlighted === step.body) this.context.highlight(undefined);
  }

  override turnPage(way: 1 | -1): void {
    this.goTo(this.page + way);
  }

  override decorate({ viewport }: Frame, lettering: Lettering): Part[] {
    const pointer = this.current ? this.step?.pointer : undefined;
    return pointer ? [{ shapes: pointerShapes(pointer, viewport, lettering) }] : [];
  }

  protected override willUpdate(changes: PropertyValues): void {
    super.willUpdate(changes);
    // A construction is of one pose, so the last one stands, faded, while the mechanism runs.
    if (this.solved && (this.current || !this.context.paused)) return;
    const { simulation, units } = this.context;
    const construction = construct(simulation.mechanism, simulation.pose, units);
    this.solved = { simulation, units, construction, key: this.poseKey };
    this.drawn = undefined;
    this.page = Math.min(this.page, construction.steps.length);
  }

  protected override updated(): void {
    super.updated();
    const { context } = this;
    if (this.opening && this.isConnected) {
      this.opening = false;
      context.pause();
    }
    const step = context.paused && this.isConnected ? this.step : undefined;
    const [before, highlighted] = this.seen;
    this.seen = [step, context.highlighted];
    if (step !== before) context.redraw();
    // The pointer may light another body for a while.
    const released = context.highlighted === undefined && highlighted !== undefined;
    if ((step !== before || released) && context.highlighted !== step?.body) {
      context.highlight(step?.body);
    }
  }

  protected override figure({ width, height }: Size): Figure {
    const { construction, units, simulation } = this.solved!;
    const { kind, page, progress } = this;
    const key = `${kind} ${width} ${height}`;
    if (this.drawn?.key !== key) {
      const options = { width, height, kind, unit: units[kind], colours: simulation.colours };
      this.drawn = { key, view: new ConstructionView(construction, options) };
    }
    const eased = progress * progress * (3 - 2 * progress);
    return this.drawn.view.figure({
      step: page,
      progress: eased,
      concealed: this.context.concealed,
    });
  }

  protected override render(): TemplateResult {
    const { page, steps, kind } = this;
    const stale = !this.context.paused;
    const turn = (way: 1 | -1, name: string): TemplateResult =>
      html`<button
        class=${way > 0 ? "next" : "back"}
        aria-disabled=${page === (way > 0 ? steps.length : 0)}
        @click=${() => {
          this.turnPage(way);
        }}
      >
        ${name}
      </button>`;
    return html`<div
      class="walk"
      role="group"
      aria-label="The construction, step by step. The left and right arrow keys go back and on."
      tabindex="0"
      @keydown=${this.onKey}
    >
      <div
        class=${classMap({ figure: true, stale })}
        role="img"
        aria-label="The ${kind} diagram so far"
      >
        ${this.surface.element}
      </div>
      <nav aria-label="Steps">
        ${turn(-1, "Back")}
        <span class="count">
          ${page < steps.length ? `Step ${page + 1} of ${steps.length}` : "Done"}
          <progress aria-hidden="true" max=${steps.length} value=${page}></progress>
        </span>
        ${turn(1, "Next")}
      </nav>
      <div class="said" aria-live="polite">
        ${stale ? html`<p class="sentence">Pause the mechanism to construct the diagrams for that pose.</p>` : this.said()}
      </div>
      ${this.chapters()}
    </div>`;
  }

  private get steps(): readonly Step[] {
    return this.solved?.construction.steps ?? [];
  }

  private get step(): Step | undefined {
    return this.steps.at(this.page);
  }

  private get kind(): PolygonKind {
    return (this.step ?? this.steps.at(-1))?.diagram ?? "velocity";
  }

  private get poseKey(): string {
    const { simulation, units } = this.context;
    return JSON.stringify([simulation.pose.travel, simulation.returning, units]);
  }

  /** Whether the construction is of the pose on screen. */
  private get current(): boolean {
    return this.solved?.simulation === this.context.simulation && this.solved.key === this.poseKey;
  }

  private goTo(wanted: number): void {
    if (!this.context.paused) this.context.pause();
    const page = clamp(wanted, 0, this.steps.length);
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const draws = (this.steps.at(page)?.strokes.length ?? 0) > 0;
    this.progress = page === this.page + 1 && draws && !still ? 0 : 1;
    this.page = page;
  }

  private readonly onKey = (event: KeyboardEvent): void => {
    const { page, steps } = this;
    const [back, on] = [page - 1, page + 1];
    const pages = {
      ArrowLeft: back,
      PageUp: back,
      ArrowRight: on,
      PageDown: on,
      Home: 0,
      End: steps.length,
    };
    if (!Object.hasOwn(pages, event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    this.goTo(pages[event.key as keyof typeof pages]);
  };

  private chapters(): TemplateResult {
    const { steps, step } = this;
    const chapter = (name: string, start: number, open: boolean): TemplateResult =>
      html`<button
        aria-pressed=${open}
        ?disabled=${start < 0}
        @click=${() => {
          this.goTo(start);
        }}
      >
        ${name}
      </button>`;
    const diagrams = (["velocity", "acceleration"] as const).map((kind) => {
      const start = steps.findIndex(({ diagram }) => diagram === kind);
      return chapter(CHAPTERS[kind], start, step?.diagram === kind);
    });
    return html`<div class="chapters">
      <span class="segmented" role="group" aria-label="Go to">
        ${diagrams}${chapter("Answers", steps.length, step === undefined)}
      </span>
      <button
        title="Print the worked solution"
        ?disabled=${!this.context.paused}
        @click=${() => void printSolution(this.solved!)}
      >
        Print
      </button>
    </div>`;
  }

  private said(): TemplateResult {
    const { step, context } = this;
    const { simulation, construction } = this.solved!;
    if (!step)
      return html`<h3>Answers</h3>
        ${answerList(construction.answers, context.concealed)}`;
    const { body, sentence, working, operation, diagram } = step;
    const colour = body === undefined ? undefined : simulation.colours[body];
    const swatch = colour
      ? html`<svg viewBox="0 0 22 11" aria-hidden="true">
          ${svg`<rect x="1" y="1" width="20" height="9" rx="4.5" stroke-width="1.5"
            fill=${cssPalette(`${colour} fill`)} stroke=${cssPalette(colour)} />`}
        </svg>`
      : nothing;
    const whole = this.page === 0 ? "Space diagram" : `${CHAPTERS[diagram]} diagram`;
    // The data of the question are no secret.
    const concealed = context.concealed && this.page > 0 && operation.kind !== "pole";
    return html`<h3>${swatch}${body === undefined ? whole : simulation.captions[body].text}</h3>
      <p class="sentence">${phrase(sentence)}</p>
      ${workingList(working, concealed)}`;
  }
}

define("linkwork-steps", Steps);
