import type { Locator, Page } from "playwright-core";
import { expect, it } from "vitest";
import { useLab } from "./support/lab";
import { DEGREE, pageWith, PHONE, type Sim } from "./support/sim";

const openLab = useLab();

/** The bundled engine: a 60 mm crank and a 200 mm rod. */
const ENGINE = "scene=engine&at=90&tab=plots";

const key = (page: Page, name: string): Locator => page.locator(`.key[data-quantity="${name}"]`);

const degrees = (sim: Sim): Promise<number> => sim.run((each) => Number(each.currentAt));

/** Where the first plot's cursor is on the page. */
async function cursorOn(page: Page): Promise<{ x: number; y: number }> {
  await page.locator(".plot").first().scrollIntoViewIfNeeded();
  const box = (await page.locator(".chart circle").first().boundingBox())!;
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

it("ties the cursor to the mechanism, by mouse and by key", async () => {
  const sim = await openLab(ENGINE);
  const { page } = sim;
  await expect
    .poll(() => key(page, "position(piston)").locator(".value").textContent())
    .toBe(`${Math.sqrt(200 ** 2 - 60 ** 2).toFixed(1)} mm`);
  const at90 = await cursorOn(page);
  await sim.run((each) => {
    each.seek(180);
  });
  const at180 = await cursorOn(page);

  await page.mouse.move(at90.x, at90.y);
  await page.mouse.down();
  await page.mouse.move(2 * at180.x - at90.x, at90.y, { steps: 4 });
  await page.mouse.up();
  expect(Math.abs((await degrees(sim)) - 270)).toBeLessThanOrEqual(1);

  await page.locator(".plot").first().press("Home");
  await page.locator(".plot").first().press("ArrowRight");
  expect(await degrees(sim)).toBeCloseTo(5, 9);
});

it("follows a tap on a phone, without widening the page", async () => {
  const sim = await openLab(ENGINE, PHONE);
  const { x, y } = await cursorOn(sim.page);
  await sim.page.touchscreen.tap(x + 60, y);
  expect(await degrees(sim)).toBeGreaterThan(150);
  expect(await sim.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

it("goes to a toggle pose, and keeps chosen curves through a change of size", async () => {
  const sim = await openLab("scene=crank-rocker&at=90&tab=plots");
  const { page } = sim;
  await page.getByRole("button", { name: "Transmission", exact: true }).click();
  await page.locator("[data-mark=toggle]").first().click();
  const inLine = Math.acos((160 ** 2 + 125 ** 2 - 85 ** 2) / (2 * 160 * 125));
  expect(await degrees(sim)).toBeCloseTo(inLine / DEGREE, 6);
  expect(await key(page, "advantage(CD)").locator(".value").textContent()).toBe("∞");

  await page.getByLabel("Add a curve").selectOption("v(B)");
  await page.getByRole("button", { name: /^Remove .*advantage/ }).click();
  await sim.run((each) => (each.set = "crank=50"));
  // 50 mm at 120 rpm.
  await expect.poll(() => key(page, "v(B)").innerText()).toMatch(/0\.6283 m\/s.*constant/s);
  expect(await page.locator(".plot").count()).toBe(2);
});

it("paints under a strict Content-Security-Policy, and repaints for a dark page", async () => {
  const html = pageWith(
    '<linkwork-sim scene="engine" show="plots" paused></linkwork-sim>',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'self'" />
    <meta name="color-scheme" content="light dark" />
    <script type="module" src="/web/linkwork.js"></script>`,
  );
  const { page } = await openLab("", { html });
  const holds = (colour: readonly number[]): Promise<boolean> =>
    page
      .locator(".chart canvas")
      .first()
      .evaluate((canvas: HTMLCanvasElement, wanted) => {
        const { data } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height);
        return data.some((_, k) => k % 4 === 0 && wanted.every((each, c) => data[k + c] === each));
      }, colour);
  // The piston is the third body, and has the third link's colour.
  await expect.poll(() => holds([0x14, 0x97, 0x7f])).toBe(true);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => holds([0x3d, 0xd8, 0xbd])).toBe(true);
});

it("hides its numbers while presenting", async () => {
  const { page } = await openLab(ENGINE);
  await page.locator(".jump").first().waitFor();
  await page.getByRole("switch", { name: "Present" }).click();
  await expect.poll(() => page.locator(".key").first().innerText()).not.toMatch(/\d/);
});
