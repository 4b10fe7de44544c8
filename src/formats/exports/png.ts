import { gzipSync, strToU8 } from "fflate";

/** The signature and the IHDR chunk, which every PNG file starts with. */
const HEADER = 33;
const INCH = 0.0254;

/** PNG and gzip share their CRC-32, and gzip's is the last word but one of its output. */
function crc32(bytes: Uint8Array): number {
  const zipped = gzipSync(bytes, { level: 0 });
  return new DataView(zipped.buffer, zipped.byteOffset).getUint32(zipped.length - 8, true);
}

/** Length, type, pixels in a metre across and down, the unit (1 is the metre), and a check. */
function resolutionChunk(dotsPerInch: number): Uint8Array {
  const chunk = new Uint8Array(21);
  const fields = new DataView(chunk.buffer);
  fields.setUint32(0, 9);
  chunk.set(strToU8("pHYs"), 4);
  for (const offset of [8, 12]) fields.setUint32(offset, Math.round(dotsPerInch / INCH));
  fields.setUint8(16, 1);
  fields.setUint32(17, crc32(chunk.subarray(4, 17)));
  return chunk;
}

/** A PNG file that states its resolution, so that a word processor places it at its true size. */
export function withResolution(png: Uint8Array, dotsPerInch: number): Uint8Array<ArrayBuffer>[] {
  const pieces = [png.subarray(0, HEADER), resolutionChunk(dotsPerInch)];
  const fields = new DataView(png.buffer, png.byteOffset);
  for (let start = HEADER; start < png.length;) {
    const end = start + 12 + fields.getUint32(start);
    // Some browsers write one of their own, and a file may have only one.
    const type = String.fromCharCode(...png.subarray(start + 4, start + 8));
    if (type !== "pHYs") pieces.push(png.subarray(start, end));
    start = end;
  }
  return pieces.map((piece) => new Uint8Array(piece));
}
