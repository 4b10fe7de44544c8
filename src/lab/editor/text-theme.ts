import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const wash = (colour: string, share: number): string =>
  `color-mix(in srgb, var(--${colour}) ${share}%, transparent)`;

/** CodeMirror's own underline is a picture, which a strict Content-Security-Policy refuses. */
const underlined = (colour: string): Record<string, string> => ({
  backgroundImage: "none",
  textDecoration: `underline wavy var(--${colour})`,
  textDecorationSkipInk: "none",
  textUnderlineOffset: "3px",
});

/** Every colour is one of the palette's, so one theme serves light and dark. */
export const TEXT_THEME = [
  EditorView.theme({
    "&": { height: "100%" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": {
      fontFamily: "ui-monospace, Menlo, Consolas, monospace",
      lineHeight: "1.6",
      scrollbarWidth: "thin",
    },
    ".cm-content": { padding: "10px 0", caretColor: "var(--text)", outline: "none" },
    // A wrapped line hangs in from its start, so that it is not taken for a key.
    ".cm-line": { padding: "0 10px 0 calc(4px + 4ch)", textIndent: "-4ch" },
    ".cm-gutters": { border: "none", backgroundColor: "var(--card)", color: "var(--quiet)" },
    ".cm-lineNumbers .cm-gutterElement": { minWidth: "34px", padding: "0 6px" },
    ".cm-chosen": { backgroundColor: wash("link2", 7), boxShadow: "inset 2px 0 var(--link2)" },
    "&.cm-focused .cm-matchingBracket": { backgroundColor: wash("guide", 25) },
    "&.cm-focused .cm-nonmatchingBracket": { backgroundColor: "transparent" },
    ".cm-lintRange-error": underlined("wrong"),
    ".cm-lintRange-warning": underlined("link5"),
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.definition(tags.propertyName), color: "var(--link2)" },
      { tag: tags.comment, color: "var(--quiet)", fontStyle: "italic" },
      { tag: [tags.string, tags.labelName], color: "var(--link4)" },
      { tag: [tags.punctuation, tags.meta], color: "var(--quiet)" },
    ]),
  ),
];
