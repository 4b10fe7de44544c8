import { clipSegment, contains, inset, type Box } from "../../../math/box";
import { add, direction, distance, scale, subtract, type Vector } from "../../../math/vector";
import { arrow, type ArrowStyle } from "../../arrows";
import { circle, line, type Figure, type Shape, type Size, type Style } from "../../figure";
import { Lettering } from "../../lettering";
import type { Viewport } from "../../viewport";

/** Farther than any sheet is wide, in pixels. */
const ACROSS = 1e6;

/** A figure in the making, which is drawn on in the sheet's own centimetres. */
export class Plate {
  readonly frame: Box;
  readonly lettering: Lettering;
  private readonly shapes: Shape[] = [];

  constructor(
    readonly size: Size,
    readonly viewport: Viewport,
  ) {
    this.frame = { left: 0, bottom: 0, right: size.width, top: size.height };
    this.lettering = new Lettering(inset(this.frame, 2));
  }

  get figure(): Figure {
    const { width, height } = this.size;
    return { width, height, parts: [{ shapes: this.shapes }], labels: this.lettering.labels };
  }

  pixel(place: Vector): Vector {
    return this.viewport.toFigure(place);
  }

  shows(place: Vector): boolean {
    return contains(this.frame, this.pixel(place));
  }

  /** Shapes that are already in pixels. */
  add(...shapes: Shape[]): void {
    this.shapes.push(...shapes);
  }

  dot(place: Vector, radius: number, style: Style): void {
    this.add(circle(this.pixel(place), radius, style));
  }

  /** Draws what is in view of a segment, and returns that part's ends in pixels. */
  segment(from: Vector, to: Vector, style: Style): [Vector, Vector] | undefined {
    const ends = clipSegment(this.frame, this.pixel(from), this.pixel(to));
    if (ends) this.add(line(ends, style));
    return ends;
  }

  /** A line from edge to edge. */
  rule(through: Vector, way: Vector, style: Style): [Vector, Vector] | undefined {
    const reach = scale(way, ACROSS / this.viewport.scale);
    return this.segment(subtract(through, reach), add(through, reach), style);
  }

  /** Its tip stops at the edge of the dot that it points to. */
  arrow(from: Vector, to: Vector, style: ArrowStyle): void {
    const [tail, head] = [this.pixel(from), this.pixel(to)];
    const back = scale(direction(subtract(tail, head)), Math.min(3, distance(tail, head) / 4));
    this.add(...arrow([tail, add(head, back)], style));
  }

  /** Keeps labels out of the top right corner, where a card lies. */
  cover({ width, height }: Size): void {
    const [{ right, top }, radius] = [this.frame, 8];
    for (let y = top - height + radius; y < top; y += 2 * radius)
      this.lettering.reserve({ from: [right - width + radius, y], to: [right, y], radius });
  }

  /** Asks labels to keep off a segment. */
  avoid(from: Vector, to: Vector, radius: number): void {
    this.lettering.avoid([{ from: this.pixel(from), to: this.pixel(to), radius }]);
  }
}
