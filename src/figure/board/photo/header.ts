import { LinkworkError } from "../../../text/error";
import { quoted } from "../../../text/nearest";
import type { Size } from "../../figure";

const MOST_PIXELS = 50e6;

export interface Header {
  readonly format: string;
  /** Unknown for a format that is not opened, and for a file that is cut short. */
  readonly size: Size | undefined;
}

const textAt = (view: DataView, at: number, length: number): string =>
  String.fromCharCode(...new Uint8Array(view.buffer, view.byteOffset + at, length));

/** Segments are walked by their lengths, since the thumbnail inside one has a frame of its own. */
function jpegSize(view: DataView): Size | undefined {
  for (let at = 2; at < view.byteLength;) {
    const marker = view.getUint8(at + 1);
    if (view.getUint8(at) !== 0xff || marker === 0xff || marker === 0) at++;
    else if (marker === 0x01 || (marker >= 0xd0 && marker <= 0xd9)) at += 2;
    else if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker))
      return { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
    else at += 2 + view.getUint16(at + 2);
  }
  return undefined;
}

function webpSize(view: DataView): Size {
  const chunk = textAt(view, 12, 4);
  if (chunk === "VP8X") {
    const [width, height] = [23, 26].map((at) => (view.getUint32(at, true) >>> 8) + 1);
    return { width, height };
  }
  if (chunk === "VP8L") {
    const bits = view.getUint32(21, true);
    return { width: (bits & 0x3fff) + 1, height: ((bits >>> 14) & 0x3fff) + 1 };
  }
  return { width: view.getUint16(26, true) & 0x3fff, height: view.getUint16(28, true) & 0x3fff };
}

/** HEIC and AVIF state a size, in a 20-byte `ispe` box, for the image and for each of its tiles. */
function boxedSize(view: DataView): Size | undefined {
  const ISPE = 0x69737065;
  let largest: Size | undefined;
  for (let at = 0; at + 20 <= view.byteLength; at++) {
    if (view.getUint32(at + 4) !== ISPE || view.getUint32(at) !== 20) continue;
    const [width, height] = [view.getUint32(at + 12), view.getUint32(at + 16)];
    if (!largest || width * height > largest.width * largest.height) largest = { width, height };
  }
  return largest;
}

const bmpSize = (view: DataView): Size => ({
  width: Math.abs(view.getInt32(18, true)),
  height: Math.abs(view.getInt32(22, true)),
});

/** Each format, how its files start, and how to find the size of those that a browser may open. */
const FORMATS: readonly [string, RegExp, ((view: DataView) => Size | undefined)?][] = [
  ["JPEG", /^\xff\xd8\xff/, jpegSize],
  ["PNG", /^\x89PNG/, (view) => ({ width: view.getUint32(16), height: view.getUint32(20) })],
  ["GIF", /^GIF8/, (view) => ({ width: view.getUint16(6, true), height: view.getUint16(8, true) })],
  ["WebP", /^RIFF.{4}WEBP/s, webpSize],
  ["BMP", /^BM.{4}\0{4}/s, bmpSize],
  ["AVIF", /^.{4}ftyp.*avi[fs]/s, boxedSize],
  ["HEIC", /^.{4}ftyp(?:he[iv]|m[is]f1)/s, boxedSize],
  ["video", /^.{4}ftyp/s],
  ["TIFF or camera raw", /^(?:II\*\0|MM\0\*)/],
  ["JPEG XL", /^(?:\xff\n|.{4}JXL )/s],
  ["PDF", /^%PDF/],
  ["SVG", /<svg|^<\?xml/],
];

const REMEDIES = new Map([
  [
    "HEIC",
    "Take a screenshot of it and open that, or on an iPhone choose Settings, Camera, Formats, Most Compatible and take it again.",
  ],
  ["PDF", "Take a screenshot of the whole page and open that, or scan it again as JPEG."],
]);

/** What the start of a file says that it is. */
export function readHeader(bytes: Uint8Array): Header | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = textAt(view, 0, Math.min(bytes.length, 40));
  const known = FORMATS.find(([, signature]) => signature.test(start));
  if (!known) return undefined;
  const [format, , sizeIn] = known;
  try {
    return { format, size: sizeIn?.(view) };
  } catch (error) {
    if (error instanceof RangeError) return { format, size: undefined };
    throw error;
  }
}

/** Why a file could not be opened, and what to do. */
export function unreadable(name: string, header: Header | undefined): LinkworkError {
  if (!header)
    return new LinkworkError(`${quoted(name)} is not a picture. Choose a JPEG or PNG photo.`);
  const { format } = header;
  if (/^(?:JPEG|PNG|GIF|BMP|WebP)$/.test(format))
    return new LinkworkError(`${quoted(name)} is a damaged ${format} file. Take the photo again.`);
  const remedy = REMEDIES.get(format) ?? "Save it as JPEG or PNG, or open a screenshot of it.";
  return new LinkworkError(
    `${quoted(name)} is in ${format} format, which cannot be opened here. ${remedy}`,
  );
}

/** Refuses a file that should not be given to a decoder. */
export function admit(name: string, header: Header | undefined): void {
  if (!header?.size) throw unreadable(name, header);
  const { width, height } = header.size;
  if (width * height <= MOST_PIXELS) return;
  const megapixels = Math.ceil((width * height) / 1e5) / 10;
  throw new LinkworkError(
    `${quoted(name)} has ${megapixels} megapixels, and the limit is ${MOST_PIXELS / 1e6} megapixels. Take it at a lower resolution, or open a screenshot of it.`,
  );
}
