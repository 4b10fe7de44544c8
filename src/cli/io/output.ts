import { fstatSync, statSync } from "node:fs";
import { LinkworkError } from "../../text/error";
import { concerning } from "../failure";
import { printable } from "./printable";
import type { Content } from "./replace-file";
import { codeOf, writeFailure } from "./system-errors";

/** Characters to a write: about what a pipe holds. */
const BATCH = 1 << 16;

/** How each system says that the reader has gone, as `head` does once it has enough. */
const READER_GONE: ReadonlySet<string | undefined> = new Set(["EPIPE", "ECONNRESET", "EOF"]);

const written = (content: Content): Promise<void> =>
  new Promise((resolve, reject) => {
    process.stdout.write(content, (error) => (error ? reject(error) : resolve()));
  });

function toStandardOutput(write: () => Promise<void>): Promise<void> {
  return concerning("<stdout>", () =>
    write().catch((error: unknown) => {
      if (!READER_GONE.has(codeOf(error))) throw writeFailure(error);
    }),
  );
}

/** Prints pieces of text, making more only as the reader takes them, so memory stays bounded. */
export function print(pieces: readonly string[] | Generator<string>): Promise<void> {
  return toStandardOutput(async () => {
    let batch = "";
    for (const piece of pieces) {
      batch += piece;
      if (batch.length < BATCH) continue;
      await written(batch);
      batch = "";
    }
    await written(batch);
  });
}

/** Writes a whole file or none of it, or standard output for "-". */
export async function save(file: string, content: Content): Promise<void> {
  if (file === "-") return toStandardOutput(() => written(content));
  const { replaceFile } = await import("./replace-file");
  return concerning(file, () =>
    replaceFile(file, content).catch((error: unknown) => {
      throw writeFailure(error);
    }),
  );
}

/** A file's number may be too large for a double. */
const EXACTLY = { bigint: true } as const;

function isSameFile(input: string, output: string): boolean {
  if (output === "-") return false;
  try {
    // Standard input may have been redirected from a file.
    const first = input === "-" ? fstatSync(0, EXACTLY) : statSync(input, EXACTLY);
    const second = statSync(output, EXACTLY);
    return (
      first.isFile() && first.ino !== 0n && first.ino === second.ino && first.dev === second.dev
    );
  } catch {
    // Reading or writing will say what is wrong with the path, if anything is.
    return false;
  }
}

/** Refuses an output that is one of the inputs, by whatever path or link it is named. */
export function guardInputs(output: string, inputs: readonly string[]): void {
  const input = inputs.find((each) => isSameFile(each, output));
  if (input === undefined) return;
  const name = input === "-" ? "the file on standard input" : input;
  throw new LinkworkError(`the output would overwrite ${name}. Give it another name or folder.`);
}

/** For output that has no place of its own for warnings. */
export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) process.stderr.write(`Warning: ${printable(warning)}\n`);
}
