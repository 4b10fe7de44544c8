import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { useBrowser } from "../support/browser";
import { frames, pageWith, Sim } from "./support/sim";

const { open } = useBrowser();

const served = (body) => open("/page.html", { html: pageWith(body) });

const BELOW_THE_FOLD = '<div style="height: 5000px"></div>';

/** For each simulation: how far its top is from the window's, its canvases' pixels, its vectors. */
const census = (page) =>
  page.locator("linkwork-sim").evaluateAll((sims) =>
    sims.map((sim) => ({
      screens: Math.abs(sim.getBoundingClientRect().top) / innerHeight,
      pixels: [...sim.shadowRoot.querySelectorAll("canvas")].reduce(
        (sum, { width, height }) => sum + width * height,
        0,
      ),
      paths: sim.shadowRoot.querySelectorAll(".surface path").length,
    })),
  );

/** The simulations that were drawn over some frames, and how many frames any script asked for. */
const work = (page) =>
  page.evaluate(async () => {
    const drawn = new Set();
    let requests = 0;
    const sims = [...document.querySelectorAll("linkwork-sim")];
    const nextFrame = requestAnimationFrame;
    const counters = sims.map((_, index) => ({ hostUpdated: () => drawn.add(index) }));
    sims.forEach((sim, index) => sim.addController(counters[index]));
    window.requestAnimationFrame = (callback) => (requests++, nextFrame(callback));
    for (let frame = 0; frame < 6; frame++) await new Promise((resolve) => nextFrame(resolve));
    window.requestAnimationFrame = nextFrame;
    sims.forEach((sim, index) => sim.removeController(counters[index]));
    return { drawn: [...drawn].sort((one, other) => one - other), requests };
  });

it("fetches 10 kB until a simulation nears the screen, and 220 kB in all", async () => {
  const { page, errors } = await served(
    `${BELOW_THE_FOLD}<linkwork-sim paused scene="shaping-machine"></linkwork-sim>`,
  );
  const weight = async () => {
    const addresses = await page.evaluate(() =>
      performance.getEntriesByType("resource").map(({ name }) => name),
    );
    const bodies = addresses.map(async (address) => (await fetch(address)).arrayBuffer());
    return (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  };
  await frames(page);
  expect(await weight()).toBeLessThanOrEqual(10_000);
  await page.evaluate(() => scrollTo(0, 5000));
  await page.locator(".surface text").first().waitFor();
  expect(await weight()).toBeGreaterThan(100_000);
  expect(await weight()).toBeLessThanOrEqual(220_000);
  expect(errors).toEqual([]);
});

it("draws thirty, runs only those in view, and keeps no canvas for those far away", async () => {
  const { page, errors } = await served('<linkwork-sim scene="engine"></linkwork-sim>'.repeat(30));
  const sims = Array.from({ length: 30 }, (_, k) => new Sim(page, `linkwork-sim >> nth=${k}`));
  await sims[29].ready();
  await expect.poll(async () => (await work(page)).drawn).toEqual([0, 1]);
  expect(await sims[29].degrees()).toBe(45);

  const expectFarOnesLight = async () => {
    const far = (await census(page)).filter(({ screens }) => screens > 3);
    expect(far.length).toBeGreaterThan(20);
    // Two canvases of one pixel each.
    expect(far.filter(({ pixels, paths }) => pixels > 2 || paths < 10)).toEqual([]);
  };
  await expectFarOnesLight();

  await page.locator("linkwork-sim").evaluateAll((all) => all.forEach((sim) => sim.pause()));
  for (const sim of sims) expect((await sim.ink()).share).toBeGreaterThan(0.02);
  await sims[29].element.scrollIntoViewIfNeeded();
  await expect.poll(() => work(page)).toEqual({ drawn: [], requests: 0 });
  await expectFarOnesLight();

  await sims[0].run((sim) => sim.play());
  await expect.poll(() => work(page)).toEqual({ drawn: [], requests: 0 });
  await sims[29].run((sim) => sim.play());
  await expect.poll(async () => (await work(page)).drawn).toEqual([29]);
  expect(errors).toEqual([]);
});

it("keeps nothing of 200 that were added and removed", async () => {
  const { page, errors } = await served("");
  const session = await page.context().newCDPSession(page);
  const churn = async (count) => {
    await page.evaluate(async (left) => {
      window.removed ??= [];
      for (; left > 0; left -= 10) {
        document.body.innerHTML = '<linkwork-sim scene="engine"></linkwork-sim>'.repeat(10);
        await Promise.all([...document.body.children].map(({ ready }) => ready));
        await new Promise(requestAnimationFrame);
        window.removed.push(...[...document.body.children].map((sim) => new WeakRef(sim)));
        document.body.replaceChildren();
      }
    }, count);
    await frames(page);
    await session.send("HeapProfiler.collectGarbage");
    return (await session.send("Runtime.getHeapUsage")).usedSize;
  };
  // The first few make the browser compile the code, which it then keeps.
  const before = await churn(30);
  const growth = (await churn(200)) - before;
  const kept = await page.evaluate(() => window.removed.filter((sim) => sim.deref()).length);
  expect(kept).toBeLessThanOrEqual(2);
  expect(growth).toBeLessThan(1_000_000);
  expect(errors).toEqual([]);
}, 300_000);
