import { html, nothing, type TemplateResult } from "lit";
import { Inversion, fixedCaption, fixedIn, refusalOf } from "../../analysis/inversion/inversion";
import type { Posture } from "../../analysis/inversion/posture";
import type { Figure, Part, Size } from "../../figure/figure";
import { markFixedLink } from "../../figure/inversion/fixed-link";
import { Gallery } from "../../figure/inversion/gallery";
import type { Frame } from "../../figure/layer";
import type { Lettering } from "../../figure/lettering";
import { leastBy } from "../../math/numbers";
import { distance } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { GROUND_BODY } from "../../solver/chain";
import { LinkworkError } from "../../text/error";
import { define } from "../define";
import type { Simulation } from "../sim/simulation";
import { inkStyles } from "./centres-styles";
import { inversionsStyles } from "./inversions-styles";
import { Study } from "./study";

/** Each inversion is surveyed anew when a size changes, so that waits for so many ms of rest. */
const SETTLING = 150;

/** All of a chain's inversions, side by side and in step. A click runs one in the main view. */
export default class InversionsStudy extends Study {
  static override styles = [Study.styles, inkStyles, inversionsStyles];

  /** The simulation that `inversions` were found for. It lags while a size is being dragged. */
  private original: Simulation | undefined;
  private inversions: readonly (Inversion | undefined)[] = [];
  private awaited: { original: Simulation; timer: number } | undefined;
  private gallery: { size: Size; view: Gallery } | undefined;

  override decorate(frame: Frame, lettering: Lettering): Part[] {
    const { running } = this;
    if (running === GROUND_BODY) return [];
    return markFixedLink(fixedCaption(this.context.original.mechanism, running), frame, lettering);
  }

  override turnPage(way: 1 | -1): void {
    const next = this.inversions[this.running + way];
    if (next && !this.stale) this.run(next);
  }

  protected override willUpdate(): void {
    const { original } = this.context;
    if (!this.original) this.invert();
    if (!this.stale || this.awaited?.original === original) return;
    clearTimeout(this.awaited?.timer);
    this.awaited = { original, timer: window.setTimeout(() => this.invert(), SETTLING) };
  }

  protected override figure(size: Size): Figure | undefined {
    if (this.stale || this.inversions.length === 0) return undefined;
    if (this.gallery?.size !== size)
      this.gallery = { size, view: new Gallery(this.original!.overview, this.inversions, size) };
    return this.gallery.view.figure(this.posture);
  }

  protected override render(): TemplateResult {
    const { mechanism } = this.original!;
    const refusal = refusalOf(mechanism);
    if (refusal) return html`<p>${refusal}</p>`;
    const { inversions } = this;
    const chain = inversions.find((each) => each?.machine)?.machine?.chain ?? "chain";
    return html`<p>The same ${chain}, with each link fixed in turn. Pick one to run it.</p>
      <div class="grid" role="group" aria-label="Inversions" aria-busy=${this.stale}>
        ${this.surface.element} ${inversions.map((inversion, body) => this.cell(inversion, body))}
      </div>
      <p class="note">
        Each link keeps its colour, and the fixed one is hatched. The links move alike relative to
        each other in all ${inversions.length}; only the frame changes.
      </p>`;
  }

  private get stale(): boolean {
    return this.original !== this.context.original;
  }

  private invert(): void {
    const { mechanism } = (this.original = this.context.original);
    const bodies = refusalOf(mechanism) ? [] : mechanism.chain.bodies;
    this.inversions = bodies.map((_, body) => {
      try {
        return new Inversion(mechanism, body);
      } catch (error) {
        if (error instanceof LinkworkError) return undefined;
        throw error;
      }
    });
    this.gallery = undefined;
    this.requestUpdate();
  }

  /** The body that is fixed in the main view. */
  private get running(): number {
    const { original, simulation } = this.context;
    return fixedIn(original.mechanism, simulation.mechanism);
  }

  private get posture(): Posture {
    return this.inversions[this.running]!.postureIn(this.context.simulation.pose);
  }

  /** Runs an inversion from the present posture. Picking the running one again goes back. */
  private run(inversion: Inversion): void {
    const { original, substitute } = this.context;
    const { posture, running } = this;
    if (inversion.fixed !== GROUND_BODY && inversion.fixed !== running) {
      substitute({
        source: inversion.source(posture)!,
        sourceFor: (resized) => new Inversion(resized, inversion.fixed).source()!,
      });
    } else if (running !== GROUND_BODY) {
      const wanted = this.inversions[GROUND_BODY]!.poseFor(posture);
      const gap = (pose: Pose): number =>
        original.mechanism.points.reduce(
          (sum, _, point) => sum + distance(pose.position(point), wanted.position(point)),
          0,
        );
      original.moveTo(original.timeline.snap(leastBy(original.overview.poses, gap)!.travel));
      substitute(undefined);
    }
  }

  private cell(inversion: Inversion | undefined, body: number): TemplateResult {
    const { mechanism, colours } = this.original!;
    const name = inversion ? inversion.machine?.name : "No link can drive it";
    return html`<button
      aria-pressed=${body === this.running}
      ?disabled=${!inversion || this.stale}
      @click=${() => this.run(inversion!)}
    >
      <span class="caption">
        ${name ? html`<b>${name}</b>` : nothing}
        <span class="fixed ink-${colours[body]}"><i></i>${fixedCaption(mechanism, body)}</span>
      </span>
    </button>`;
  }
}

define("linkwork-inversions", InversionsStudy);
