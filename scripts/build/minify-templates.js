// A minifier leaves the insides of Lit's `css` and `html` templates as they were typed.
import { Visitor, parseSync } from "vite";
import { spliced } from "./splice.js";

const css = (text) =>
  text
    .replace(/\/\*.*?\*\//gs, "")
    .replace(/\s*\n\s*/g, " ")
    .replace(/ (?=[{}])|(?<=[{};]) |(?<=[;{] [\w-]+:) /g, "");

/** One line break spaces words just as a break and its indentation do. */
const html = (text) => text.replace(/\n\s+/g, "\n");

const MINIFIERS = new Map([
  ["css", css],
  ["html", html],
  ["svg", html],
]);

const KEEPS_SPACES = /<(?:pre|textarea)\b/;

export function minifiedTemplates(code) {
  const edits = [];
  new Visitor({
    TaggedTemplateExpression({ tag, quasi }) {
      const minify = MINIFIERS.get(tag.name);
      const pieces = quasi.quasis.map(({ start, value }) => ({ start, raw: value.raw }));
      if (!minify || pieces.some(({ raw }) => KEEPS_SPACES.test(raw))) return;
      for (const { start: near, raw } of pieces) {
        const start = code.indexOf(raw, near);
        edits.push({ start, end: start + raw.length, text: minify(raw) });
      }
    },
  }).visit(parseSync("module.ts", code).program);
  return spliced(code, edits);
}

export function minifyTemplates() {
  return {
    name: "linkwork:minify-templates",
    enforce: "pre",
    transform: {
      filter: { id: /\/src\/(?:elements|lab|embed)\/.*\.ts$/, code: /\b(?:css|html|svg)`/ },
      handler: (code) => ({ code: minifiedTemplates(code), map: null }),
    },
  };
}
