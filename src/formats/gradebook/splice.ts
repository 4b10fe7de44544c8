import { decodeAs, encodingOf, type Encoding } from "../../text/decode";

/** Text to put in place of that between two offsets. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

function encoderFor(encoding: Encoding): (text: string) => Uint8Array {
  if (encoding === "utf-8") return (text) => new TextEncoder().encode(text);
  if (encoding === "windows-1252") {
    const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const alphabet = decodeAs(encoding, everyByte);
    const byteOf = (letter: string): number =>
      alphabet.indexOf(alphabet.includes(letter) ? letter : "?");
    return (text) => Uint8Array.from(text.split(""), byteOf);
  }
  return (text) => {
    const view = new DataView(new ArrayBuffer(2 * text.length));
    for (let k = 0; k < text.length; k++)
      view.setUint16(2 * k, text.charCodeAt(k), encoding === "utf-16le");
    return new Uint8Array(view.buffer);
  };
}

/** A file with some edits to the `text` that it decodes to. Every other byte is copied. */
export function spliceBytes(
  bytes: Uint8Array,
  text: string,
  edits: readonly Edit[],
): Uint8Array<ArrayBuffer> {
  const encode = encoderFor(encodingOf(bytes));
  const pieces: Uint8Array[] = [];
  // What the text does not account for is the byte-order mark.
  let [copied, reached, at] = [0, bytes.length - encode(text).length, 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    reached += encode(text.slice(at, edit.start)).length;
    pieces.push(bytes.subarray(copied, reached), encode(edit.text));
    copied = reached += encode(text.slice(edit.start, edit.end)).length;
    at = edit.end;
  }
  pieces.push(bytes.subarray(copied));

  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const piece of pieces) {
    whole.set(piece, filled);
    filled += piece.length;
  }
  return whole;
}
