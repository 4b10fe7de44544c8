import { randomBytes } from "node:crypto";
import { constants, type Stats } from "node:fs";
import { access, open, readlink, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { codeOf } from "./system-errors";

export type Content = string | Uint8Array;

const NOT_PERMITTED: ReadonlySet<string | undefined> = new Set(["EACCES", "EPERM", "EBUSY"]);

/** Where a chain of symbolic links ends, whether or not a file is there yet. */
async function destinationOf(path: string): Promise<string> {
  const target = await readlink(path).catch(() => undefined);
  return target === undefined
    ? path
    : destinationOf(resolve(await realpath(dirname(path)), target));
}

async function writeBeside(path: string, content: Content, old: Stats | undefined): Promise<void> {
  const draft = join(dirname(path), `.linkwork-${randomBytes(6).toString("hex")}.tmp`);
  const file = await open(draft, "wx", old?.mode);
  try {
    try {
      await file.writeFile(content);
      if (old) {
        // Only root may give a file away, and some disks have no owners or modes.
        await file.chown(old.uid, old.gid).catch(() => undefined);
        await file.chmod(old.mode).catch(() => undefined);
      }
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Writes a whole file or, if that fails, leaves what was there. Links and permissions are kept. */
export async function replaceFile(path: string, content: Content): Promise<void> {
  // This also refuses a loop of links, before anything follows it.
  const old = await stat(path).catch((error: unknown) => {
    if (codeOf(error) !== "ENOENT") throw error;
    return undefined;
  });
  // A device or a pipe is written to, never replaced.
  if (old && !old.isFile()) return writeFile(path, content);
  if (old) await access(path, constants.W_OK);
  try {
    await writeBeside(await destinationOf(path), content, old);
  } catch (error) {
    if (!old || !NOT_PERMITTED.has(codeOf(error))) throw error;
    // The file may be written though its folder may not, which leaves only this way.
    await writeFile(path, content);
  }
}
