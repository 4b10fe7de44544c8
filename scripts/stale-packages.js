import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * The folders of the lockfile's packages that are absent or at another version. Versions are
 * compared rather than file times, which every git checkout changes.
 */
export function stalePackages(root) {
  const { packages } = readJson(join(root, "package-lock.json"));
  return Object.keys(packages)
    .filter((folder) => folder.startsWith("node_modules/"))
    .filter((folder) => isStale(join(root, folder, "package.json"), packages[folder]));
}

function isStale(manifest, locked) {
  // The optional packages are mostly binaries for other platforms.
  if (!existsSync(manifest)) return !locked.optional;
  return readJson(manifest).version !== locked.version;
}

function readJson(file) {
  return JSON.parse(readFileSync(file, "utf8"));
}
