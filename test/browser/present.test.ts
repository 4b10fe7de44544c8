import { expect, it } from "vitest";
import { useLab } from "./support/lab";

const lab = useLab();

it("presents on the whole screen, larger, with its numbers hidden until revealed", async () => {
  const sim = await lab("scene=engine&at=45");
  const cell = sim.element.locator('td[data-quantity="omega(crank)"]');
  const opacity = () => cell.evaluate((element) => getComputedStyle(element).opacity);
  const { height } = await cell.boundingBox();

  await sim.element.getByRole("switch", { name: "Present" }).click();
  const numbers = sim.element.getByRole("switch", { name: "Numbers" });
  await numbers.waitFor();
  expect(await sim.element.evaluate((element) => element.matches(":fullscreen"))).toBe(true);
  expect((await cell.boundingBox()).height).toBeGreaterThan(1.2 * height);
  expect(await opacity()).toBe("0");
  expect([...(await sim.labels("polygon")), ...(await sim.labels("mechanism"))].join()).not.toMatch(
    /1\.885|120\.0/,
  );

  await numbers.click();
  await expect.poll(opacity).toBe("1");
  await expect.poll(async () => (await sim.labels("polygon")).join()).toContain("oa 1.885");

  await sim.page.keyboard.press("PageDown");
  await expect.poll(() => sim.run((element) => element.tab)).toBe("steps");

  await sim.element.getByRole("switch", { name: "Present" }).click();
  await numbers.waitFor({ state: "detached" });
  expect(await sim.element.evaluate((element) => element.matches(":fullscreen"))).toBe(false);
});
