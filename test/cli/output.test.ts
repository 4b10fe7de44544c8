import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { guardInputs, save } from "../../src/cli/io/output";
import { BIN } from "../support/paths";
import { ENGINE } from "./scenes";
import { scratchFolder } from "./support";

/** The paths of some names in a new folder. */
function pathsOf(...names: string[]): string[] {
  const folder = scratchFolder();
  return names.map((name) => join(folder, name));
}

it("saves bytes as they are, and nothing beside them", async () => {
  const [folder, file] = pathsOf(".", "out.zip");
  await save(file, new Uint8Array([0, 255, 13, 10]));
  expect([...fs.readFileSync(file)]).toEqual([0, 255, 13, 10]);
  expect(fs.readdirSync(folder)).toEqual(["out.zip"]);
});

describe.skipIf(process.platform === "win32")("saving", () => {
  it("keeps a file's permissions", async () => {
    const [file] = pathsOf("marks.csv");
    fs.writeFileSync(file, "old");
    fs.chmodSync(file, 0o660);
    await save(file, "new");
    expect(fs.statSync(file).mode & 0o777).toBe(0o660);
  });

  it("writes through a link, whether or not its file is there yet", async () => {
    const [link, file] = pathsOf("link", "file");
    fs.symlinkSync("file", link);
    for (const text of ["first", "second"]) {
      await save(link, text);
      expect(fs.readFileSync(file, "utf8")).toBe(text);
    }
    expect(fs.readlinkSync(link)).toBe("file");
  });

  it("writes into a named pipe, and leaves it one", async () => {
    const [pipe] = pathsOf("pipe");
    spawnSync("mkfifo", [pipe]);
    const [read] = await Promise.all([fs.promises.readFile(pipe, "utf8"), save(pipe, "text")]);
    expect([read, fs.statSync(pipe).isFIFO()]).toEqual(["text", true]);
  });

  it("leaves the old file when the new one cannot be finished", () => {
    const [folder, file] = pathsOf(".", "engine.svg");
    fs.writeFileSync(file, "old");
    const command = [process.execPath, BIN, "draw", "-", "-o", file];
    const { status } = spawnSync("sh", ["-c", 'ulimit -f 1; exec "$@"', "sh", ...command], {
      input: ENGINE,
    });
    expect([status, fs.readFileSync(file, "utf8")]).toEqual([2, "old"]);
    expect(fs.readdirSync(folder)).toEqual(["engine.svg"]);
  });

  it("is refused over an input that goes by another name", () => {
    const [link, file, other] = pathsOf("link", "file", "other");
    for (const path of [file, other]) fs.writeFileSync(path, "");
    fs.symlinkSync(file, link);
    expect(() => guardInputs(link, [other, file])).toThrow(`overwrite ${file}`);
    expect(() => guardInputs(link, [other, "-"])).not.toThrow();
  });

  it("is refused over the file that standard input comes from", () => {
    const [file] = pathsOf("engine.yaml");
    fs.writeFileSync(file, ENGINE);
    const input = fs.openSync(file, "r");
    const { status } = spawnSync(process.execPath, [BIN, "draw", "-", "-o", file], {
      stdio: [input],
    });
    fs.closeSync(input);
    expect([status, fs.readFileSync(file, "utf8")]).toEqual([2, ENGINE]);
  });
});
