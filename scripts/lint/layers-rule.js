import { isBuiltin } from "node:module";
import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { BROWSER_LAYERS, LAYERS, PACKAGE_USERS } from "./layers.js";

const SRC = fileURLToPath(new URL("../../src", import.meta.url));

/**
 * Holds imports to the order in layers.js. ESLint's own no-restricted-imports cannot: it ignores
 * `import()`, and matches a path's text rather than where it leads.
 */
export const layersRule = {
  meta: {
    type: "problem",
    schema: [],
    messages: {
      unlisted: "Give {{layer}} a place in scripts/lint/layers.js.",
      order: "{{layer}} may import only from the layers before it, and {{target}} comes after.",
      browser: "{{layer}} runs in Node, and {{target}} needs a browser.",
      package: "Only {{users}} may import {{specifier}}.",
    },
  },

  create(context) {
    const layer = layerOf(context.filename);
    if (!LAYERS.includes(layer)) {
      return {
        Program: (node) => context.report({ node, messageId: "unlisted", data: { layer } }),
      };
    }

    function check({ source }) {
      const specifier = source?.value;
      if (typeof specifier !== "string") return;
      const fault = specifier.startsWith(".")
        ? layerFault(layer, layerOf(resolve(dirname(context.filename), specifier)))
        : packageFault(layer, specifier);
      if (fault) context.report({ node: source, ...fault });
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};

function layerOf(path) {
  const [first] = relative(SRC, path).split(sep);
  return first.replace(/(\.d)?\.[jt]s$/, "") || "index";
}

function layerFault(layer, target) {
  const data = { layer, target };
  if (LAYERS.indexOf(target) > LAYERS.indexOf(layer)) return { messageId: "order", data };
  if (BROWSER_LAYERS.includes(target) && !BROWSER_LAYERS.includes(layer)) {
    return { messageId: "browser", data };
  }
  return null;
}

function packageFault(layer, specifier) {
  const users = PACKAGE_USERS.get(isBuiltin(specifier) ? "node:" : specifier.split("/")[0]);
  if (!users || users.includes(layer)) return null;
  return { messageId: "package", data: { users: users.join(", "), specifier } };
}
