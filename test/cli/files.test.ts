import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { describe, expect, it, onTestFinished } from "vitest";
import { runCli, type CliResult } from "../support/cli";
import { BIN } from "../support/paths";
import { ENGINE } from "./scenes";
import { refusalOf, scratchFolder } from "./support";

/** Solves engine.yaml, which holds these bytes, after `change` has had its way with the file. */
function solveFile(bytes: string | Buffer, change?: (path: string) => void): CliResult {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "engine.yaml"), bytes);
  change?.(join(cwd, "engine.yaml"));
  return runCli(["solve", "engine.yaml"], { cwd });
}

describe("a file from a Windows editor", () => {
  const typed = ENGINE.replace("Engine", "Engine – 90°").replaceAll("\n", "\r\n");
  const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

  it.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${typed}`)],
    ["UTF-16", utf16(`\ufeff${typed}`)],
    ["big-endian UTF-16", utf16(`\ufeff${typed}`).swap16()],
    ["UTF-16 with no mark", utf16(typed)],
    ["Windows-1252", Buffer.from(typed.replace("–", "\x96"), "latin1")],
  ])("is read in %s", (_, bytes) => {
    expect(solveFile(bytes).stdout).toMatch(/^Engine – 90°\n/);
  });
});

describe("a refusal", () => {
  it("starts with the file and the line", () => {
    const message = refusalOf(solveFile(ENGINE.replace("length: l", "lenght: l")));
    expect(message).toMatch(/^engine\.yaml:13: .*"length".*\n$/);
  });

  it("names a file that is not there", () => {
    const result = runCli(["solve", "absent.yaml"], { cwd: scratchFolder() });
    expect(refusalOf(result)).toMatch(/^absent\.yaml: there is no such file/);
  });

  it("tells a folder from a file", () => {
    expect(refusalOf(runCli(["sweep", scratchFolder()]))).toContain("is a folder");
  });

  // Root may read anything, and Windows has no such mode.
  it.runIf(process.getuid?.())("says that a file may not be read", () => {
    expect(refusalOf(solveFile(ENGINE, (path) => chmodSync(path, 0)))).toContain("permission");
  });

  it("says that a file is empty", () => {
    expect(refusalOf(solveFile(""))).toContain("empty");
  });

  it.each([
    ["a picture", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex")],
    ["zeros", Buffer.alloc(64)],
    ["UTF-32", Buffer.from("fffe00006c00000069000000", "hex")],
  ])("says that %s is not text", (_, bytes) => {
    expect(refusalOf(solveFile(bytes))).toMatch(/^engine\.yaml: this is not a text file/);
  });
});

describe("the limit of 1 MB", () => {
  it("lets a file of just that size through", () => {
    expect(solveFile(`${ENGINE}#`.padEnd(2 ** 20, "-")).status).toBe(0);
  });

  it("stops a larger one", () => {
    const result = solveFile(ENGINE, (path) => truncateSync(path, 2 ** 26));
    expect(refusalOf(result)).toContain("1 MB");
  });

  it("stops standard input that never ends", async () => {
    const child = spawn(process.execPath, [BIN, "solve", "-"]);
    onTestFinished(() => void child.kill());
    const endless = new Readable({ read: () => endless.push("# and on\n".repeat(1000)) });
    endless.pipe(child.stdin).on("error", () => endless.destroy());

    const [[status], message] = await Promise.all([once(child, "close"), text(child.stderr)]);
    expect(status).toBe(2);
    expect(message).toMatch(/^<stdin>:1: .*1 MB/);
  });
});
