import { deflateSync, Inflate, strToU8 } from "fflate";
import { fnv1a } from "../math/hash";

/** Deflate multiplies by at most 1,032, so a slice cannot overshoot the limit by more than 1 MB. */
const SLICE = 1000;

/** Eight hexadecimal digits, against mistyping and not against forgery. */
export const checksumOf = (packed: string): string => fnv1a(packed).toString(16).padStart(8, "0");

/** A text as deflated UTF-8, in URL-safe base 64. */
export const deflated = (text: string): string =>
  btoa(Array.from(deflateSync(strToU8(text), { level: 9 }), (b) => String.fromCharCode(b)).join(""))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");

/** The inverse of `deflated`. It stops as soon as the text passes `most` bytes. */
export function inflated(
  packed: string,
  most: number,
): { text: string } | { fault: "damaged" | "too-large" } {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let text = "";
  let size = 0;
  try {
    const bytes = strToU8(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), true);
    const inflater = new Inflate((piece, last) => {
      size += piece.length;
      if (size <= most) text += decoder.decode(piece, { stream: !last });
    });
    for (let start = 0; start < bytes.length && size <= most; start += SLICE)
      inflater.push(bytes.subarray(start, start + SLICE), start + SLICE >= bytes.length);
  } catch {
    return { fault: "damaged" };
  }
  return size > most ? { fault: "too-large" } : { text };
}
