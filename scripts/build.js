// Builds the targets named on the command line, or all of them.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { targets } from "./build/targets.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
// Inherited from a shell or a test run, any other value would bundle Lit's development build.
process.env.NODE_ENV = "production";

// To install from git, npm runs `npm install` in a clone and then packs it, and each runs `prepare`.
const isBeforePacking =
  process.env._PACOTE_NO_PREPARE_ !== undefined && process.env.INIT_CWD === process.cwd();
if (isBeforePacking) process.exit(0);

const known = Object.keys(targets);
const named = process.argv.slice(2);
const unknown = named.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no build target "${unknown}". Choose from: ${known.join(", ")}.`);
  process.exit(2);
}

if (named.length === 0) rmSync("dist", { recursive: true, force: true });

const withNeeds = (name) => [...(targets[name].needs ?? []).flatMap(withNeeds), name];

for (const name of new Set((named.length > 0 ? named : known).flatMap(withNeeds))) {
  const start = performance.now();
  try {
    await targets[name].make();
  } catch (error) {
    console.error(`Could not build ${name}: ${error.message}`);
    process.exit(1);
  }
  const seconds = (performance.now() - start) / 1000;
  // Standard output is left to `npm pack --json`, which runs this as `prepare`.
  console.error(`Built ${name} in ${seconds.toFixed(1)} s`);
}
