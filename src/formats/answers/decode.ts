import { decodeAs, decodeText, encodingOf } from "../../text/decode";
import { LinkworkError } from "../../text/error";

/** For answers, rosters and gradebooks. */
export const MOST_CLASS_BYTES = 20 * 1024 * 1024;

export const classTooLarge = (): LinkworkError =>
  new LinkworkError(
    "the file is larger than the limit of 20 MB. Split the class into several files.",
    1,
  );

/** How .xlsx and .ods files begin, and how .xls files do. */
const WORKBOOKS = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];

/** The text of a file about a class, in whatever encoding a spreadsheet saved it. */
export function decodeClassFile(bytes: Uint8Array): string {
  if (bytes.length > MOST_CLASS_BYTES) throw classTooLarge();
  if (WORKBOOKS.some((start) => start.every((byte, k) => bytes[k] === byte))) {
    throw new LinkworkError(
      "this is a workbook or a zip file. Open it in your spreadsheet, and save the sheet as CSV.",
    );
  }
  // A stray NUL in one cell must not cost the whole class.
  const nuls = bytes.reduce((count, byte) => count + Number(byte === 0), 0);
  if (nuls < bytes.length / 50 && encodingOf(bytes) === "utf-8") return decodeAs("utf-8", bytes);
  return decodeText(bytes, "Save it as CSV in UTF-8.");
}
