import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "playwright-core";
import { expect, it } from "vitest";
import { exactLength } from "../problems/support/solve";
import { useBrowser, type OpenOptions, type OpenPage } from "../support/browser";
import { ROOT } from "../support/paths";

const { open } = useBrowser();

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };

async function embed(body: string, options: OpenOptions = {}): Promise<OpenPage> {
  const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <meta http-equiv="Content-Security-Policy" content="default-src 'self' data:">
    <meta name="viewport" content="width=device-width">
    <script type="module" src="/web/linkwork.js"></script>${body}`;
  const opened = await open("/problem.html", { html, ...options });
  await opened.page.locator("linkwork-problem .card").first().waitFor();
  return opened;
}

const bundled = (name: string, options?: OpenOptions): Promise<OpenPage> =>
  embed(`<linkwork-problem scene="${name}"></linkwork-problem>`, options);

const answer = (page: Page, symbol: string): Locator =>
  page.locator(`[data-symbol="${symbol}"] .answer`);

const field = (page: Page, name: string): Locator => page.locator(`input[data-field="${name}"]`);

const press = (page: Page, name: string | RegExp): Promise<void> =>
  page.getByRole("button", { name }).first().click();

it("follows the typing with answers, MathML and a running drive, under a strict policy", async () => {
  const { page, errors } = await bundled("crossed-belt");
  await field(page, "C").fill("3 m");
  const length = exactLength(0.5, 0.25, 3, true);
  await expect.poll(async () => Number(await answer(page, "L").innerText())).toBeCloseTo(length, 2);
  await page.locator(".working math").first().waitFor();
  const drawn = (): Promise<number> =>
    page.locator("linkwork-sim").evaluate((sim) => sim.state?.belts.belt.length);
  await expect.poll(drawn).toBeCloseTo(length, 6);
  expect(errors).toEqual([]);
});

it("keeps one result beside a changed one", async () => {
  const { page } = await bundled("crossed-belt");
  await press(page, "Keep to compare");
  await press(page, "Open");
  const change = exactLength(0.5, 0.25, 1.8) - exactLength(0.5, 0.25, 1.8, true);
  const cell = await page.locator('[data-symbol="L"] .change').innerText();
  expect(parseFloat(cell.replace("−", "-"))).toBeCloseTo(change, 4);
  expect(await page.locator(".changes").innerText()).toBe("layout: crossed → open");
});

it("is filled in from nothing on a phone", async () => {
  const { page, errors } = await embed("<linkwork-problem></linkwork-problem>", PHONE);
  await field(page, "d1").fill("400");
  await field(page, "N1").fill("300");
  expect(await page.locator("#fault").innerText()).toContain("no unit");
  await field(page, "N1").fill("300rpm");
  await press(page, "Ask for");
  await page.keyboard.type("power");
  await page.keyboard.press("Enter");
  await press(page, /tight-side tension/);
  await page.keyboard.type("1 kN");
  await field(page, "T2").fill("400 N");
  // 600 N × π × 0.4 m × 5 turns a second.
  await expect.poll(() => answer(page, "P").innerText()).toBe("3.770");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(errors).toEqual([]);
});

it("offers both solutions", async () => {
  const { page } = await bundled("two-speeds-one-power");
  const power = async (): Promise<number> => {
    const v = Number(await answer(page, "v").innerText());
    return (1600 - 0.9 * v * v) * (1 - Math.exp((-0.3 * 170 * Math.PI) / 180)) * v;
  };
  const first = await answer(page, "v").innerText();
  expect((await power()) / 12000).toBeCloseTo(1, 2);
  await press(page, "Solution 2");
  expect(await answer(page, "v").innerText()).not.toBe(first);
  expect((await power()) / 12000).toBeCloseTo(1, 2);
});

it("takes a child script, keeps its text as text, and slides its params", async () => {
  const { page } = await embed(`<linkwork-problem><script type="text/yaml">
    linkwork: 1
    title: <img src=x>
    problem: gears
    params: { z: { value: 40, min: 20, max: 60, step: 1 } }
    given: { T1: 20, T2: z, N1: 100 rpm }
    find: [N2]
  </script></linkwork-problem>`);
  expect(await page.locator("h2[part=title]").first().innerText()).toBe("<img src=x>");
  await page.locator(".param input").first().fill("25");
  await expect.poll(() => answer(page, "N2").innerText()).toBe("80.00");
});

it("shows a bad file's message in place, and takes a good one after it", async () => {
  const { page } = await bundled("capstn");
  expect(await page.getByRole("alert").innerText()).toContain('Did you mean "capstan"');
  const text = readFileSync(join(ROOT, "problems/gear-pair.yaml"), "utf8");
  const teeth = await page.locator("linkwork-problem").evaluate(async (problem, source) => {
    problem.source = source;
    await problem.ready;
    return problem.state.values.T2;
  }, text);
  expect(teeth).toBeCloseTo(72, 9);
});

it("keeps a changed problem in the lab's address", async () => {
  const { page, errors } = await open("/site/#problems", PHONE);
  await page.getByLabel("Examples").selectOption("gear-pair");
  await field(page, "N2").fill("450 rpm");
  await expect.poll(() => decodeURIComponent(page.url())).toContain("N2:+450+rpm");
  await page.reload();
  await expect.poll(() => answer(page, "T2").innerText()).toBe("48");
  expect(errors).toEqual([]);
});
