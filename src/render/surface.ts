import type { Figure, Size } from "../figure/figure";
import type { Palette } from "../figure/palette";
import { figureNodes } from "../figure/svg";
import type { Vector } from "../math/vector";
import { cssPalette } from "./css-palette";
import { Labels } from "./labels";
import { Medium } from "./medium";
import { Stage } from "./stage";
import { createSvg, patchSvg } from "./svg-dom";

/** More device pixels to one of the figure's would cost memory and show nothing. */
const FINEST = 3;

/**
 * A box that shows figures: the parts on a Pixi canvas, and the labels as SVG text above it.
 * Text in the page stays crisp, takes the page's font, and does not leak as Pixi's does.
 * Far from the screen and on paper, the SVG takes the parts too.
 */
export class Surface {
  readonly element = document.createElement("div");
  size: Size = { width: 0, height: 0 };

  private readonly canvas = document.createElement("canvas");
  private readonly svg = createSvg({ tag: "svg", attributes: { "aria-hidden": "true" } });
  private readonly observer = new ResizeObserver(() => this.measure());
  private readonly medium = new Medium(this.element, () => this.paint());
  private opening: Promise<Stage> | undefined;
  private stage: Stage | undefined;
  /** While the parts are on the canvas. */
  private labels: Labels | undefined;
  private latest: { figure: Figure; palette: Palette } | undefined;
  /** Device pixels to one of the figure's. A projector or a scaled slide enlarges it. */
  private resolution = 1;

  /** The window's zoom changes the resolution alone, and so does a slide that is fitted to it. */
  private readonly remeasure = (): void => {
    requestAnimationFrame(() => this.measure());
  };

  /** `changed` is called when it needs drawing again. */
  constructor(private readonly changed: () => void) {
    this.element.className = "surface";
    this.element.append(this.canvas, this.svg);
  }

  /** Whether there is room to draw in. There is none in a hidden tab. */
  get usable(): boolean {
    return this.stage !== undefined && this.size.width >= 80 && this.size.height >= 80;
  }

  async open(): Promise<void> {
    this.observer.observe(this.element);
    this.medium.watch();
    addEventListener("resize", this.remeasure);
    const opening = (this.opening ??= Stage.on(this.canvas));
    const stage = await opening;
    if (opening !== this.opening) return;
    this.stage = stage;
    this.changed();
  }

  close(): void {
    this.observer.disconnect();
    this.medium.stop();
    removeEventListener("resize", this.remeasure);
    void this.opening?.then((stage) => {
      stage.destroy();
    });
    this.opening = this.stage = this.latest = undefined;
  }

  draw(figure: Figure, palette: Palette): void {
    this.latest = { figure, palette };
    this.paint();
  }

  /** Where a pointer is in the figure, even on a slide that is scaled. */
  locate({ clientX, clientY }: { clientX: number; clientY: number }): Vector {
    const { left, bottom, width } = this.element.getBoundingClientRect();
    const zoom = width / this.size.width;
    return [(clientX - left) / zoom, (bottom - clientY) / zoom];
  }

  measure(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    const zoom = Math.round((4 * this.element.getBoundingClientRect().width) / width) / 4 || 1;
    const resolution = Math.min(devicePixelRatio * Math.max(1, zoom), FINEST);
    const isResized = width !== this.size.width || height !== this.size.height;
    if (!isResized && resolution === this.resolution) return;
    if (isResized) this.size = { width, height };
    this.resolution = resolution;
    this.changed();
  }

  private paint(): void {
    const { latest, stage, svg } = this;
    if (!latest || !stage) return;
    const { figure, palette } = latest;
    if (this.medium.isCanvas) {
      stage.draw(figure, palette, this.resolution);
      if (this.labels?.palette !== palette || this.labels.height !== figure.height) {
        svg.removeAttribute("viewBox");
        this.labels = new Labels(svg, figure.height, palette);
      }
      this.labels.show(figure.labels);
    } else {
      stage.release();
      if (this.labels) svg.replaceChildren();
      this.labels = undefined;
      // Paper has its own width and colours, and no script runs once it is laid out.
      svg.setAttribute("viewBox", `0 0 ${figure.width} ${figure.height}`);
      patchSvg(svg, figureNodes(figure, cssPalette));
    }
  }
}
