import type { Figure, Size } from "../figure/figure";
import type { Palette } from "../figure/palette";
import { labelNode } from "../figure/svg";
import type { Vector } from "../math/vector";
import { Stage } from "./stage";
import { createSvg, patchSvg } from "./svg-dom";

/**
 * A box that shows figures: the parts on a Pixi canvas, and the labels as SVG text above it.
 * Text in the page stays crisp, takes the page's font, and does not leak as Pixi's does.
 */
export class Surface {
  readonly element = document.createElement("div");
  size: Size = { width: 0, height: 0 };

  private readonly canvas = document.createElement("canvas");
  private readonly lettering = createSvg({ tag: "svg", attributes: { "aria-hidden": "true" } });
  private readonly observer: ResizeObserver;
  private opening: Promise<Stage> | undefined;
  private stage: Stage | undefined;
  /** How much the page enlarges it, as on a projector or a scaled slide. */
  private zoom = 1;

  /** `changed` is called when it needs drawing again. */
  constructor(private readonly changed: () => void) {
    this.element.className = "surface";
    this.element.append(this.canvas, this.lettering);
    this.observer = new ResizeObserver(() => {
      this.measure();
    });
  }

  /** Whether there is room to draw in. There is none in a hidden tab. */
  get usable(): boolean {
    return this.stage !== undefined && this.size.width >= 80 && this.size.height >= 80;
  }

  async open(): Promise<void> {
    this.observer.observe(this.element);
    const opening = (this.opening ??= Stage.on(this.canvas));
    const stage = await opening;
    if (opening !== this.opening) return;
    this.stage = stage;
    this.changed();
  }

  close(): void {
    this.observer.disconnect();
    void this.opening?.then((stage) => {
      stage.destroy();
    });
    this.opening = this.stage = undefined;
  }

  draw(figure: Figure, palette: Palette): void {
    this.stage?.draw(figure, palette, Math.min(devicePixelRatio * this.zoom, 3));
    patchSvg(
      this.lettering,
      figure.labels.map((label) => labelNode(label, figure.height, palette)),
    );
  }

  /** Where a pointer is in the figure, even on a slide that is scaled. */
  locate({ clientX, clientY }: { clientX: number; clientY: number }): Vector {
    const { left, bottom, width } = this.element.getBoundingClientRect();
    const zoom = width / this.size.width;
    return [(clientX - left) / zoom, (bottom - clientY) / zoom];
  }

  measure(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (width === this.size.width && height === this.size.height) return;
    this.size = { width, height };
    this.zoom = Math.max(
      1,
      Math.round((4 * this.element.getBoundingClientRect().width) / width) / 4 || 1,
    );
    this.changed();
  }
}
