// The custom elements manifest, from which editors complete the elements' tags and attributes.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { create, ts } from "@custom-elements-manifest/analyzer";
import { litPlugin } from "@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js";

/** The public elements. Those inside them are no part of the interface. */
const SOURCES = {
  "linkwork-sim": "src/elements/sim/sim.ts",
  "linkwork-problem": "src/elements/problem/problem.ts",
  "linkwork-exercise": "src/elements/exercise/exercise.ts",
  "linkwork-lab": "src/lab/lab.ts",
};

const ENTRY = "dist/elements/index.js";

const isPublic = ({ privacy = "public", name, static: isStatic }) =>
  privacy === "public" && !isStatic && !name.endsWith("Callback");

function declarationOf([tagName, file]) {
  const source = ts.createSourceFile(
    file,
    readFileSync(file, "utf8"),
    ts.ScriptTarget.Latest,
    true,
  );
  const [{ declarations }] = create({ modules: [source], plugins: litPlugin() }).modules;
  const element = declarations.find(({ kind }) => kind === "class");
  const members = element.members.filter(isPublic);
  // The analyzer takes the variable in `new CustomEvent(type)` for the name of one more event.
  const events = element.events?.filter(({ description }) => description);
  return { ...element, members, events, tagName, customElement: true };
}

export function buildManifest() {
  const declarations = Object.entries(SOURCES).map(declarationOf);
  const exports = declarations.flatMap(({ name, tagName }) => [
    { kind: "js", name, declaration: { name, module: ENTRY } },
    { kind: "custom-element-definition", name: tagName, declaration: { name, module: ENTRY } },
  ]);
  const manifest = {
    schemaVersion: "1.0.0",
    modules: [{ kind: "javascript-module", path: ENTRY, declarations, exports }],
  };
  mkdirSync("dist", { recursive: true });
  writeFileSync("dist/custom-elements.json", `${JSON.stringify(manifest, null, 2)}\n`);
}
