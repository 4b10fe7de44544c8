import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { stalePackages } from "../../scripts/stale-packages.js";

const packages = {
  "": { version: "0.1.0" },
  "node_modules/tool": { version: "2.0.0" },
  "node_modules/binary": { version: "2.0.0", optional: true },
};

function projectWith(installed: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), "linkwork-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, "package-lock.json"), JSON.stringify({ packages }));
  for (const [name, version] of Object.entries(installed)) {
    const folder = join(root, "node_modules", name);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), JSON.stringify({ version }));
  }
  return root;
}

it("finds what a fresh clone lacks", () => {
  expect(stalePackages(projectWith({}))).toEqual(["node_modules/tool"]);
});

it("finds packages at another version, optional or not", () => {
  const root = projectWith({ tool: "1.0.0", binary: "1.0.0" });
  expect(stalePackages(root)).toEqual(["node_modules/tool", "node_modules/binary"]);
});

it("is content without another platform's binary", () => {
  expect(stalePackages(projectWith({ tool: "2.0.0" }))).toEqual([]);
});
