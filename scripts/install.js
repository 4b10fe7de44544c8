// Installs the dependencies if they are missing or stale. It runs before they exist, so it may
// import nothing but Node's own modules.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { stalePackages } from "./stale-packages.js";

// --ignore-scripts keeps `prepare` from building, since the caller builds what it needs.
// --no-save keeps another version of npm from rewriting the lockfile.
const INSTALL = "npm install --no-save --ignore-scripts --include=dev";

const root = fileURLToPath(new URL("..", import.meta.url));

if (stalePackages(root).length > 0) {
  console.log("Installing dependencies…");
  // On Windows npm is a batch file, which needs a shell.
  const { status } = spawnSync(INSTALL, { cwd: root, shell: true, stdio: "inherit" });
  process.exitCode = status ?? 1;
}
