/** What word processors and other keyboards put where YAML needs a plain sign, and the remedy. */
const LOOKALIKES: readonly (readonly [pattern: RegExp, fault: string])[] = [
  [/^\{\\rtf/, "this is a word processor's file (RTF). Save it as plain text."],
  [
    /[\v\f\u0085\u2028\u2029]/,
    "this line holds a word processor's line or page break. Replace each with an ordinary new line.",
  ],
  [
    /(?:^ *|:)[\u2000-\u200b\u3000]/,
    "this line has a wide or thin space where an ordinary one is needed. Type its spaces again.",
  ],
  [/^ *[–—−•·]\s/, 'this line starts with a long dash or a bullet. Type a plain "-" in its place.'],
  [/^[^:]*：/, 'this line has the wide colon "：". Type a plain ":" and a space in its place.'],
  [
    /: +[“‘„]/,
    'this line has curly quotes, which do not quote. Type plain ones (") in their place.',
  ],
];

/** The likely cause, if a line that is not valid YAML only looks as if it were. */
export const lookalikeIn = (line: string): string | undefined =>
  LOOKALIKES.find(([pattern]) => pattern.test(line))?.[1];
