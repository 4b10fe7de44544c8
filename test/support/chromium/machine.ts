import { execFileSync } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { ROOT } from "../paths";
import type { Machine } from "./find";

const PLAYWRIGHT_CLI = join(ROOT, "node_modules", "playwright-core", "cli.js");

/** The computer that the tests are running on. */
export const thisMachine: Machine = {
  platform: process.platform,
  env: process.env,
  isRoot: process.getuid?.() === 0,
  playwrightPath: chromium.executablePath(),

  isExecutable(path) {
    try {
      accessSync(path, constants.X_OK);
      return statSync(path).isFile();
    } catch {
      return false;
    }
  },

  installDebianPackage() {
    console.log("No Chromium found: installing Debian's package…");
    run("apt-get", ["update"]);
    run("apt-get", [
      "install",
      "--yes",
      "--no-install-recommends",
      "chromium-headless-shell",
      "fonts-dejavu-core",
    ]);
  },

  downloadWithPlaywright() {
    console.log("No Chromium found: downloading Playwright's…");
    run(process.execPath, [PLAYWRIGHT_CLI, "install", "--no-shell", "chromium"]);
  },
};

function run(program: string, args: string[]) {
  execFileSync(program, args, {
    stdio: "inherit",
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  });
}
