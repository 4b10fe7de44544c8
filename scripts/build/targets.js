import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "vite";

/** What `npm run build` can make. Each target replaces its own output and leaves the rest. */
export const targets = {
  library: () => buildImportable("src/index.ts", "dist/library"),
  elements: () => buildImportable("src/elements/index.ts", "dist/elements"),
  cli: buildCli,
  web: buildWeb,
  iife: buildIife,
  site: buildSite,
};

/** A build that holds its dependencies' code has to carry their licences. */
const license = { fileName: "licenses.md" };

/** Library mode leaves this for the next bundler, but a script tag has none. */
const production = { "process.env.NODE_ENV": JSON.stringify("production") };

/** Readable modules with types, whose dependencies the importer resolves and so can share. */
async function buildImportable(entry, outDir) {
  await bundle({
    build: {
      outDir,
      lib: { entry, formats: ["es"], fileName: "index" },
      minify: false,
      rolldownOptions: { external: isDependency },
    },
  });
  // TypeScript is slow to load, and most targets can do without it.
  const { emitDeclarations } = await import("./declarations.js");
  emitDeclarations(entry, `${outDir}/types`);
}

/** Dependencies are bundled in, because Node starts faster on a few files than on hundreds. */
async function buildCli() {
  await bundle({
    ssr: { noExternal: true },
    build: {
      outDir: "dist/cli",
      ssr: "src/cli/main.ts",
      target: "node20.19",
      license,
      // Chunks sit beside the entry, so that `import.meta.url` is in dist/cli/ for every module.
      rolldownOptions: { output: { chunkFileNames: "[name]-[hash].js" } },
    },
  });
  makeExecutable("dist/cli/main.js");
}

function buildWeb() {
  return bundle({
    define: production,
    build: {
      outDir: "dist/web",
      lib: { entry: "src/web.ts", formats: ["es"], fileName: "linkwork" },
      license,
      // Library mode minifies a module in full only when asked here.
      rolldownOptions: { output: { minify: true } },
    },
  });
}

function buildIife() {
  return bundle({
    define: production,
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
      // A page that names no encoding reads a script as Windows-1252, unless it starts with this mark.
      rolldownOptions: { output: { postBanner: "\uFEFF" } },
    },
  });
}

function buildSite() {
  return bundle({ build: { outDir: "dist/site", copyPublicDir: true, license } });
}

/** Runs Vite with `config` laid over vite.config.ts. */
function bundle(config) {
  return build({ logLevel: "warn", ...config, build: { copyPublicDir: false, ...config.build } });
}

const { dependencies } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url)));

function isDependency(id) {
  return Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`));
}

function makeExecutable(file) {
  const code = readFileSync(file, "utf8");
  if (!code.startsWith("#!")) writeFileSync(file, `#!/usr/bin/env node\n${code}`);
  chmodSync(file, 0o755);
}
