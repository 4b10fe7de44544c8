import type { Locator, Page } from "playwright-core";
import { expect, it } from "vitest";
import { useLab } from "./support/lab";
import { PHONE, frames } from "./support/sim";

const openLab = useLab();

async function stepsOf(page: Page): Promise<Locator> {
  const steps = page.locator("linkwork-steps");
  await steps.locator(".surface text").first().waitFor({ state: "attached" });
  return steps;
}

const button = (steps: Locator, name: string): Locator =>
  steps.getByRole("button", { name, exact: true });

const said = (steps: Locator, selector: string): Promise<string> =>
  steps.locator(selector).innerText();

const picture = (steps: Locator): Promise<string> =>
  steps.locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

const told = (steps: Locator): Promise<{ paused: boolean; lit: string | undefined }> =>
  steps.evaluate((study) => {
    const { paused, highlighted, simulation } = (study as never)["context"];
    return { paused, lit: simulation["captions"][highlighted]?.["text"] };
  });

it("pauses, and walks every step to the answers and back on a phone", async () => {
  const { page } = await openLab("scene=slotted-lever&at=30&tab=steps", {
    ...PHONE,
    reducedMotion: "reduce",
  });
  const steps = await stepsOf(page);
  await expect.poll(() => told(steps)).toMatchObject({ paused: true });
  const count = Number(/Step 1 of (\d+)/.exec(await said(steps, ".count"))![1]);
  const sentences: string[] = [];
  for (let step = 0; step < count; step++) {
    sentences.push(await said(steps, ".sentence"));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await button(steps, "Next").click();
  }
  expect(sentences.filter((sentence, k) => sentence === sentences[k - 1])).toEqual([]);
  expect(await said(steps, '[data-quantity="alpha(lever)"] dd')).toBe(
    "4.720 rad/s² counter-clockwise",
  );
  await button(steps, "Back").click();
  expect(await said(steps, ".sentence")).toBe(sentences.at(-1));
});

it("takes keys, lights each step's link, and follows the pose", async () => {
  const sim = await openLab("scene=crank-rocker&at=80&tab=steps");
  const steps = await stepsOf(sim.page);
  await button(steps, "Next").focus();
  for (const key of ["End", "Home", "ArrowRight", "PageDown", "ArrowRight", "ArrowRight"]) {
    await sim.page.keyboard.press(key);
  }
  expect(await said(steps, ".sentence")).toMatch(/^Through b draw a line perpendicular to BC/);
  await expect.poll(() => told(steps)).toMatchObject({ lit: "Coupler BC" });
  await sim.page.keyboard.press("ArrowLeft");
  await expect.poll(() => told(steps)).toMatchObject({ lit: "Crank AB" });
  expect(await said(steps, ".working")).toContain("at 170°");
  await sim.run((element) => element.seek("120 deg"));
  await expect.poll(() => said(steps, ".working")).toContain("at 210°");
  await sim.run((element) => element.play());
  await expect.poll(() => said(steps, ".sentence")).toMatch(/^Pause the mechanism/);
  await button(steps, "Next").click();
  await expect.poll(() => told(steps)).toEqual({ paused: true, lit: "Coupler BC" });
});

it.each([
  ["no-preference", true],
  ["reduce", false],
] as const)("draws a step by degrees only if motion is welcome: %s", async (motion, moves) => {
  const { page } = await openLab("scene=engine&at=45&tab=steps", { reducedMotion: motion });
  const steps = await stepsOf(page);
  for (let step = 0; step < 2; step++) await button(steps, "Next").click();
  const first = await steps.evaluate(async (study) => {
    (study as never as { turnPage(way: 1): void }).turnPage(1);
    await (study as never)["updateComplete"];
    return study.shadowRoot!.querySelector("canvas")!.toDataURL();
  });
  await steps.locator(".surface text", { hasText: "1.885" }).waitFor({ state: "attached" });
  await frames(page);
  expect((await picture(steps)) !== first).toBe(moves);
});

it("hides its numbers from a class until they are revealed", async () => {
  const { page } = await openLab("scene=engine&at=45&tab=steps", { reducedMotion: "reduce" });
  const steps = await stepsOf(page);
  await page.getByText("Present", { exact: true }).click();
  await page.waitForFunction(() => document.fullscreenElement !== null);
  await frames(page);
  for (let step = 0; step < 3; step++) await page.keyboard.press("PageDown");
  await expect.poll(() => said(steps, ".count")).toContain("Step 4 ");
  expect(await said(steps, ".working")).toContain("?");
  expect(await steps.locator(".walk").textContent()).not.toContain("1.885");
});

it("prints the whole solution, to scale and alone, and then puts the page back", async () => {
  const { page } = await openLab("scene=toggle&at=30&tab=steps", { colorScheme: "dark" });
  const steps = await stepsOf(page);
  const count = Number(/of (\d+)/.exec(await said(steps, ".count"))![1]);
  await page.evaluate(() => {
    window.print = () => document.body.toggleAttribute("data-printed", true);
  });
  await button(steps, "Print").click();
  await page.locator("body[data-printed]").waitFor();
  const solution = page.locator("linkwork-solution");
  expect(await solution.isVisible()).toBe(false);

  await page.emulateMedia({ media: "print" });
  expect(await page.locator("linkwork-lab").isVisible()).toBe(false);
  expect(await solution.locator("ol > li").count()).toBe(count);
  expect(await solution.locator("svg").count()).toBe(3);
  expect(await solution.locator("[style]").count()).toBe(0);
  expect(await said(solution, '.answers [data-quantity="v(D)"] dd')).toBe("0.7909 m/s at 0°");
  expect(await solution.evaluate((each) => getComputedStyle(each).color)).toBe("rgb(28, 36, 48)");
  // od is level, 7.909 cm long, and spans the whole diagram.
  const dots = await solution
    .locator("svg[aria-label='Velocity diagram'] circle")
    .evaluateAll((all) =>
      all.map((dot) => dot.getBoundingClientRect()).map((box) => box.x + box.width / 2),
    );
  expect(((Math.max(...dots) - Math.min(...dots)) * 2.54) / 96).toBeCloseTo(7.909, 2);

  await page.emulateMedia({ media: "screen" });
  await page.keyboard.press("Shift");
  expect(await solution.count()).toBe(0);
});
