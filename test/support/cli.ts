import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { BIN, ROOT } from "./paths";

export interface CliOptions {
  /** Text for standard input. */
  input?: string;
  /** The project's root by default. */
  cwd?: string;
}

export interface CliResult {
  /** Null if a signal ended the program. */
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Runs the built `linkwork` to its end. */
export function runCli(args: readonly string[], { input, cwd = ROOT }: CliOptions = {}): CliResult {
  if (!existsSync(BIN)) throw new Error("The bin is not built. Run `npm run build -- cli`.");

  const { error, status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    input,
    cwd,
    encoding: "utf8",
    // A sweep prints far more than the default megabyte.
    maxBuffer: Infinity,
    // Vitest's own timeout cannot interrupt a synchronous call.
    timeout: 60_000,
  });
  // A program that refuses its input early closes the pipe, and its result still stands.
  if (error && status === null) throw error;
  return { status, stdout, stderr };
}
