// What a page would download and never run, though no bundler can tell. Pixi has trim-pixi.js.
import { readdirSync, readFileSync } from "node:fs";
import { Visitor, parseSync } from "vite";
import { spliced } from "./splice.js";
import { withoutUnusedMethods } from "./unused-methods.js";

const DYNAMICS = new URL("../../src/dynamics/", import.meta.url);

/** Bodies have no shapes, so nothing collides, and no world is ever saved. */
const UNUSED_IN_PLANCK = new Set(
  `Contact ContactImpulse DESERIALIZE_BY_TYPE_FIELD Distance DynamicTree Fixture Manifold Serializer
  TimeOfImpact TOIInput TOIOutput testOverlap worldSerializer`.split(/\s+/),
);

function planckEdits({ declarations: [{ id, init }] = [{}], expression, start, end }) {
  if (UNUSED_IN_PLANCK.has(id?.name)) return { ...init, text: "function () {}" };
  const owner = (expression?.left ?? expression?.callee)?.object;
  if (UNUSED_IN_PLANCK.has(owner?.name)) return { start, end, text: "" };
  return [];
}

function trimPlanck(code) {
  const edits = parseSync("planck.js", code).program.body.flatMap(planckEdits);
  // Its classes and its scratch vectors are made by calls, which a bundler must be told are harmless.
  const shakeable = spliced(code, edits)
    .replace(/\/\*\* @class \*\/\s+(?=function)/g, "/* @__PURE__ */ ")
    .replace(/^var [\w$]+ = \[?(?:new |vec2\().*$/gm, (scratch) =>
      scratch.replace(/new |vec2\(/g, "/* @__PURE__ */ $&"),
    );
  const callers = readdirSync(DYNAMICS).map((file) =>
    readFileSync(new URL(file, DYNAMICS), "utf8"),
  );
  return withoutUnusedMethods(new Map([["planck.js", shakeable]]), callers).get("planck.js");
}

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
