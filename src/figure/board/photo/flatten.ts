import { heightOf, widthOf } from "../../../math/box";
import { clamp, largest } from "../../../math/numbers";
import { distance } from "../../../math/vector";
import type { Size } from "../../figure";
import { homography, type Corners } from "./homography";
import type { Picture, Raster } from "./picture";

/** The fewest and most pixels along a flattened sheet. The most is six to a millimetre of A4. */
const LONGER_SIDE = [600, 1800] as const;

/** Writes the colour at a place between pixels, whose centres are at whole numbers. */
function sample(source: Raster, x: number, y: number, target: Uint8ClampedArray, at: number): void {
  const { width, height, data } = source;
  const [left, top] = [clamp(Math.floor(x), 0, width - 1), clamp(Math.floor(y), 0, height - 1)];
  const [across, down] = [clamp(x - left, 0, 1), clamp(y - top, 0, 1)];
  const upper = 4 * (top * width + left);
  const lower = top + 1 < height ? upper + 4 * width : upper;
  const right = left + 1 < width ? 4 : 0;
  for (let k = 0; k < 3; k++) {
    const above = (1 - across) * data[upper + k] + across * data[upper + right + k];
    const below = (1 - across) * data[lower + k] + across * data[lower + right + k];
    target[at + k] = (1 - down) * above + down * below;
  }
}

/** The sheet as if it had been scanned, lying at its size in centimetres. What was not seen is white. */
export function flatten({ raster, box }: Picture, corners: Corners, paper: Size): Picture {
  const [perX, perY] = [raster.width / widthOf(box), raster.height / heightOf(box)];
  const longestSeen =
    perX * largest(corners.map((corner, k) => distance(corner, corners[(k + 1) % 4])));
  const density = clamp(longestSeen, ...LONGER_SIDE) / Math.max(paper.width, paper.height);
  const [width, height] = [paper.width, paper.height].map((side) => Math.round(side * density));
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  const seenAt = homography(corners);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const seen = seenAt((column + 0.5) / width, 1 - (row + 0.5) / height);
      const x = (seen[0] - box.left) * perX;
      const y = (box.top - seen[1]) * perY;
      if (x >= 0 && y >= 0 && x <= raster.width && y <= raster.height)
        sample(raster, x - 0.5, y - 0.5, data, 4 * (row * width + column));
    }
  }
  return {
    raster: { width, height, data },
    box: { left: 0, bottom: 0, right: paper.width, top: paper.height },
  };
}
