import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { useLab } from "./support/lab";
import { PHONE } from "./support/sim";

const openLab = useLab();

const rule = async (page: Page, name: string): Promise<string> =>
  (await page.locator(`[data-rule=${name}]`).innerText()).replace(/\s+/g, " ");

const marks = (page: Page): Promise<string[]> => page.locator(".stage text").allTextContents();

it("rewrites Grashof's inequality as a length changes", async () => {
  const sim = await openLab("scene=crank-rocker&at=60&tab=pairs");
  const { page } = sim;
  expect(await rule(page, "grashof")).toContain("40 + 125 < 85 + 120 Crank-rocker.");
  await page.getByRole("slider", { name: "Crank AB", exact: true }).fill("65");
  await page.getByRole("slider", { name: "Rocker CD", exact: true }).fill("66");
  await expect.poll(() => rule(page, "grashof")).toContain("65 + 125 > 66 + 120 Triple rocker.");
});

it("counts a shared pin twice, and names pairs and links on the figure", async () => {
  const { page } = await openLab("scene=toggle&at=30&tab=pairs");
  expect(await rule(page, "kutzbach")).toContain("= 3(6 − 1) − 2 × 7 − 0 = 1");
  await expect
    .poll(() => marks(page))
    .toEqual(expect.arrayContaining(["2 × turning 3–4–5", "sliding 1–6"]));
  await page.getByRole("button", { name: "Links", exact: true }).click();
  await expect.poll(() => marks(page)).toContain("frame, ternary");
});

it("hides its answers while presenting", async () => {
  const { page } = await openLab("scene=crank-rocker&at=60&tab=pairs");
  await page.getByRole("switch", { name: "Present" }).click();
  await expect.poll(() => rule(page, "kutzbach")).toMatch(/= \?$/);
  expect(await rule(page, "grashof")).not.toMatch(/<|rocker/);
  expect((await marks(page)).join()).not.toContain("turning");
});

it("shows the kinds of pair on a phone", async () => {
  const { page } = await openLab("scene=engine&at=60&tab=pairs", PHONE);
  await page.getByRole("button", { name: "Kinds of pair" }).tap();
  expect(await page.locator("linkwork-pairs figcaption b").allTextContents()).toEqual(
    expect.arrayContaining(["Screw", "Spherical", "Force-closed", "Successfully", "Locked"]),
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
