import { admit, readHeader, unreadable } from "../figure/board/photo/header";
import { LinkworkError } from "../text/error";
import { quoted } from "../text/nearest";

/** A JPEG's size follows its thumbnails and depth maps, which can run to megabytes. */
const HEADER_BYTES = 16 * 2 ** 20;

/**
 * Decodes a picture, the way up that its orientation tag says. A small file can hold gigabytes of
 * pixels, so the limit is checked against its header first.
 */
export async function bitmapOf(file: File): Promise<ImageBitmap> {
  const start = await file
    .slice(0, HEADER_BYTES)
    .arrayBuffer()
    .catch(() => {
      throw new LinkworkError(`${quoted(file.name)} could not be read. Choose it again.`);
    });
  const header = readHeader(new Uint8Array(start));
  admit(file.name, header);
  // Following the tag is the default, and older browsers refuse the option that names it.
  return createImageBitmap(file).catch(() => {
    throw unreadable(file.name, header);
  });
}
