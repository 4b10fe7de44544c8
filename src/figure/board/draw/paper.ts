import { gridOf } from "../../construction/strokes";
import type { Plate } from "./plate";

/** The finest ruling, in pixels. */
const FINEST = 9;

/** The side of the small squares in centimetres: 2 mm, 1 cm, 5 cm and so on, as the view shrinks. */
const smallSquare = (pixelsPerCentimetre: number): number =>
  5 ** Math.ceil(Math.log(FINEST / pixelsPerCentimetre) / Math.log(5));

/** Graph paper, with every fifth line heavier. */
export function drawPaper(plate: Plate): void {
  const { scale, origin } = plate.viewport;
  const pitch = smallSquare(scale) * scale;
  plate.add(
    { ...gridOf(plate.frame, origin, pitch), opacity: 0.25 },
    { ...gridOf(plate.frame, origin, 5 * pitch), opacity: 0.5 },
  );
}
