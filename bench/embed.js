// What an embed downloads, and how soon it is first painted.
import { gzipSync } from "node:zlib";
import { BUDGETS } from "../scripts/build/budget.js";
import { allReady, pass, SCRIPTS, withChromium } from "./browser/chromium.js";
import { table, verdict } from "./table.js";

const GOAL = 300;
const LOADS = 5;

/** Runs before the page's own script, and times from the request for that to the painted figure. */
function stopwatch() {
  const { addEventListener, requestAnimationFrame } = globalThis;
  globalThis.painted = new Promise((resolve) => {
    const stop = () => {
      const [script] = performance.getEntriesByType("resource");
      resolve(performance.now() - script.startTime);
    };
    // A timer that is set in a frame runs once that frame has been painted.
    addEventListener("linkwork-ready", () => requestAnimationFrame(() => setTimeout(stop)));
  });
}

async function firstPaint(open) {
  const row = table(
    `From asking for the script to the first paint, with an empty cache. Goal: a median under ${GOAL} ms.`,
    "least, ms",
    "median, ms",
  );
  const met = [];
  for (const [scene, name] of [
    ["crank-rocker", "four-bar"],
    ["shaping-machine", "machine"],
  ]) {
    for (const [kind, script] of Object.entries(SCRIPTS)) {
      const times = [];
      while (times.length < LOADS) {
        const body = `<linkwork-sim scene="${scene}"></linkwork-sim>`;
        const { page } = await open(body, { script, before: stopwatch });
        times.push(await page.evaluate(() => globalThis.painted));
      }
      const { 0: least, [LOADS >> 1]: median } = times.sort((a, b) => a - b);
      met.push(median < GOAL);
      row(`${name}, ${kind}`, least.toFixed(0), median.toFixed(0), verdict(met.at(-1)));
    }
  }
  return met.every(Boolean);
}

/** In kB, with each file that the page has fetched compressed by itself. */
async function weightOf(page) {
  const addresses = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  const bodies = addresses.map(async (address) => (await fetch(address)).arrayBuffer());
  return (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
}

async function downloads(open) {
  const SIM = '<linkwork-sim scene="shaping-machine" paused></linkwork-sim>';
  // In the order of the budgets.
  const pages = [
    ["module, waiting", "", SCRIPTS.module],
    ["module, one scene", SIM, SCRIPTS.module],
    ["classic", SIM, SCRIPTS.classic],
  ];
  const budgets = Object.values(BUDGETS);
  const row = table("What a page downloads, gzipped", "kB", "budget");
  const met = [];
  for (const [k, [name, body, script]] of pages.entries()) {
    const { page } = await open(body, { script });
    await allReady(page);
    await pass(page, 5);
    const weight = await weightOf(page);
    met.push(weight <= budgets[k]);
    row(name, weight.toFixed(1), String(budgets[k]), verdict(met.at(-1)));
  }
  return met.every(Boolean);
}

export const paint = () => ({ run: () => withChromium(firstPaint) });
export const sizes = () => ({ run: () => withChromium(downloads) });
