import type { Box } from "../../../math/box";

/** Red, green, blue and alpha, row by row from the top, as in an `ImageData`. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

/** A raster, and where it lies on the sheet. */
export interface Picture {
  readonly raster: Raster;
  readonly box: Box;
}
