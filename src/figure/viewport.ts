import { centreOf, heightOf, widthOf, type Box } from "../math/box";
import { add, scale, subtract, type Placement, type Vector } from "../math/vector";
import type { Part, Shape } from "./figure";

/** From a plane in SI (of places, velocities or accelerations) to the figure's pixels. */
export class Viewport {
  constructor(
    /** Pixels for one SI unit. */
    readonly scale: number,
    /** Where the plane's origin falls. */
    readonly origin: Vector,
  ) {}

  /** Shows the middle of `content` at the middle of `area`. */
  static centred(content: Box, area: Box, pixelsPerUnit: number): Viewport {
    return new Viewport(
      pixelsPerUnit,
      subtract(centreOf(area), scale(centreOf(content), pixelsPerUnit)),
    );
  }

  toFigure(point: Vector): Vector {
    return add(this.origin, scale(point, this.scale));
  }

  fromFigure(pixel: Vector): Vector {
    return scale(subtract(pixel, this.origin), 1 / this.scale);
  }

  /** Shapes that stand still, drawn in pixels from the plane's origin. */
  fix(shapes: readonly Shape[]): Part {
    return { shapes, place: { origin: this.origin, angle: 0 } };
  }

  place({ origin, angle }: Placement): Placement {
    return { origin: this.toFigure(origin), angle };
  }
}

/** A body's frame in pixels from the world's origin. */
export const scaledFrame = ({ origin, angle }: Placement, pixelsPerMetre: number): Placement => ({
  origin: scale(origin, pixelsPerMetre),
  angle,
});

/** The largest scale at which `content` fits in `area`. Any scale suits a mere point. */
export function scaleToFit(content: Box, area: Box): number {
  const [across, up] = [widthOf(area), heightOf(area)].map((room) => Math.max(room, 1));
  const fit = Math.min(across / widthOf(content), up / heightOf(content));
  return fit > 0 && fit < Infinity ? fit : 100;
}
