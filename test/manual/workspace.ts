import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../support/paths";
import { FILES } from "./pages";

const BUNDLED = ["scenes", "problems", "exercises"];

/** Lends a reader's folder, which has the package, its examples and the manual's named files. */
export async function inWorkspace(work: (folder: string) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "linkwork-manual-"));
  try {
    for (const name of BUNDLED) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
    for (const { file, text } of FILES) writeFileSync(join(folder, file!), text);
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(ROOT, join(folder, "node_modules", "linkwork"), "junction");
    await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
