import { readFileSync } from "node:fs";
import { bundle, license } from "./bundle.js";
import { buildCli } from "./cli.js";
import { buildSingleFile, buildSite } from "./pages.js";
import { buildIife, buildWeb } from "./scripts.js";

/**
 * What `npm run build` can make. Each target replaces its own output and leaves the rest, and
 * those that it `needs` are made before it.
 */
export const targets = {
  library: { make: () => buildImportable("src/index.ts", "dist/library") },
  elements: { make: () => buildImportable("src/web/bundler.ts", "dist/elements") },
  cli: { make: buildCli },
  web: { make: buildWeb },
  iife: { make: buildIife },
  // These two take long to load.
  schema: { make: async () => (await import("./schema.js")).buildSchema() },
  manifest: { make: async () => (await import("./manifest.js")).buildManifest() },
  site: { make: buildSite, needs: ["web", "iife", "schema"] },
  html: { make: buildSingleFile, needs: ["iife"] },
};

/** Readable modules with types, whose dependencies the importer resolves and so can share. */
async function buildImportable(entry, outDir) {
  await bundle({
    build: {
      outDir,
      lib: { entry, formats: ["es"], fileName: "index" },
      minify: false,
      license,
      // Left as `const`, a module's constants are folded into the solver's inner loops.
      rolldownOptions: { external: isDependency, output: { topLevelVar: false } },
    },
  });
  // TypeScript is slow to load, and most targets can do without it.
  const { emitDeclarations } = await import("./declarations.js");
  emitDeclarations(entry, `${outDir}/types`);
}

const { dependencies } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url)));

function isDependency(id) {
  return Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`));
}
