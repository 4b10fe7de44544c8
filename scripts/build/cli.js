import { execFileSync } from "node:child_process";
import { chmodSync, writeFileSync } from "node:fs";
import { bundle, license } from "./bundle.js";

const OUT = "dist/cli";

/** The code that these commands run is compiled ahead. Any other is compiled when it is needed. */
const USUAL_COMMANDS = [
  ["solve", "scenes/crank-rocker.yaml"],
  ["solve", "scenes/whitworth.yaml", "--json"],
];

/** Runs the bin, and keeps what V8 then holds. Each run adds to the caches of the last. */
const KEEP_CACHES = `
  const { scripts } = require("./${OUT}/main.js");
  process.on("exit", () => {
    for (const [file, script] of scripts) {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, script.createCachedData());
    }
  });`;

/** Less to read at each start. Names are kept, for the sake of stack traces. */
const BARE = { compress: false, mangle: false, codegen: { removeWhitespace: true } };

const bundleAs = (name, output, build) =>
  bundle({
    ssr: { noExternal: true },
    build: {
      outDir: OUT,
      ssr: `src/cli/${name}.ts`,
      target: "node20.19",
      rolldownOptions: { output: { format: "cjs", entryFileNames: "[name].js", ...output } },
      ...build,
    },
  });

/** CommonJS, with its dependencies bundled in, is what Node starts fastest. */
export async function buildCli() {
  // Chunks sit beside the entry, so that `import.meta.url` is in dist/cli/ for every module.
  await bundleAs("program", { chunkFileNames: "[name]-[hash].js", minify: BARE }, { license });
  await bundleAs("main", { postBanner: "#!/usr/bin/env node" }, { emptyOutDir: false });
  writeFileSync(`${OUT}/package.json`, `{ "type": "commonjs" }\n`);
  chmodSync(`${OUT}/main.js`, 0o755);
  for (const args of USUAL_COMMANDS) execFileSync(process.execPath, ["-e", KEEP_CACHES, ...args]);
}
