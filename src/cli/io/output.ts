import { writeFile } from "node:fs/promises";
import { concerning } from "../failure";
import { printable } from "./printable";
import { codeOf, writeFailure } from "./system-errors";

/** Characters to a write: about what a pipe holds. */
const BATCH = 1 << 16;

/** How each system says that the reader has gone, as `head` does once it has enough. */
const READER_GONE: ReadonlySet<string | undefined> = new Set(["EPIPE", "ECONNRESET", "EOF"]);

const written = (text: string): Promise<void> =>
  new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => (error ? reject(error) : resolve()));
  });

/** Prints pieces of text, making more only as the reader takes them, so memory stays bounded. */
export function print(pieces: readonly string[] | Generator<string>): Promise<void> {
  return concerning("<stdout>", async () => {
    try {
      let batch = "";
      for (const piece of pieces) {
        batch += piece;
        if (batch.length < BATCH) continue;
        await written(batch);
        batch = "";
      }
      await written(batch);
    } catch (error) {
      if (!READER_GONE.has(codeOf(error))) throw writeFailure(error);
    }
  });
}

/** Writes a file, or standard output for "-". */
export function save(file: string, text: string): Promise<void> {
  if (file === "-") return print([text]);
  return concerning(file, () =>
    writeFile(file, text).catch((error: unknown) => {
      throw writeFailure(error);
    }),
  );
}

/** For output that has no place of its own for warnings. */
export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) process.stderr.write(`Warning: ${printable(warning)}\n`);
}
