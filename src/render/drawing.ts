import { RenderContainer, type CanvasRenderer, type Renderer } from "pixi.js";
import type { Part, Shape } from "../figure/figure";
import type { Palette } from "../figure/palette";
import { quickened } from "../figure/underlay";
import { TURN } from "../math/angle";
import type { Vector } from "../math/vector";

const SOLID: readonly number[] = [];

/**
 * One part of a figure in Pixi's scene. Pixi's own `Graphics` would hand the canvas every point of
 * every tooth anew in each frame, and could not dash a line.
 */
export class Drawing extends RenderContainer {
  private given: readonly Shape[] = [];
  private shapes: readonly Shape[] = [];
  /** Made once the same shapes are shown again. Those of a single frame would not repay it. */
  private paths: readonly Path2D[] | undefined;
  private palette!: Palette;

  constructor() {
    super({});
  }

  show({ shapes, place }: Part, palette: Palette): void {
    if (shapes === this.given) this.paths ??= this.shapes.map(pathOf);
    else [this.given, this.shapes, this.paths] = [shapes, shapes.map(quickened), undefined];
    this.palette = palette;
    this.position.set(place?.origin[0] ?? 0, place?.origin[1] ?? 0);
    this.rotation = place?.angle ?? 0;
  }

  override render(renderer: Renderer): void {
    const { canvasContext } = renderer as CanvasRenderer;
    const context = canvasContext.activeContext;
    const { shapes, paths, palette } = this;
    if (shapes.length === 0) return;
    canvasContext.setContextTransform(this.groupTransform);
    shapes.forEach((shape, index) => {
      const { fill, stroke, width = 1, dash, opacity } = shape;
      const path = paths?.[index];
      if (!path) {
        context.beginPath();
        trace(context, shape);
      }
      if (opacity !== undefined) context.globalAlpha = opacity;
      if (fill) {
        context.fillStyle = palette(fill);
        if (path) context.fill(path);
        else context.fill();
      }
      if (stroke) {
        context.strokeStyle = palette(stroke);
        context.lineWidth = width;
        if (dash) context.setLineDash(dash);
        if (path) context.stroke(path);
        else context.stroke();
        if (dash) context.setLineDash(SOLID);
      }
      if (opacity !== undefined) context.globalAlpha = 1;
    });
  }
}

function pathOf(shape: Shape): Path2D {
  const path = new Path2D();
  trace(path, shape);
  return path;
}

function trace(path: CanvasPath, shape: Shape): void {
  if (shape.kind === "circle") path.arc(shape.centre[0], shape.centre[1], shape.radius, 0, TURN);
  else if (shape.kind === "lines") for (const points of shape.lines) traceLine(path, points);
  else traceLine(path, shape.points);
  if (shape.kind === "polygon") path.closePath();
}

function traceLine(path: CanvasPath, points: readonly Vector[]): void {
  points.forEach((point, k) => {
    if (k === 0) path.moveTo(point[0], point[1]);
    else path.lineTo(point[0], point[1]);
  });
}
