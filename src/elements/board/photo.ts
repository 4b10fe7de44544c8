import { askCorners } from "../../figure/board/photo/corners";
import { admit, readHeader, unreadable } from "../../figure/board/photo/header";
import type { Raster } from "../../figure/board/photo/picture";
import type { Ask } from "../../figure/board/tools/ask";
import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";

/** A JPEG's size follows its thumbnails and depth maps, which can run to megabytes. */
const HEADER_BYTES = 16 * 2 ** 20;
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

/** Decodes a photo in memory, the way up that its orientation tag says, and asks for its corners. */
export async function openPhoto(file: File): Promise<Ask> {
  const start = await file
    .slice(0, HEADER_BYTES)
    .arrayBuffer()
    .catch(() => {
      throw new LinkworkError(`${quoted(file.name)} could not be read. Choose it again.`);
    });
  const header = readHeader(new Uint8Array(start));
  admit(file.name, header);
  // Following the tag is the default, and older browsers refuse the option that names it.
  const bitmap = await createImageBitmap(file).catch(() => {
    throw unreadable(file.name, header);
  });
  try {
    return askCorners(shrunk(bitmap));
  } finally {
    bitmap.close();
  }
}
