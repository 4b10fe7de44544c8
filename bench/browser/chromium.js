// Chromium, and a course page that takes Linkwork from dist/.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { runnerImport } from "vite";

const pathOf = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url));

/** The tests know how to find a browser and serve a folder, but Node cannot import TypeScript. */
const fromTests = async (file) => (await runnerImport(pathOf(`test/support/${file}`))).module;

export const SCRIPTS = {
  module: '<script type="module" src="/web/linkwork.js"></script>',
  classic: '<script src="/linkwork.iife.js"></script>',
};

const LAPTOP = { width: 1280, height: 800 };

/** Every machine then draws alike, and none uses the network. */
const FLAGS = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"];

let isBuilt = false;

/** Gives `work` a function that opens a page with an empty cache, and closes the one before it. */
export async function withChromium(work, flags = []) {
  if (!isBuilt)
    execFileSync(process.execPath, [pathOf("scripts/build.js"), "web", "iife"], { stdio: "pipe" });
  isBuilt = true;
  const [{ findChromium }, { thisMachine }, { serve }] = await Promise.all(
    ["chromium/find.ts", "chromium/machine.ts", "server.ts"].map(fromTests),
  );
  const args = [...FLAGS, ...flags];
  const browser = await chromium.launch({ executablePath: findChromium(thisMachine), args });
  const server = await serve(pathOf("dist"));
  const faults = [];

  async function open(body, { script = SCRIPTS.module, viewport = LAPTOP, before } = {}) {
    await Promise.all(browser.contexts().map((context) => context.close()));
    server.pages.set("/page.html", `<!doctype html><meta charset="utf-8">${script}<body>${body}`);
    const page = await browser.newPage({ viewport });
    page.on("pageerror", (error) => faults.push(error));
    if (before) await page.addInitScript(before);
    await page.goto(`${server.origin}/page.html`);
    return { page, devtools: await page.context().newCDPSession(page) };
  }

  try {
    const result = await work(open);
    // A page that has failed does little work, and would pass for a fast one.
    if (faults.length > 0) throw faults[0];
    return result;
  } finally {
    await browser.close();
    await server.close();
  }
}

export const allReady = (page) =>
  page.locator("linkwork-sim").evaluateAll((sims) => Promise.all(sims.map((sim) => sim.ready)));

/** Lets some frames pass, or as many as come in `limit` ms, and gives how many came in a second. */
export const pass = (page, frames, limit = Infinity) =>
  page.evaluate(
    async ([most, longest]) => {
      const nextFrame = () => new Promise(globalThis.requestAnimationFrame);
      const start = await nextFrame();
      let [count, elapsed] = [0, 0];
      for (; count < most && elapsed < longest; count++) elapsed = (await nextFrame()) - start;
      return (1000 * count) / elapsed;
    },
    [frames, limit],
  );
