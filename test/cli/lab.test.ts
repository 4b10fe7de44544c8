import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { request, type IncomingMessage, type RequestOptions } from "node:http";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { BIN } from "../support/paths";
import { ENGINE } from "./scenes";
import { refusalOf, scratchFolder } from "./support";

let folder: string;

const inFolder = (name: string): string => join(folder, name);

// A copy of the bin beside a small site, so that these tests do not depend on the page.
beforeEach(() => {
  folder = scratchFolder();
  cpSync(dirname(BIN), inFolder("cli"), { recursive: true });
  mkdirSync(inFolder("site/assets"), { recursive: true });
  writeFileSync(inFolder("package.json"), '{ "type": "module" }');
  writeFileSync(inFolder("site/index.html"), "<h1>Lab</h1>");
  writeFileSync(inFolder("site/assets/lab.js"), "export {};");
  writeFileSync(inFolder("my engine.yaml"), ENGINE);
});

/** Starts the lab, and gives the address that it prints. */
async function startLab(...args: string[]): Promise<URL> {
  const child = spawn(process.execPath, ["cli/main.js", "lab", ...args], { cwd: folder });
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  const [line] = await once(createInterface(child.stdout), "line");
  return new URL(/http:\S+/.exec(line)![0]);
}

/** Runs a lab that is not expected to start. */
const runLab = (...args: string[]) =>
  spawnSync(process.execPath, ["cli/main.js", "lab", ...args], {
    cwd: folder,
    encoding: "utf8",
    timeout: 20_000,
  });

/** Unlike `fetch`, this sends the path and the Host header just as they are given. */
async function open(lab: URL, path: string, options?: RequestOptions): Promise<IncomingMessage> {
  const [response] = await once(request(lab, { path, ...options }).end(), "response");
  return response;
}

async function get(lab: URL, path: string, options?: RequestOptions) {
  const response = await open(lab, path, options);
  const type = response.headers["content-type"];
  return { status: response.statusCode, type, body: await text(response) };
}

describe("the lab's server", () => {
  it("serves the site at 127.0.0.1", async () => {
    const lab = await startLab("--port", "0");
    expect(lab.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await get(lab, "/?scene=toggle")).toMatchObject({ status: 200, body: "<h1>Lab</h1>" });
    expect((await get(lab, "/assets/lab.js")).type).toContain("text/javascript");
    expect((await get(lab, "/file")).status).toBe(404);
    expect((await get(lab, "/", { method: "PUT" })).status).toBe(405);
  });

  it("serves nothing outside the site", async () => {
    symlinkSync(inFolder("cli"), inFolder("site/linked"), "junction");
    const lab = await startLab("--port", "0");
    const outside = ["/../package.json", "/%2e%2e%2fpackage.json", "/linked/main.js"];
    for (const path of [...outside, "/assets", "/%", "/%00"]) {
      expect([path, (await get(lab, path)).status]).toEqual([path, 404]);
    }
  });

  it("answers only to this computer's names", async () => {
    const lab = await startLab("my engine.yaml", "--port", "0");
    const statusAs = async (host: string) =>
      (await get(lab, "/file", { headers: { host } })).status;
    expect(await statusAs(`localhost:${lab.port}`)).toBe(200);
    expect(await statusAs(`elsewhere.invalid:${lab.port}`)).toBe(403);
    expect(await statusAs("localhost.elsewhere.invalid")).toBe(403);
  });

  it("moves on from its usual port when that is taken, but not from a stated one", async () => {
    const [first, second] = [await startLab(), await startLab()];
    expect(Number(second.port)).toBeGreaterThan(Number(first.port));
    expect(refusalOf(runLab("--port", first.port))).toContain(`port ${first.port} is in use`);
  });

  it("refuses a port that is not one", () => {
    expect(refusalOf(runLab("--port", "70000"))).toContain("65535");
  });

  it("has status 1 when the site was never built", () => {
    rmSync(inFolder("site"), { recursive: true });
    expect(runLab()).toMatchObject({ status: 1, stderr: expect.stringContaining("npm run build") });
  });
});

describe("the lab's file", () => {
  it("is named in the address, and served as it is now, faults and all", async () => {
    const file = inFolder("my engine.yaml");
    writeFileSync(file, "links: [");
    const lab = await startLab(file, "--port", "0");
    expect(lab.search).toBe("?file=my%20engine.yaml");
    expect(await get(lab, "/file")).toMatchObject({ status: 200, body: "links: [" });

    writeFileSync(file, Buffer.from(`\ufeff${ENGINE}`, "utf16le"));
    expect(await get(lab, "/file")).toMatchObject({ status: 200, body: ENGINE });
    writeFileSync(file, Buffer.alloc(8));
    expect((await get(lab, "/file")).status).toBe(422);
    rmSync(file);
    expect((await get(lab, "/file")).status).toBe(404);
  });

  it("sends a message at every save, in place or by rename", async () => {
    const file = inFolder("my engine.yaml");
    const lab = await startLab(file, "--port", "0");
    const stream = await open(lab, "/file/changes");
    expect(stream.headers["content-type"]).toBe("text/event-stream");
    let heard = "";
    stream.on("data", (chunk) => (heard += chunk));

    const inPlace = (scene: string): void => writeFileSync(file, scene);
    const byRename = (scene: string): void => {
      writeFileSync(`${file}.new`, scene);
      renameSync(`${file}.new`, file);
    };
    for (const [count, save] of [inPlace, byRename, byRename, inPlace].entries()) {
      heard = "";
      save(`${ENGINE}# ${count}`);
      await expect.poll(() => heard, { timeout: 10_000 }).toMatch(/^data: .+\n\n/m);
      expect((await get(lab, "/file")).body).toBe(`${ENGINE}# ${count}`);
    }
    stream.destroy();
  });

  it.each([
    ["absent.yaml", "absent.yaml: there is no such file"],
    ["site", "site: this is a folder"],
    ["-", "<stdin>: the lab follows a saved file"],
  ])("is refused at once when it is %s", (file, message) => {
    expect(refusalOf(runLab(file))).toContain(message);
  });
});
