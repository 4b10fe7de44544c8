// What a page would download and never run, though no bundler can tell. Pixi has trim-pixi.js.
import { Visitor, parseSync } from "vite";
import { spliced } from "./splice.js";

/** Bodies have no shapes and nothing collides, and no world is ever saved. */
const trimPlanck = (code) =>
  code
    .replace(/^(?:Contact\.addType\(|Serializer\.\w+ = ).*$/gm, "")
    .replace(/^var DESERIALIZE_BY_TYPE_FIELD = [^;]*;/m, "")
    .replace(/\/\*\* @class \*\/\s+(?=function)/g, "/* @__PURE__ */ ")
    .replace(/^var [\w$]+ = \[?(?:new |vec2\().*$/gm, (scratch) =>
      scratch.replace(/new |vec2\(/g, "/* @__PURE__ */ $&"),
    );

/** src/scene/syntax.ts asks for YAML's core schema, with none of version 1.1's further tags. */
const YAML_TAGS = `
  import { schema } from "./core/schema.js";
  export const coreKnownTags = {};
  export const getTags = () => [...schema];`;

/** A field's help is for the JSON Schema, which is made from the source. */
function withoutHelp(code) {
  const edits = [];
  new Visitor({
    CallExpression({ callee, arguments: [, help] }) {
      if (["optional", "described"].includes(callee.name) && help?.type === "Literal")
        edits.push({ start: help.start, end: help.end, text: '""' });
    },
  }).visit(parseSync("module.ts", code).program);
  return spliced(code, edits);
}

const trim = (name, filter, edit) => ({
  name: `linkwork:trim-${name}`,
  enforce: "pre",
  transform: { filter, handler: (code) => ({ code: edit(code), map: null }) },
});

export const trimLibraries = () => [
  trim("planck", { id: /planck-js\/dist\/planck\.mjs$/ }, trimPlanck),
  trim("yaml", { id: /yaml\/browser\/dist\/schema\/tags\.js$/ }, () => YAML_TAGS),
  trim("help", { id: /\/src\/.*\.ts$/, code: /\/schema-parts"/ }, withoutHelp),
];
