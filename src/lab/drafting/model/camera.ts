import type { Size } from "../../../figure/figure";
import { Viewport } from "../../../figure/viewport";
import { centreOf, contains, heightOf, inset, widthOf, type Box } from "../../../math/box";
import { clamp, roundDown, roundUp } from "../../../math/numbers";
import { add, scale, subtract, type Vector } from "../../../math/vector";

/** The least gap between two lines of the grid, in pixels. */
const FINEST_GRID = 8;
/** The width of an empty sheet, in metres, and its scale at the most. */
const [USUAL_WIDTH, USUAL_SCALE] = [0.3, 2000];
/** Hatching and dots are spaced in pixels, so a drawing far wider than this is slow to make. */
const WIDEST_DRAWING = 20_000;

/** Which part of the plane is on the sheet. */
export class Camera {
  viewport = new Viewport(USUAL_SCALE, [0, 0]);
  size: Size = { width: 0, height: 0 };

  /** The metres that a pixel stands for. */
  get pixel(): number {
    return 1 / this.viewport.scale;
  }

  get frame(): Box {
    return { left: 0, bottom: 0, right: this.size.width, top: this.size.height };
  }

  get middle(): Vector {
    return centreOf(this.frame);
  }

  /** The grid's pitch in metres: a round number of `unit`. */
  grid(unit: number): number {
    return unit * roundUp((FINEST_GRID * this.pixel) / unit, [1, 2, 5]);
  }

  /** A round length that is no more than so many pixels. */
  fine(unit: number, pixels: number): number {
    return unit * roundDown((pixels * this.pixel) / unit);
  }

  /** Keeps the middle where it is. */
  resize(size: Size): void {
    const before = this.middle;
    this.size = size;
    this.pan(subtract(this.middle, before));
  }

  pan(by: Vector): void {
    this.viewport = new Viewport(this.viewport.scale, add(this.viewport.origin, by));
  }

  /** `content` is the size of the drawing, in metres. */
  zoom(factor: number, about: Vector, content: number): void {
    const now = this.viewport.scale;
    const most = Math.max(now, Math.min(1e9, WIDEST_DRAWING / content));
    this.look(this.viewport.fromFigure(about), about, clamp(now * factor, 0.01, most));
  }

  /** Shows a plane that has been enlarged about its origin just as it looked before. */
  follow(factor: number): void {
    this.viewport = new Viewport(this.viewport.scale / factor, this.viewport.origin);
  }

  /** Fills the sheet with a box. An empty one leaves the origin low on the left, to draw from. */
  fit(box: Box, margin = this.margin): void {
    const { width, height } = this.size;
    const area = inset(this.frame, margin);
    const fitted = Math.min(widthOf(area) / widthOf(box), heightOf(area) / heightOf(box));
    const usual = Math.min(USUAL_SCALE, width / USUAL_WIDTH);
    if (box.left > box.right) this.look([0, 0], [0.25 * width, 0.3 * height], usual);
    else this.look(centreOf(box), this.middle, fitted > 0 && fitted < 1e9 ? fitted : usual);
  }

  shows({ left, bottom, right, top }: Box): boolean {
    const corners: Vector[] = [
      [left, bottom],
      [right, top],
    ];
    return left > right || corners.every((at) => contains(this.frame, this.viewport.toFigure(at)));
  }

  private get margin(): number {
    return clamp(0.15 * Math.min(this.size.width, this.size.height), 20, 90);
  }

  private look(at: Vector, from: Vector, pixelsPerMetre: number): void {
    this.viewport = new Viewport(pixelsPerMetre, subtract(from, scale(at, pixelsPerMetre)));
  }
}
