import { LinkworkError } from "./error";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** Notepad and PowerShell mark UTF-16. Unmarked, the zero half of the first letter shows it. */
function utf16Of([first, second]: Uint8Array): Encoding | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return undefined;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

export const encodingOf = (bytes: Uint8Array): Encoding =>
  utf16Of(bytes) ?? (isUtf8(bytes) ? "utf-8" : "windows-1252");

/** Without any byte-order mark. */
export function decodeAs(encoding: Encoding, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Unless it is streaming, Node 20 reads Windows-1252 as Latin-1 and loses dashes and quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Text in UTF-8, in UTF-16, or in the Windows-1252 that Western editors call "ANSI". */
export function decodeText(
  bytes: Uint8Array,
  remedy = "Save the scene as plain text (YAML or JSON) in UTF-8.",
): string {
  const encoding = encodingOf(bytes);
  const text = decodeAs(encoding, bytes);
  // Almost any bytes pass for the other encodings, so there a stray control is taken as proof.
  const isBinary = encoding === "utf-8" ? text.includes("\0") : /[^\P{Cc}\s]|\ufffd/u.test(text);
  if (!isBinary) return text;
  throw new LinkworkError(`this is not a text file. ${remedy}`);
}
