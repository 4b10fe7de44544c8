import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { expect, it } from "vitest";
import { ROOT } from "../support/paths";

// The samples are not on disk, so the rules that need types cannot run on them.
const eslint = new ESLint({ cwd: ROOT, overrideConfig: tseslint.configs.disableTypeChecked });

async function brokenRules(filePath: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath });
  return result.messages.map((message) => message.ruleId ?? message.message);
}

const LAYERS = "linkwork/layers";
const GLOBALS = "no-restricted-globals";
const RETURN_TYPE = "@typescript-eslint/explicit-function-return-type";

it.each([
  ["src/math/a.ts", 'import "../scene/b";', LAYERS],
  ["src/solver/groups/a.ts", 'export * from "../../mechanism/b";', LAYERS],
  ["src/scene/a.ts", 'export type { B } from "../solver/b";', LAYERS],
  ["src/scene/a.ts", 'export type A = import("../solver/b").B;', LAYERS],
  ["src/elements/a.ts", 'await import("../lab");', LAYERS],
  ["src/scene/a.ts", 'import "..";', LAYERS],
  ["src/index.ts", 'import "./render/b";', LAYERS],
  ["src/cli/a.ts", 'import "../render/b";', LAYERS],
  ["src/cli/a.ts", 'import "../lab/b";', LAYERS],
  ["src/unlisted/a.ts", "export {};", LAYERS],
  ["src/elements/a.ts", 'import "pixi.js/unsafe-eval";', LAYERS],
  ["src/figure/a.ts", 'import "lit";', LAYERS],
  ["src/formats/a.ts", 'import "node:fs";', LAYERS],
  ["src/lab/a.ts", 'import "fs/promises";', LAYERS],
  ["src/formats/a.ts", "document.close();", GLOBALS],
  ["src/index.ts", "globalThis.document.close();", GLOBALS],
  ["src/cli/a.ts", "localStorage.clear();", GLOBALS],
  ["src/scene/a.ts", "process.exit();", GLOBALS],
  ["src/lab/a.ts", "process.exit();", GLOBALS],
  ["src/units/a.ts", 'eval("1");', "no-eval"],
  ["test/a.test.ts", 'new Function("1");', "no-new-func"],
  ["src/math/a.ts", "export function f() { return 1; }", RETURN_TYPE],
  ["src/math/a.ts", "export const f = () => 1;", RETURN_TYPE],
  [
    "src/lab/a.ts",
    "export const a = html`<p id=1 id=2></p>`;",
    "lit/no-duplicate-template-bindings",
  ],
])("refuses in %s: %s", async (file, code, rule) => {
  expect(await brokenRules(file, code)).toEqual([rule]);
});

it.each([
  ["src/scene/a.ts", 'import "../math/b"; import "./lab"; import "yaml";'],
  ["src/scene/a.ts", "structuredClone(new TextEncoder().encode());"],
  ["src/render/a.ts", 'import "pixi.js"; document.close();'],
  ["src/web.ts", 'await import("./lab"); document.close();'],
  ["src/cli/a.ts", 'import "node:fs"; import "../index"; import "../../package.json";'],
  ["src/cli/a.ts", "process.exit();"],
  ["src/math/a.ts", "export const a = [1].map((n) => n).at(0)!;"],
  ["test/a.test.ts", "export function f() { return 1; }"],
])("allows in %s: %s", async (file, code) => {
  expect(await brokenRules(file, code)).toEqual([]);
});
