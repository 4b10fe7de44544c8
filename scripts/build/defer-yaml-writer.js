// Each of yaml's nodes has a `toString`, so reading a file would download all the code that writes one.
// Here the nodes call the writer through a table, which is filled only by the modules that write.
import { fileURLToPath } from "node:url";

const WRITERS = {
  stringify: ["createStringifyContext"],
  stringifyCollection: ["stringifyCollection"],
  stringifyDocument: ["stringifyDocument"],
  stringifyNumber: ["stringifyNumber"],
  stringifyPair: ["stringifyPair"],
  stringifyString: ["stringifyString"],
};

const [TABLE, FILLER] = ["linkwork:yaml-table", "linkwork:yaml-writer"];
const NAMES = Object.values(WRITERS).flat().join(", ");
const FOLDER = new URL("browser/dist/stringify/", import.meta.resolve("yaml/package.json"));

const MODULES = {
  [TABLE]: `export let ${NAMES}; export const fill = (writer) => ({ ${NAMES} } = writer);`,
  [FILLER]: `
    import { fill } from "${TABLE}";
    ${Object.entries(WRITERS).map(importOf).join("\n")}
    fill({ ${NAMES} });`,
};

function importOf([file, names]) {
  return `import { ${names} } from ${JSON.stringify(fileURLToPath(new URL(`${file}.js`, FOLDER)))};`;
}

/** An import of something from yaml that can write. */
const WRITES = /import \{[^}]*\b(?:Document|parseDocument|stringify)\b[^}]*\} from "yaml"/;

export const deferYamlWriter = () => ({
  name: "linkwork:defer-yaml-writer",
  enforce: "pre",
  resolveId: {
    filter: { id: /^linkwork:yaml-|^[./]+\/stringify\// },
    handler: (id) => (id in MODULES ? { id: `\0${id}`, moduleSideEffects: true } : `\0${TABLE}`),
  },
  load: { filter: { id: /linkwork:yaml-/ }, handler: (id) => MODULES[id.slice(1)] },
  transform: {
    filter: { id: /\/src\/.*\.ts$/, code: WRITES },
    handler: (code) => ({ code: `import "${FILLER}";${code}`, map: null }),
  },
});
