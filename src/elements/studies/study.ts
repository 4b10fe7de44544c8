import { LitElement, css, type CSSResultGroup } from "lit";
import { property } from "lit/decorators.js";
import type { DisplayUnits } from "../../analysis/display-units";
import type { Figure, Part, Size } from "../../figure/figure";
import type { Frame } from "../../figure/layer";
import type { Lettering } from "../../figure/lettering";
import type { Palette } from "../../figure/palette";
import type { Mechanism } from "../../mechanism/mechanism";
import { Surface } from "../../render/surface";
import type { Simulation } from "../sim/simulation";
import { controls, theme } from "../styles";

/** A scene that is made from the file's own. */
export interface Substitute {
  readonly source: string;
  /** Its text again, when the file's mechanism has other sizes. It may throw a `LinkworkError`. */
  readonly sourceFor: (original: Mechanism) => string;
}

/** What a study is told of its simulation, and what it may ask of it. */
export interface StudyContext {
  /** It is replaced whenever a param changes. Its `pose` is solved again in place as it moves. */
  readonly simulation: Simulation;
  readonly paused: boolean;
  readonly units: DisplayUnits;
  readonly palette: Palette;
  readonly highlighted: number | undefined;
  /** Whether it is being projected, with large type and with numbers hidden until revealed. */
  readonly presenting: boolean;
  readonly concealed: boolean;
  readonly highlight: (body: number | undefined) => void;
  readonly pause: () => void;
  /** Pauses at a travel. While `held`, more will follow. */
  readonly goTo: (travel: number, held?: boolean) => void;
  /** Runs another scene in place of the file's own, or with none goes back to the file's. */
  readonly substitute: (substitute: Substitute | undefined) => void;
  /** The simulation of the file's own scene, whatever has been substituted. */
  readonly original: Simulation;
  /** Draws the mechanism again, after a change in what `decorate` would draw. */
  readonly redraw: () => void;
}

/** One of the views that stand beside a mechanism a click away, and load on demand. */
export abstract class Study extends LitElement {
  static override styles: CSSResultGroup = [
    theme,
    controls,
    css`
      :host {
        font-size: inherit;
      }
      .figure {
        position: relative;
        height: var(--polygon-height, clamp(280px, 84cqw, 340px));
      }
      .surface,
      .surface > * {
        position: absolute;
        inset: 0;
        width: 100%;
        height: 100%;
        overflow: hidden;
      }
      .surface text {
        white-space: pre;
      }
    `,
  ];

  @property({ attribute: false }) context!: StudyContext;

  /** Put its `element` in a `<div class="figure">`, and `figure` is drawn on it after each update. */
  protected readonly surface = new Surface(() => {
    this.requestUpdate();
  });

  /** Draws over the mechanism itself, on every frame. */
  decorate?(frame: Frame, lettering: Lettering): Part[];

  /** Moves on or back by one, for Page Down and Page Up. */
  turnPage?(way: 1 | -1): void;

  protected figure?(size: Size): Figure | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.figure) void this.surface.open();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.surface.close();
  }

  protected override updated(): void {
    const figure = this.surface.usable ? this.figure?.(this.surface.size) : undefined;
    if (figure) this.surface.draw(figure, this.context.palette);
  }
}
