import {
  boxAround,
  centreOf,
  clipSegment,
  contains,
  heightOf,
  inset,
  widthOf,
  type Box,
} from "../../math/box";
import { clamp } from "../../math/numbers";
import { ORIGIN, add, distance, scale, subtract, type Vector } from "../../math/vector";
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
  /** The size of a card that lies on the top right corner. */
  card: Size = { width: 0, height: 0 };
  steered = false;

  private fitted = this.viewport.scale;

  private get view(): Box {
    return { left: 0, bottom: 0, right: this.size.width, top: this.size.height };
  }

  /** The room that is left round the drawing for its letters. */
  private get margin(): number {
    return clamp(Math.min(this.size.width, this.size.height) / 8, 12, 72);
  }

  get centre(): Vector {
    return this.viewport.fromFigure(centreOf(this.view));
  }

  /** Frames some places. A `roomy` view leaves space to go on drawing. */
  fit(places: readonly Vector[], roomy: boolean): void {
    const usual = Math.min(this.size.width, this.size.height) / SHEET;
    const isPoint = places.every((place) => distance(place, places[0]) < 1e-9);
    this.frame(
      places.length > 0 ? places : [ORIGIN],
      this.margin,
      roomy || isPoint ? usual : Infinity,
    );
  }

  /** Fills the view with a picture, nearly to its edges. */
  fill({ left, bottom, right, top }: Box): void {
    const corners = [left, right].flatMap((x) => [bottom, top].map((y): Vector => [x, y]));
    this.frame(corners, 14, Infinity);
  }

  /** Brings new places into view. The `rest` stay in it too, unless the view has been steered. */
  reveal(places: readonly Vector[], rest: readonly Vector[]): void {
    const { steered, margin, viewport } = this;
    const sight = inset(this.view, margin / 2);
    const shows = (place: Vector): boolean =>
      contains(sight, viewport.toFigure(place)) && !this.isHidden([place], 0);
    if (places.every(shows)) return;
    this.frame([...places, ...(steered ? [] : rest)], margin, viewport.scale);
    this.steered = steered;
  }

  /** Moves the sheet by some pixels. */
  pan(shift: Vector): void {
    this.viewport = new Viewport(this.viewport.scale, add(this.viewport.origin, shift));
    this.steered = true;
  }

  /** Keeps the place that is under one pixel still. */
  zoom(factor: number, about = centreOf(this.view)): void {
    const { viewport, fitted } = this;
    const size = clamp(viewport.scale * factor, fitted / ZOOM_RANGE, fitted * ZOOM_RANGE);
    this.viewport = new Viewport(size, subtract(about, scale(viewport.fromFigure(about), size)));
    this.steered = true;
  }

  /** Gives way to the card only as far as the drawing's own shape needs. */
  private frame(places: readonly Vector[], margin: number, closest: number): void {
    const box = boxAround(places);
    const extended = widthOf(box) > 0 || heightOf(box) > 0;
    for (const share of [0, 0.2, 0.4, 0.6, 0.8, 1]) {
      const area = inset(
        { ...this.view, right: this.size.width - share * this.card.width },
        margin,
      );
      this.fitted = Math.min(extended ? scaleToFit(box, area) : closest, closest) || 1;
      this.viewport = Viewport.centred(box, area, this.fitted);
      if (!this.isHidden(places, margin / 2)) break;
    }
    this.steered = false;
  }

  /** Whether the card comes within some pixels of any line between the places. */
  private isHidden(places: readonly Vector[], clearance: number): boolean {
    const { view, card, viewport } = this;
    if (card.width === 0) return false;
    const under = { ...view, left: view.right - card.width, bottom: view.top - card.height };
    const pixels = places.map((place) => viewport.toFigure(place));
    return pixels.some((from) =>
      pixels.some((to) => clipSegment(inset(under, -clearance), from, to)),
    );
  }
}
