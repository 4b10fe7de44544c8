import { closeSync, openSync, readSync } from "node:fs";
import { fileTooLarge, MOST_BYTES } from "../../scene/limits";
import { decodeText } from "../../text/decode";
import { LinkworkError } from "../../text/error";
import { readFailure } from "./system-errors";

/** A stream would do, but loading its modules takes longer than reading a scene. */
function* chunksOf(file: string): Generator<Buffer> {
  const descriptor = openSync(file, "r");
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(1 << 16);
      const size = readSync(descriptor, chunk);
      if (size === 0) return;
      yield chunk.subarray(0, size);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** The bytes of a file, or of standard input for "-". It stops soon after there are over `most`. */
export async function readBytes(file: string, most: number): Promise<Uint8Array> {
  const source = file === "-" ? (process.stdin as AsyncIterable<Buffer>) : chunksOf(file);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    // A pipe has no size to ask for and may never end, so count as it comes.
    for await (const chunk of source) {
      size += chunk.length;
      chunks.push(chunk);
      if (size > most) break;
    }
  } catch (error) {
    throw readFailure(error);
  }
  return Buffer.concat(chunks);
}

/** The text of a file, or of standard input for "-". */
export async function readText(file: string): Promise<string> {
  const bytes = await readBytes(file, MOST_BYTES);
  if (bytes.length <= MOST_BYTES) return decodeText(bytes);
  throw fileTooLarge();
}

export function checkOneStandardInput(files: readonly (string | undefined)[]): void {
  if (files.filter((file) => file === "-").length > 1)
    throw new LinkworkError('standard input can be read only once. Give "-" once at most.');
}
