import { boxAround, centreOf, contains, heightOf, inset, widthOf, type Box } from "../../math/box";
import { clamp } from "../../math/numbers";
import { ORIGIN, add, scale, subtract, type Vector } from "../../math/vector";
import type { Size } from "../figure";
import { Viewport, scaleToFit } from "../viewport";

/** The centimetres that a fresh sheet shows across its shorter side. */
const SHEET = 16;
/** How far the view may be zoomed either way from a fitted one. */
const ZOOM_RANGE = 16;

/** Which part of the endless sheet is in view. It follows the drawing until it is steered. */
export class Camera {
  viewport = new Viewport(20, ORIGIN);
  size: Size = { width: 0, height: 0 };
  /** The width of the strip on the right that a card covers. */
  covered = 0;
  steered = false;

  private fitted = this.viewport.scale;

  /** The part of the view that the drawing may fill, which leaves room for letters. */
  private get area(): Box {
    const { width, height } = this.size;
    const margin = clamp(Math.min(width, height) / 9, 12, 72);
    return inset({ left: 0, bottom: 0, right: width - this.covered, top: height }, margin);
  }

  get centre(): Vector {
    return this.viewport.fromFigure(centreOf(this.area));
  }

  /** Frames some places. A `roomy` view leaves space to go on drawing. */
  fit(places: readonly Vector[], roomy: boolean): void {
    const box = boxAround(places.length > 0 ? places : [ORIGIN]);
    const isPoint = Math.max(widthOf(box), heightOf(box)) < 1e-9;
    const usual = Math.min(this.size.width, this.size.height) / SHEET;
    this.frame(box, this.area, roomy || isPoint ? usual : Infinity);
  }

  /** Fills the view with a picture, out to a thumb's width from its edges. */
  fill(box: Box): void {
    const { width, height } = this.size;
    const view = { left: 0, bottom: 0, right: width - this.covered, top: height };
    this.frame(box, inset(view, 14), Infinity);
  }

  /** Brings new places into view. The `rest` stay in it too, unless the view has been steered. */
  reveal(places: readonly Vector[], rest: readonly Vector[]): void {
    const sight = inset(this.area, -10);
    if (places.every((place) => contains(sight, this.viewport.toFigure(place)))) return;
    const { steered } = this;
    this.frame(boxAround([...places, ...(steered ? [] : rest)]), this.area, this.viewport.scale);
    this.steered = steered;
  }

  /** Moves the sheet by some pixels. */
  pan(shift: Vector): void {
    this.viewport = new Viewport(this.viewport.scale, add(this.viewport.origin, shift));
    this.steered = true;
  }

  /** Keeps the place that is under one pixel still. */
  zoom(factor: number, about = centreOf(this.area)): void {
    const { viewport, fitted } = this;
    const size = clamp(viewport.scale * factor, fitted / ZOOM_RANGE, fitted * ZOOM_RANGE);
    this.viewport = new Viewport(size, subtract(about, scale(viewport.fromFigure(about), size)));
    this.steered = true;
  }

  private frame(box: Box, area: Box, closest: number): void {
    const extended = widthOf(box) > 0 || heightOf(box) > 0;
    this.fitted = Math.min(extended ? scaleToFit(box, area) : closest, closest) || 1;
    this.viewport = Viewport.centred(box, area, this.fitted);
    this.steered = false;
  }
}
