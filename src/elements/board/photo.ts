import { askCorners } from "../../figure/board/photo/corners";
import type { Raster } from "../../figure/board/photo/picture";
import type { Ask } from "../../figure/board/tools/ask";
import { bitmapOf } from "../bitmap";

/** The longer side of the copy that is kept, in pixels. */
const KEPT = 2400;

function shrunk(bitmap: ImageBitmap): Raster {
  const share = Math.min(1, KEPT / Math.max(bitmap.width, bitmap.height));
  const [width, height] = [bitmap.width, bitmap.height].map((side) => Math.ceil(side * share));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true })!;
  // A transparent scan is on white paper.
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = "high";
  context.drawImage(bitmap, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

/** Decodes a photo in memory, and asks for its corners. */
export async function openPhoto(file: File): Promise<Ask> {
  const bitmap = await bitmapOf(file);
  try {
    return askCorners(shrunk(bitmap));
  } finally {
    bitmap.close();
  }
}
