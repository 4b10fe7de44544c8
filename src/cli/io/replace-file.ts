import { constants, type Stats } from "node:fs";
import {
  access,
  open,
  readFile,
  readlink,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { codeOf } from "./system-errors";

export type Content = string | Uint8Array;

const NOT_PERMITTED: ReadonlySet<string | undefined> = new Set(["EACCES", "EPERM", "EBUSY"]);

const STOPS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Where a chain of symbolic links ends, whether or not a file is there yet. */
async function destinationOf(path: string): Promise<string> {
  const target = await readlink(path).catch(() => undefined);
  return target === undefined
    ? path
    : destinationOf(resolve(await realpath(dirname(path)), target));
}

async function writeBeside(path: string, content: Content, old: Stats | undefined): Promise<void> {
  const draft = join(dirname(path), `.linkwork-${crypto.randomUUID()}.tmp`);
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

/** For a file that may be written though its folder may not. */
async function writeInPlace(path: string, content: Content): Promise<void> {
  const before = await readFile(path);
  await writeFile(path, content).catch(async (error: unknown) => {
    await writeFile(path, before);
    throw error;
  });
}

/** Ctrl+C waits for the work to end, unless it is pressed twice. */
async function uninterrupted(work: () => Promise<void>): Promise<void> {
  let heard: NodeJS.Signals | undefined;
  const hear = (signal: NodeJS.Signals): void => void (heard = signal);
  for (const signal of STOPS) process.once(signal, hear);
  try {
    await work();
  } finally {
    for (const signal of STOPS) process.off(signal, hear);
    if (heard) process.kill(process.pid, heard);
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
  const destination = await destinationOf(path);
  await uninterrupted(() =>
    writeBeside(destination, content, old).catch((error: unknown) => {
      if (!old || !NOT_PERMITTED.has(codeOf(error))) throw error;
      return writeInPlace(path, content);
    }),
  );
}
