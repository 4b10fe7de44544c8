// Despite its name, this module takes `eval` out of Pixi, for pages with a strict policy.
import "pixi.js/unsafe-eval";
import { CanvasRenderer, Container, Ticker } from "pixi.js";
import type { Figure } from "../figure/figure";
import type { Palette } from "../figure/palette";
import { Drawing } from "./drawing";

// Elements ask for frames themselves, and only while they are playing and in view.
Ticker.system.autoStart = false;

/**
 * Draws a figure's parts on one canvas. It is a 2D canvas, because a browser keeps only about 16
 * WebGL contexts alive and a course page may hold more simulations than that.
 */
export class Stage {
  private readonly root = new Container<Drawing>();

  private constructor(private readonly renderer: CanvasRenderer) {
    this.root.scale.y = -1;
  }

  static async on(canvas: HTMLCanvasElement): Promise<Stage> {
    const renderer = new CanvasRenderer();
    await renderer.init({
      canvas,
      width: 1,
      height: 1,
      backgroundAlpha: 0,
      antialias: true,
      skipExtensionImports: true,
    });
    return new Stage(renderer);
  }

  /** `resolution` is the number of device pixels to one of the figure's. */
  draw({ width, height, parts }: Figure, palette: Palette, resolution: number): void {
    const { renderer, root } = this;
    while (root.children.length < parts.length) root.addChild(new Drawing());
    while (root.children.length > parts.length) root.children[parts.length].destroy();
    parts.forEach((part, index) => root.children[index].show(part, palette));

    const sized = Math.abs(renderer.width - width) < 1 && Math.abs(renderer.height - height) < 1;
    if (!sized || renderer.resolution !== resolution) renderer.resize(width, height, resolution);
    const context = renderer.canvasContext.activeContext;
    context.lineCap = context.lineJoin = "round";
    root.y = height;
    renderer.render(root);
  }

  /** Gives the canvas's memory back, until the next `draw`. */
  release(): void {
    this.renderer.resize(1, 1, 1);
  }

  destroy(): void {
    this.release();
    this.root.destroy({ children: true });
    this.renderer.destroy();
  }
}
