// The two builds that a page loads with a script tag.
import { readFileSync, writeFileSync } from "node:fs";
import { holdToBudget, weighClassic, weighModules } from "./budget.js";
import { bundle, license, production, slimming } from "./bundle.js";
import { inlinable } from "./inline.js";

export const CLASSIC = "dist/linkwork.iife.js";

export async function buildWeb() {
  const output = await bundle({
    define: production,
    plugins: slimming(),
    build: {
      outDir: "dist/web",
      lib: { entry: "src/web.ts", formats: ["es"], fileName: "linkwork" },
      license,
      // Library mode minifies a module in full only when asked here.
      rolldownOptions: { output: { minify: true } },
    },
  });
  holdToBudget(weighModules(output));
}

export async function buildIife() {
  const output = await bundle({
    define: production,
    plugins: slimming(),
    build: {
      outDir: "dist",
      emptyOutDir: false,
      lib: {
        entry: "src/elements/index.ts",
        formats: ["iife"],
        name: "Linkwork",
        fileName: "linkwork",
      },
      license: { fileName: "linkwork.iife.licenses.md" },
    },
  });
  const code = inlinable(output.find(({ isEntry }) => isEntry).code);
  // A page that names no encoding reads a script as Windows-1252, unless it starts with this mark.
  // A second copy in the same page does nothing.
  writeFileSync(CLASSIC, `\uFEFFif(!globalThis.Linkwork?.LinkworkSim){${code}}\n`);
  holdToBudget(weighClassic(readFileSync(CLASSIC)));
}
