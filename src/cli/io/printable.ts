/** What a terminal would obey instead of showing: controls, and marks that reorder a line. */
const CONTROLS = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** Those of them that JSON and XML allow as they are. */
const HIGH_CONTROLS = /[\u007f-\u009f\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** Text from a file or an argument, as one line that is safe to show in a terminal. */
export const printable = (text: string): string =>
  text.replace(CONTROLS, (control) => (/\s/.test(control) ? " " : "\ufffd"));

export const printableLines = (text: string): string => text.split("\n").map(printable).join("\n");

/** JSON that is safe to show in a terminal, and that parses back to the very same names. */
export const printableJson = (value: unknown, indent = 0): string =>
  JSON.stringify(value, null, indent).replace(
    HIGH_CONTROLS,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** The same for an XML document. */
export const printableXml = (xml: string): string =>
  xml.replace(HIGH_CONTROLS, (control) => `&#${control.charCodeAt(0)};`);
