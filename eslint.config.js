import js from "@eslint/js";
import lit from "eslint-plugin-lit";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { layersRule } from "./scripts/lint/layers-rule.js";
import { BROWSER_LAYERS } from "./scripts/lint/layers.js";
import { BROWSER_ONLY, NODE_ONLY } from "./scripts/lint/platform-globals.js";

function forbidGlobals(files, forbidden) {
  return {
    files,
    rules: { "no-restricted-globals": ["error", { globals: forbidden, checkGlobalObject: true }] },
  };
}

export default defineConfig(
  globalIgnores(["dist"]),
  js.configs.recommended,
  tseslint.configs.strict,
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.strictTypeCheckedOnly, lit.configs["flat/recommended"]],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    plugins: { linkwork: { rules: { layers: layersRule } } },
    rules: {
      "linkwork/layers": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": [
        "error",
        { allowNumber: true, allowAny: false, allowNullish: false },
      ],
      // `() => this.play()` is the plain way to write a listener.
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  {
    // Lit calls a template's listeners with the element as `this`.
    files: ["src/{elements,lab}/**/*.ts"],
    rules: { "@typescript-eslint/unbound-method": "off" },
  },

  // Where these overlap, the later one replaces the earlier.
  forbidGlobals(["src/**/*.ts"], [...BROWSER_ONLY, ...NODE_ONLY]),
  forbidGlobals(["src/cli/**/*.ts"], BROWSER_ONLY),
  forbidGlobals(
    BROWSER_LAYERS.flatMap((layer) => [`src/${layer}.ts`, `src/${layer}/**/*.ts`]),
    NODE_ONLY,
  ),

  {
    rules: {
      // Nothing in a file is ever run as code, and pages may have a strict security policy.
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },
);
