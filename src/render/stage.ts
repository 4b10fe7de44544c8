// Despite its name, this module takes `eval` out of Pixi, for pages with a strict policy.
import "pixi.js/unsafe-eval";
import { CanvasRenderer, Container, Graphics, Ticker } from "pixi.js";
import type { Figure, Shape } from "../figure/figure";
import type { Ink, Palette } from "../figure/palette";
import type { Vector } from "../math/vector";
import { dashesOf } from "./dashes";

// Elements ask for frames themselves, and only while they are playing and in view.
Ticker.system.autoStart = false;

/**
 * Draws a figure's parts on one canvas. It is a 2D canvas, because a browser keeps only about 16
 * WebGL contexts alive and a course page may hold more simulations than that.
 */
export class Stage {
  private readonly root = new Container();
  /** The drawings of each list of shapes in the last frame. */
  private drawings = new Map<readonly Shape[], Graphics[]>();
  private readonly spare: Graphics[] = [];
  private palette: Palette | undefined;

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
    const { renderer, root, spare } = this;
    // Parts take the drawings of their own shapes first, and then any that are left to draw anew.
    const known = palette === this.palette;
    const reused = parts.map(({ shapes }) =>
      known ? this.drawings.get(shapes)?.pop() : undefined,
    );
    spare.push(...[...this.drawings.values()].flat());

    const drawings = new Map<readonly Shape[], Graphics[]>();
    parts.forEach(({ shapes, place }, index) => {
      const graphics =
        reused[index] ?? drawShapes(spare.pop()?.clear() ?? new Graphics(), shapes, palette);
      drawings.set(shapes, [graphics, ...(drawings.get(shapes) ?? [])]);
      graphics.position.set(place?.origin[0] ?? 0, place?.origin[1] ?? 0);
      graphics.rotation = place?.angle ?? 0;
      if (root.children[index] !== graphics) root.addChildAt(graphics, index);
    });
    if (root.children.length > parts.length) root.removeChildren(parts.length);
    this.drawings = drawings;
    this.palette = palette;

    const sized = Math.abs(renderer.width - width) < 1 && Math.abs(renderer.height - height) < 1;
    if (!sized || renderer.resolution !== resolution) renderer.resize(width, height, resolution);
    root.y = height;
    renderer.render(root);
  }

  /** Gives the canvas's memory back, until the next `draw`. */
  release(): void {
    this.renderer.resize(1, 1, 1);
  }

  destroy(): void {
    this.release();
    for (const graphics of [...this.drawings.values(), this.spare].flat()) graphics.destroy();
    this.renderer.destroy();
  }
}

function drawShapes(graphics: Graphics, shapes: readonly Shape[], palette: Palette): Graphics {
  const rgb = (ink: Ink): number => parseInt(palette(ink).slice(1), 16);
  for (const shape of shapes) {
    const { fill, stroke, width = 1, opacity: alpha = 1 } = shape;
    if (shape.kind === "lines" && shape.lines.length === 0) continue;
    trace(graphics, shape);
    if (fill) graphics.fill({ color: rgb(fill), alpha });
    if (stroke) graphics.stroke({ color: rgb(stroke), width, alpha, cap: "round", join: "round" });
  }
  return graphics;
}

function trace(graphics: Graphics, shape: Shape): void {
  const through = (points: readonly Vector[], closed: boolean): void => {
    graphics.poly(points.flat(), closed);
  };
  if (shape.kind === "circle") {
    graphics.circle(...shape.centre, shape.radius);
  } else if (shape.kind === "lines") {
    for (const points of shape.lines) through(points, false);
  } else if (shape.dash) {
    const points = shape.kind === "polygon" ? [...shape.points, shape.points[0]] : shape.points;
    for (const dash of dashesOf(points, shape.dash)) through(dash, false);
  } else {
    through(shape.points, shape.kind === "polygon");
  }
}
